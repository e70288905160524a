import { formatValue } from '../../../core/formula/format.js';
import type { Scale } from '../../../core/chart/scales.js';
import { UnknownNameError } from '../../../core/formula/errors.js';
import { toText } from '../../../core/formula/values.js';
import { color } from '../../base/attributes/color.js';
import { attribute, type Live, type Plain } from '../../base/attributes/declaration.js';
import { formulaAfterEquals } from '../../base/attributes/formula-text.js';
import { labelAttributes, type LabelAttributes } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { setAttributes, svgElement } from '../../base/dom/elements.js';
import { measureTex, type TexBox } from '../../base/math/tex-drawing.js';
import { measure } from './attributes.js';
import { ChartNode } from './chart-node.js';
import type { ChartScope } from './chart-scope.js';
import { type BuiltScale, scaleNamed } from './chart.js';
import type { MarkInstance } from './drawing/mark-instance.js';
import type { Workload } from './workload.js';

type Format = (value: never) => string;

function toScale(value: unknown): string | Scale {
  if (typeof value === 'string') return value.trim();
  const { domain, range } = value as Partial<Scale>;
  if (typeof domain === 'function' && typeof range === 'function') return value as Scale;
  throw new TypeError('Give the name of a <chart-scale>, or a d3 scale.');
}

const toFormat = (value: unknown) => (typeof value === 'function' ? value : toText(value));
const callbackOrText = (kind: string, convert: (value: unknown) => unknown) =>
  attribute({ kind, convert, formulaIn: formulaAfterEquals, keepsFunctions: true });

/** What a tick or an entry of a legend takes to draw, in the points of a curve. */
const ENTRY_POINTS = 50;
const USUAL_ENTRIES = 10;

let ruler: CanvasRenderingContext2D | undefined;

/** There is no scale to show, and no misspelt name to correct. */
class MissingScaleError extends UnknownNameError {
  override get message(): string {
    const [name, others] = [this.unknownName, [...this.known()]];
    const choice = others.length > 0 ? `, or set scale to one of: ${others.join(', ')}` : '';
    return `The chart has no scale named "${name}" for it to show. Add <chart-scale name="${name}">${choice}.`;
  }
}

/** Adds an SVG element, with text if there is some. */
export function addPart<Tag extends keyof SVGElementTagNameMap>(
  parent: Element,
  tag: Tag,
  attributes: Parameters<typeof setAttributes>[1],
  content?: string,
): SVGElementTagNameMap[Tag] {
  const element = parent.appendChild(svgElement(tag));
  setAttributes(element, attributes);
  if (content) element.textContent = content;
  return element;
}

/** A guide's label, and how it is typeset if it is TeX. */
export interface Title {
  readonly text: string;
  readonly math?: TexBox;
}

/** What a guide is drawn with. */
export interface GuideContext {
  readonly scale?: Scale;
  readonly fontSize: number;
  readonly widthOf: (text: string) => number;
  readonly format?: (value: unknown) => string;
}

/** Something that explains a scale. */
@labelAttributes
export abstract class GuideNode extends ChartNode {
  /** The name of a `<chart-scale>`, or as a property a d3 scale. */
  @callbackOrText('scale', toScale) scale?: Plain<string | Scale>;
  /** Its title. */
  declare label?: Live<string | undefined>;
  /** A d3 format for numbers, such as `.0%`, or for dates, such as `%b`; or as a property a function. */
  @callbackOrText('format', toFormat) format?: Plain<string | Format>;
  /** The x of its origin. */
  @measure() x?: Live<number | undefined>;
  /** The y of its origin. */
  @measure() y?: Live<number | undefined>;
  /** The colour of its lines and text. */
  @color() color?: Live<string | undefined>;
  /** The size of its text. */
  @number({ min: 0, max: 10_000 }) fontSize?: Live<number | undefined>;

  /** @internal */
  override get isGuide(): boolean {
    return true;
  }

  /** The scale to show if none is named. */
  protected abstract usualScale(scope: ChartScope): string;

  protected abstract drawGuide(instance: MarkInstance, guide: GuideContext): void;

  /** @internal */
  draw(instance: MarkInstance): void {
    const { element, scope } = instance;
    const font = instance.layer.renderer.chart.font.value;
    const read = (property: string) => this.reader.read(property, scope, instance);
    const fontSize = (read('fontSize') as number | undefined) ?? font.size;
    setAttributes(element, {
      'font-size': read('fontSize') as number | undefined,
      color: read('color') as string | undefined,
    });
    const pattern = read('format') as string | Format | undefined;
    const format =
      typeof pattern === 'string'
        ? (value: unknown) => formatValue(value, pattern)
        : pattern && ((value: unknown) => toText(pattern(value as never)));
    const widthOf = (words: string) => {
      ruler ??= document.createElement('canvas').getContext('2d')!;
      ruler.font = `100px ${font.family}`;
      return (ruler.measureText(words).width * fontSize) / 100;
    };
    let problem;
    try {
      this.drawGuide(instance, { scale: this.#scaleAt(scope), fontSize, widthOf, format });
    } catch (error) {
      problem = error as Error;
    }
    const isScale = problem instanceof UnknownNameError && this.attributeStore.isSet('scale');
    this.attributeStore.report('scale', isScale ? problem : undefined);
    this.attributeStore.report('guide', isScale ? undefined : problem);
    instance.setVisible(!problem);
  }

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    work.addPoints(scopes, (scope) => ENTRY_POINTS * (this.entriesAt?.(scope) ?? USUAL_ENTRIES));
  }

  /** How many entries it has been asked for. */
  protected entriesAt?(scope: ChartScope): number | undefined;

  /** Its title, which if it is typeset is made to fit in `length`. */
  protected titleIn(scope: ChartScope, fontSize: number, length: number): Title {
    const { text = '', tex } = this.labelIn(scope) ?? {};
    const room = { width: length, height: Infinity };
    return { text, math: tex ? measureTex(tex, this.hostElement!, fontSize, room) : undefined };
  }

  protected scaleName(scope: ChartScope): string | undefined {
    const given = this.attributeStore.isSet('scale')
      ? this.reader.read('scale', scope)
      : this.usualScale(scope);
    return typeof given === 'string' ? given : undefined;
  }

  protected builtScale(name: string | undefined): BuiltScale | undefined {
    return name === undefined ? undefined : scaleNamed(this.hostElement, name)?.built;
  }

  #scaleAt(scope: ChartScope): Scale | undefined {
    const name = this.scaleName(scope);
    if (name === undefined) return this.reader.read('scale', scope) as Scale | undefined;
    const names = this.hostElement?.nodeNames;
    const isScale = (other: string) => scaleNamed(this.hostElement, other) !== undefined;
    if (!isScale(name)) {
      const known = () => names?.names().filter(isScale) ?? [];
      const isNamed = this.attributeStore.isSet('scale');
      throw isNamed && known().length > 0
        ? new UnknownNameError(name, known)
        : new MissingScaleError(name, known);
    }
    const built = this.builtScale(name);
    return built?.isEmpty ? undefined : built?.scale;
  }
}

export interface GuideNode extends LabelAttributes {}
