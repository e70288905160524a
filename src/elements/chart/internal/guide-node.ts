import { formatValue } from '../../../core/chart/format.js';
import type { Scale } from '../../../core/chart/scales.js';
import { UnknownNameError } from '../../../core/formula/errors.js';
import { toText } from '../../../core/formula/values.js';
import { color } from '../../base/attributes/color.js';
import { attribute, type Live, type Plain } from '../../base/attributes/declaration.js';
import { formulaAfterEquals } from '../../base/attributes/formula-text.js';
import { number } from '../../base/attributes/number.js';
import { text } from '../../base/attributes/text.js';
import { setAttributes, svgElement } from '../../base/dom/elements.js';
import { measure } from './attributes.js';
import { ChartNode } from './chart-node.js';
import type { Place } from './chart-scope.js';
import type { Stamp } from './drawing/mark-instance.js';
import { type Built, ChartScale } from '../tags/chart-scale.js';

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

let ruler: CanvasRenderingContext2D | undefined;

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

/** What a guide is drawn with. */
export interface Kit {
  readonly scale?: Scale;
  readonly fontSize: number;
  readonly widthOf: (text: string) => number;
  readonly format?: (value: unknown) => string;
}

/** Something that explains a scale. */
export abstract class GuideNode extends ChartNode {
  /** The name of a `<chart-scale>`, or as a property a d3 scale. */
  @callbackOrText('scale', toScale) scale?: Plain<string | Scale>;
  /** Its title. */
  @text() label?: Live<string | undefined>;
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
  protected abstract usualScale(place: Place): string;

  protected abstract drawGuide(stamp: Stamp, kit: Kit): void;

  /** @internal */
  draw(stamp: Stamp): void {
    const { element, place } = stamp;
    const font = stamp.layer.stage.chart.font.value;
    const read = (property: string) => this.reader.read(property, place, stamp);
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
      this.drawGuide(stamp, { scale: this.#scaleAt(place), fontSize, widthOf, format });
    } catch (error) {
      problem = error as Error;
    }
    const isScale = problem instanceof UnknownNameError;
    this.attributeStore.report('scale', isScale ? problem : undefined);
    this.attributeStore.report('guide', isScale ? undefined : problem);
    stamp.setVisible(!problem);
  }

  protected scaleName(place: Place): string | undefined {
    const given = this.attributeStore.isSet('scale')
      ? this.reader.read('scale', place)
      : this.usualScale(place);
    return typeof given === 'string' ? given : undefined;
  }

  protected builtScale(name: string | undefined): Built | undefined {
    const owner = name === undefined ? undefined : this.hostElement?.nodeNames.ownerOf(name);
    return owner instanceof ChartScale ? owner.built : undefined;
  }

  #scaleAt(place: Place): Scale | undefined {
    const name = this.scaleName(place);
    if (name === undefined) return this.reader.read('scale', place) as Scale | undefined;
    const names = this.hostElement?.nodeNames;
    const isScale = (other: string) => names?.ownerOf(other) instanceof ChartScale;
    const problem = isScale(name)
      ? undefined
      : new UnknownNameError(name, () => names?.names().filter(isScale) ?? []);
    if (problem) throw problem;
    const built = this.builtScale(name);
    return built?.isEmpty ? undefined : built?.scale;
  }
}
