import { textDirection } from '../text-direction.js';
import { type Box, centredBox } from './box.js';
import { DrawnOutline } from './outline.js';
import { type Context2D, scratchContext } from './paint.js';
import type { SvgAttributes, SvgNode } from './svg-tree.js';

export type TextAnchor = 'start' | 'middle' | 'end';

export interface TextStyle {
  readonly text: string;
  readonly fontSize: number;
  readonly fontFamily: string;
  readonly fontWeight: string;
  readonly fontStyle: string;
  /** In font sizes. */
  readonly lineHeight: number;
  readonly textAnchor: TextAnchor;
  /** Lines break to fit it. */
  readonly width?: number;
}

const SHARES = { start: 0, middle: 0.5, end: 1 };
const ALIGNS = { start: 'left', middle: 'center', end: 'right' } as const;

export const fontOf = ({ fontStyle, fontWeight, fontSize, fontFamily }: TextStyle): string =>
  `${fontStyle} ${fontWeight} ${fontSize}px ${fontFamily}`;

/** Breaks at spaces and between ideographs. A word that is too long keeps a line to itself. */
function wrap(paragraph: string, fits: (line: string) => boolean): string[] {
  const words = paragraph.split(/(?<= )|(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/u);
  const lineOf = (start: number, end: number) => words.slice(start, end).join('').trimEnd();
  const lines = [];
  for (let start = 0, end = 1; start < words.length; start = end++) {
    // Doubles the line and then bisects, since each try measures all of it again.
    let last = words.length;
    while (end < last) {
      const tried = end + Math.min(end - start, Math.ceil((last - end) / 2));
      if (fits(lineOf(start, tried))) end = tried;
      else last = tried - 1;
    }
    lines.push(lineOf(start, end));
  }
  return lines;
}

/** Lines of text, whose middle is at y = 0. Its outline is the box around them. */
export class TextOutline extends DrawnOutline {
  override readonly isSolid = true;
  override readonly overhang: number;
  readonly box: Box;
  readonly #lines: { text: string; y: number }[];
  readonly #x: number;

  constructor(readonly lettering: TextStyle) {
    const { text, fontSize, lineHeight, textAnchor, width } = lettering;
    const context = scratchContext();
    context.font = fontOf(lettering);
    const widthOf = (line: string) => context.measureText(line).width;
    const lines = text
      .split(/\r?\n/)
      .flatMap((line) => (width === undefined ? line : wrap(line, (to) => widthOf(to) <= width)));
    const widest = lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);
    const step = fontSize * lineHeight;
    const box = centredBox(width ?? widest, step * lines.length);
    super();
    this.box = box;

    // With a width the box is centred and the lines align in it. Without one, they align on x.
    const shift = (SHARES[textAnchor] - 0.5) * (width ?? widest);
    this.#x = width === undefined ? 0 : shift;
    box.minX += this.#x - shift;
    box.maxX += this.#x - shift;
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } =
      context.measureText('');
    const first = box.minY + (step + ascent - descent) / 2;
    this.#lines = lines.map((text, index) => ({ text, y: first + index * step }));
    this.overhang = fontSize + Math.max(0, widest - (width ?? widest));
  }

  get d(): string {
    const { minX, minY, maxX, maxY } = this.box;
    return `M${minX} ${minY}H${maxX}V${maxY}H${minX}Z`;
  }

  override fill(context: Context2D): void {
    this.#write(context, 'fillText');
  }

  override stroke(context: Context2D): void {
    this.#write(context, 'strokeText');
  }

  override toSvg(paint: SvgAttributes): SvgNode {
    const { fontSize, fontFamily, fontWeight, fontStyle, textAnchor } = this.lettering;
    const font = {
      'font-size': fontSize,
      'font-family': fontFamily,
      'font-weight': fontWeight,
      'font-style': fontStyle,
      'text-anchor': textAnchor,
    };
    // A no-break space keeps a run of spaces from closing up.
    const lines = this.#lines.map(({ text, y }): SvgNode => [
      'text',
      { x: this.#x, y, 'unicode-bidi': 'plaintext' },
      [text.replace(/(?<=^| ) | $/g, '\xa0')],
    ]);
    return ['g', { ...paint, ...font }, lines];
  }

  #write(context: Context2D, method: 'fillText' | 'strokeText'): void {
    context.font = fontOf(this.lettering);
    context.textAlign = ALIGNS[this.lettering.textAnchor];
    for (const { text, y } of this.#lines) {
      context.direction = textDirection(text);
      context[method](text, this.#x, y);
    }
  }
}
