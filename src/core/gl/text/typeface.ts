import { distanceField, REACH, STEP } from './distance-field.js';

/** The samples of a letter's field to one font size. */
export const SAMPLES_PER_EM = 64;
const PX_PER_EM = SAMPLES_PER_EM * STEP;
const MAX_WIDTHS = 20_000;
/** The widest and highest that a letter, or a word that is drawn as one, may be, in samples. */
const MAX_SIDE = 2000;

/** A letter's distance field. `left` and `top` lead from its pen position to its first sample. */
export interface Glyph {
  readonly field: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
}

let scratch: CanvasRenderingContext2D | undefined;

/** One CSS font, measured and drawn by the browser. Lengths are in font sizes. */
export class Typeface {
  readonly ascent: number;
  readonly descent: number;
  readonly #font: string;
  readonly #widths = new Map<string, number>();

  /** `style` is what comes before the size in a CSS `font`, and `family` what comes after. */
  constructor(style: string, family: string) {
    this.#font = `${style} ${PX_PER_EM}px ${family}`;
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#context.measureText('x');
    this.ascent = fontBoundingBoxAscent / PX_PER_EM;
    this.descent = fontBoundingBoxDescent / PX_PER_EM;
  }

  widthOf(text: string): number {
    if (!this.#widths.has(text)) {
      if (this.#widths.size >= MAX_WIDTHS) this.#widths.clear();
      this.#widths.set(text, this.#context.measureText(text).width / PX_PER_EM);
    }
    return this.#widths.get(text)!;
  }

  glyphOf(text: string): Glyph {
    const ink = this.#context.measureText(text);
    const reach = (px: number) => Math.ceil(px / STEP) + REACH + 1;
    const [left, top] = [reach(ink.actualBoundingBoxLeft), reach(ink.actualBoundingBoxAscent)];
    const width = left + reach(ink.actualBoundingBoxRight);
    const height = top + reach(ink.actualBoundingBoxDescent);
    if (Math.max(width, height) > MAX_SIDE)
      throw new RangeError('A word is too long to draw in one piece. Put a space in it.');
    Object.assign(scratch!.canvas, { width: width * STEP, height: height * STEP });
    const context = this.#context;
    context.fillText(text, left * STEP, top * STEP);
    const field = distanceField(context.getImageData(0, 0, width * STEP, height * STEP));
    // A sample is the middle of a pixel.
    return { field, width, height, left: 0.5 / STEP - left, top: top - 0.5 / STEP };
  }

  get #context(): CanvasRenderingContext2D {
    scratch ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
    return Object.assign(scratch, { font: this.#font, direction: 'ltr' });
  }
}
