import type { Fields } from '../../../core/formula/scope.js';
import { signal } from '../../../core/reactive/signals.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { PAINT_PROPERTIES } from '../../base/attributes/paint.js';
import { computedText } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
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

/** One line of text: what is written inside it, or the result of `formula`. */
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

  readonly #content = signal('');
  #observer?: MutationObserver;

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
    if (values) values.formula ??= this.#content.value;
    return values;
  }

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    const textAt = (scope: ChartScope) => this.read('formula', this.ownScopeIn(scope));
    work.addPoints(scopes, (scope) => (textAt(scope) ?? this.#content.value).length);
  }

  protected override missingAttributes(): string | undefined {
    // Elsewhere, a text that is empty for now is ordinary.
    const isBlank = !this.isAnySet('formula') && !this.#content.value;
    if (!isBlank || !(this.enclosingNode instanceof CollectionNode)) return undefined;
    return 'Set formula, as in formula="datum.name", or write the text inside it.';
  }

  protected override attached(): void {
    super.attached();
    const read = () => (this.#content.value = this.textContent.trim().replace(/\s+/g, ' '));
    this.#observer ??= new MutationObserver(read);
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true });
    read();
  }

  protected override detached(): void {
    this.#observer?.disconnect();
  }

  protected applyShape(
    { element }: MarkInstance,
    values: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void {
    const baselineOf = ({ dominantBaseline, alignmentBaseline }: typeof former) =>
      (dominantBaseline ?? alignmentBaseline)?.replace(/^baseline$/, 'alphabetic');
    if (values.formula !== former.formula) element.textContent = values.formula!;
    this.position(element, values);
    update(element, 'dx', values.dx, former.dx);
    update(element, 'dy', values.dy, former.dy);
    update(element, 'text-anchor', values.textAnchor, former.textAnchor);
    update(element, 'dominant-baseline', baselineOf(values), baselineOf(former));
    update(element, 'font-size', values.fontSize, former.fontSize);
    update(element, 'font-weight', values.fontWeight, former.fontWeight);
  }
}
