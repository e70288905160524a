import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { hasForcedColors } from '../../../core/media.js';
import { pathBounds } from '../../../core/path/bounds.js';
import { printPath } from '../../../core/path/print.js';
import type { Path } from '../../../core/path/segment.js';
import { signal } from '../../../core/reactive/signals.js';
import { placeOutline } from '../../../core/shapes/fit.js';
import type { Outline, ShapeSource } from '../../../core/shapes/outline.js';
import { cssValue } from '../../base/attributes/css-value.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { numberType } from '../../base/attributes/number.js';
import {
  PAINT_NAMES,
  PAINT_PROPERTIES,
  paintAttributes,
  type PaintAttributes,
} from '../../base/attributes/paint.js';
import { pathData, type PathValue, shapeName } from '../../base/attributes/shape.js';
import { type Vector, type VectorLike, vectorType } from '../../base/attributes/vector.js';
import { setAttributes, setStyles } from '../../base/dom/elements.js';
import { forcedOutline } from '../../base/dom/forced-colors.js';
import { styleHost } from '../../base/dom/style-host.js';
import { tag } from '../../base/element/define.js';
import { SvgHost } from '../../base/element/svg-host.js';
import { boxStyles } from '../internal/box-styles.js';
import { strokeReach } from '../internal/stroke-reach.js';

/** A named shape has no units of its own, and gets those of most icon sets. */
const ICON_SIZE = 24;

const CSS_LENGTH = /^\s*[\d.]+(%|r?em|r?lh|ex|ch|[sld]?v(w|h|min|max)|cq[wh]|pt|mm|cm|in)\s*$/;
const pixels = numberType({ min: 0 });
const length = attribute<string>({
  kind: 'length',
  formulaIn: (text) => (CSS_LENGTH.test(text) ? undefined : pixels.formulaIn!(text)),
  convert: (value) =>
    CSS_LENGTH.test(String(value)) ? String(value) : `${pixels.convert(value)}px`,
  readBack: pixels.readBack,
});

const fourNumbers = vectorType({ length: 4 });
const viewBox = attribute({
  ...fourNumbers,
  convert(value) {
    const box = fourNumbers.convert(value);
    if (!box || (box[2] > 0 && box[3] > 0)) return box;
    throw new RangeError('Give x, y, and a width and a height above 0.');
  },
});

/**
 * A path as an icon: as high as the text around it, in its colour, and with no stroke cut off.
 * @csspart svg - The SVG.
 * @csspart path - The path.
 */
@tag('shapley-glyph')
@paintAttributes()
export class ShapleyGlyph extends SvgHost {
  static override styles: CSSResultGroup = [
    SvgHost.styles,
    boxStyles,
    css`
      :host {
        vertical-align: -0.125em;
        fill: currentColor;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      :host::before {
        content: '';
        width: calc(1em * var(--_ratio, 1));
      }
      @media (forced-colors: active) {
        .stroked > path {
          stroke: currentColor !important;
        }
        .colored {
          ${forcedOutline}
        }
      }
    `,
  ];

  /** SVG path data, or a `D`, whose margin is kept. */
  @pathData() d?: Live<PathValue | undefined, ShapeSource>;
  /** The name of a shape to draw in place of `d`, 24 units on its longer side. */
  @shapeName() shape?: Live<Outline | undefined, ShapeSource>;
  /** In px, or a CSS length such as `2em` or `100%`. */
  @length width?: Live<string | undefined, number>;
  /** In px, or a CSS length. With neither size given, it is `1em` high. */
  @length height?: Live<string | undefined, number>;
  /** The x, y, width and height of what is shown. By default, the path with its stroke. */
  @viewBox viewBox?: Live<Vector | undefined, VectorLike>;
  /** The colour inside. That of the text by default. */
  declare fill?: Live<string | undefined>;
  /** The width of the line, in the units of the path. */
  declare strokeWidth?: Live<number | undefined>;
  /** The ends of the line. Round by default. */
  declare strokeLinecap?: Live<'butt' | 'round' | 'square' | undefined>;
  /** The corners of the line. Round by default. */
  declare strokeLinejoin?: Live<'miter' | 'round' | 'bevel' | undefined>;
  /** The lengths of dashes and gaps. */
  @cssValue('stroke-dasharray', '4 2') strokeDasharray?: Live<string | undefined, Vector>;

  protected override readonly isDecoration = true;

  protected override readonly takesContent = false;

  /** How far the stroke reaches when last measured, since the page's CSS can give one too. */
  readonly #measuredReach = signal(0);

  constructor() {
    super();
    this.whenMeasuring(() => (this.#measuredReach.value = this.#reach));
  }

  protected override render(): TemplateResult {
    const icon = html`<svg part="svg" aria-hidden="true"><path part="path" /></svg>`;
    return this.renderSurface('img', icon);
  }

  protected override draw(): void {
    const inputs = this.attributeStore.inputs<ShapleyGlyph>();
    const { width, height } = inputs;
    const path = this.#figure;
    const isGiven = ['shape', 'd'].some((property) => this.attributeStore.isSet(property));
    this.attributeStore.warn('missing', isGiven ? undefined : 'It draws nothing. Set shape or d.');
    setAttributes(this.#path, { d: printPath(path) });
    for (const property of PAINT_PROPERTIES)
      setStyles(this.#path, { [PAINT_NAMES.get(property)!]: inputs[property] });
    if (hasForcedColors()) this.#outlineOwnColors();
    const box = inputs.viewBox ?? this.#boxAround(path, inputs.d?.margin ?? 0);
    // A spring can swing a given box through no size at all.
    const [across, down] = [box[2], box[3]].map((side) => Math.max(side, 1e-9));
    setAttributes(this.svg, { viewBox: `${box[0]} ${box[1]} ${across} ${down}` });
    const ratio = across / down;
    styleHost(this, { width, height, 'aspect-ratio': ratio, '--_ratio': ratio });
  }

  /** Nothing that it draws depends on its size. */
  protected override surfaceResized(): void {}

  get #path(): SVGPathElement {
    return this.svg.querySelector('path')!;
  }

  /** The text's colour is forced already, and any other may be lost against the background. */
  #outlineOwnColors(): void {
    const { classList } = this.svg;
    classList.remove('stroked', 'colored');
    const { fill, stroke, color } = getComputedStyle(this.#path);
    if (stroke !== 'none') classList.add('stroked');
    else if (fill !== color) classList.add('colored');
  }

  get #reach(): number {
    return strokeReach(getComputedStyle(this.#path));
  }

  get #figure(): Path {
    const { d, shape } = this.attributeStore.inputs<ShapleyGlyph>();
    if (d || !shape) return d?.path ?? [];
    const width = ICON_SIZE * Math.min(1, shape.aspectRatio);
    return placeOutline(shape, { x: ICON_SIZE / 2, y: ICON_SIZE / 2, width });
  }

  #boxAround(path: Path, margin: number): Vector {
    const { minX, minY, width, height } = pathBounds(path);
    void this.#measuredReach.value;
    // A straight line, such as a minus, gets the square that its neighbours have.
    const side = Math.max(width, height) || 1;
    const [across, down] = [width || side, height || side].map(
      (size) => size + 2 * (margin + this.#reach),
    );
    return [minX + (width - across) / 2, minY + (height - down) / 2, across, down];
  }
}

export interface ShapleyGlyph extends Omit<PaintAttributes, 'strokeDasharray'> {}
