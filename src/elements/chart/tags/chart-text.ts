import type { Fields } from '../../../core/formula/scope.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { PAINT_PROPERTIES } from '../../base/attributes/paint.js';
import { computedText } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
import { ContentObserver } from '../../base/math/content-observer.js';
import { createDrawingGroup } from '../../base/math/drawing.js';
import { drawTex, measureTex } from '../../base/math/tex-drawing.js';
import type { ReadPlan } from '../../base/repeat/item-reader.js';
import { measure } from '../internal/attributes.js';
import type { Substitute } from '../internal/chart-mark.js';
import type { ChartScope } from '../internal/chart-scope.js';
import { CollectionNode } from '../internal/collection-node.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { update } from '../internal/painted-node.js';
import { PlacedMark, PLACEMENT } from '../internal/placed-mark.js';
import type { Workload } from '../internal/workload.js';

const BASELINES = [
  ...'auto baseline alphabetic middle central hanging mathematical ideographic'.split(' '),
  ...['text-before-edge', 'text-after-edge'],
];

const WEIGHTS = 'normal bold 100 200 300 400 500 600 700 800 900'.split(' ');

const STYLES = [
  'dx',
  'dy',
  'textAnchor',
  'dominantBaseline',
  'alignmentBaseline',
  'fontSize',
  'fontWeight',
];

/** What one letter of TeX takes to draw, in the points of a curve. */
const TEX_POINTS = 20;

const SHIFTS = { start: 0.5, middle: 0, end: -0.5 };

/** One line of text: the result of `formula`, what is written inside it, `label-tex` or `label-formula`. */
@tag('chart-text')
export class ChartText extends PlacedMark {
  /** The formula whose value it shows, as in `datum.name`. */
  @computedText() formula?: Live<string | undefined, string | number>;
  /** A shift along the text. */
  @measure() dx?: Live<number | undefined>;
  /** A shift across the text, downward. */
  @measure() dy?: Live<number | undefined>;
  /** The part of the text that is at x. */
  @keyword(['start', 'middle', 'end']) textAnchor?: Live<'start' | 'middle' | 'end' | undefined>;
  /** The height in the letters that is at y. */
  @keyword(BASELINES) dominantBaseline?: Live<string | undefined>;
  /** Another name for `dominant-baseline`. */
  @keyword(BASELINES) alignmentBaseline?: Live<string | undefined>;
  /** The size of the letters. */
  @measure({ min: 0, max: 10_000 }) fontSize?: Live<number | undefined>;
  /** The weight of the letters, `normal`, `bold`, or a hundred from 100 to 900. */
  @keyword(WEIGHTS) fontWeight?: Live<string | undefined, string | number>;

  readonly #content = new ContentObserver(this);

  protected readonly geometry = [...PLACEMENT, 'formula'];

  protected override get readPlan(): ReadPlan<ChartScope> {
    return { required: this.geometry, optional: [...PAINT_PROPERTIES, ...STYLES] };
  }

  protected override readonly svgTag = 'text';

  /** @internal */
  override valuesAt(
    scope: ChartScope,
    instance?: MarkInstance,
    substitute?: Substitute,
  ): Fields | undefined {
    const values = super.valuesAt(scope, instance, substitute);
    if (!values) return undefined;
    const label = this.#showsLabel ? this.labelIn(scope) : undefined;
    values.formula ??= label?.text ?? this.#content.text;
    if (label?.tex) values.labelTex = label.tex;
    return values;
  }

  /** @internal */
  override show(instance: MarkInstance, values: Fields | undefined): void {
    const tag = values?.labelTex ? 'g' : 'text';
    if (values && tag !== instance.element.localName) instance.replaceElement(tag);
    super.show(instance, values);
  }

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    const textAt = (scope: ChartScope) => this.read('formula', this.ownScopeIn(scope));
    const labelPointsAt = (scope: ChartScope) => {
      const own = this.ownScopeIn(scope);
      const tex = this.read('labelTex', own);
      return tex ? tex.length * TEX_POINTS : (this.read('labelFormula', own)?.length ?? 0);
    };
    const textPointsAt = (scope: ChartScope) => (textAt(scope) ?? this.#content.text).length;
    work.addPoints(scopes, this.#showsLabel ? labelPointsAt : textPointsAt);
  }

  protected override missingAttributes(): string | undefined {
    // Elsewhere, a text that is empty for now is ordinary.
    const isBlank = !this.isAnySet('formula', 'labelFormula', 'labelTex') && !this.#content.text;
    if (!isBlank || !(this.enclosingNode instanceof CollectionNode)) return undefined;
    return 'Set formula, as in formula="datum.name", or write the text inside it.';
  }

  protected override attached(): void {
    super.attached();
    this.#content.start();
  }

  protected override detached(): void {
    this.#content.stop();
  }

  protected applyShape(
    { element }: MarkInstance,
    values: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void {
    const baselineOf = ({ dominantBaseline, alignmentBaseline }: typeof former) =>
      (dominantBaseline ?? alignmentBaseline)?.replace(/^baseline$/, 'alphabetic');
    this.position(element, values);
    if (values.labelTex) return this.#drawMath(element, values, baselineOf(values));
    if (values.formula !== former.formula) element.textContent = values.formula!;
    update(element, 'dx', values.dx, former.dx);
    update(element, 'dy', values.dy, former.dy);
    update(element, 'text-anchor', values.textAnchor, former.textAnchor);
    update(element, 'dominant-baseline', baselineOf(values), baselineOf(former));
    update(element, 'font-size', values.fontSize, former.fontSize);
    update(element, 'font-weight', values.fontWeight, former.fontWeight);
  }

  get #showsLabel(): boolean {
    return (
      this.isAnySet('labelFormula', 'labelTex') && !this.isAnySet('formula') && !this.#content.text
    );
  }

  #drawMath(element: Element, values: Inputs<this>, baseline = 'alphabetic'): void {
    const chart = this.hostElement!;
    const { dx = 0, dy = 0, textAnchor = 'start', fontSize = chart.font.value.size } = values;
    const math = measureTex(values.labelTex!, chart, fontSize);
    const { width, height, ascent } = math;
    const drop = /middle|central|mathematical/.test(baseline)
      ? ascent - height / 2
      : /hanging|before/.test(baseline)
        ? ascent
        : /ideographic|after/.test(baseline)
          ? ascent - height
          : 0;
    const group = element.firstElementChild ?? element.appendChild(createDrawingGroup());
    drawTex(group, math, values.formula!, dx + width * SHIFTS[textAnchor], dy + drop);
  }
}
