import { setStyles } from '../dom/elements.js';
import type { Font } from './drawing.js';
import { addLine, withScratch } from './scratch.js';

/** Canvases round what they measure, so they measure large. */
const RULER_SIZE = 200;
const MAX_REMEMBERED = 2000;

let ruler: CanvasRenderingContext2D | undefined;
const measured = new Map<string, TextMetrics>();
const boxes = new Map<string, TokenBox>();

function forget(): void {
  measured.clear();
  boxes.clear();
}

/** What `work` gave for this key, unless a web font has arrived since. */
function remembered<Value>(known: Map<string, Value>, key: string, work: () => Value): Value {
  if (!known.has(key)) {
    document.fonts.addEventListener('loadingdone', forget);
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(key, work());
  }
  return known.get(key)!;
}

export const fontOf = (style: CSSStyleDeclaration): Font => ({
  family: style.fontFamily,
  size: parseFloat(style.fontSize),
  style: style.fontStyle,
  weight: style.fontWeight,
});

/** A text's advance, and how far its ink and its font reach from the baseline and the middle. */
export function measure(text: string, font: Font) {
  const shorthand = `${font.style} ${font.weight} ${RULER_SIZE}px ${font.family}`;
  const metrics = remembered(measured, `${shorthand};${text}`, () => {
    ruler ??= document.createElement('canvas').getContext('2d')!;
    ruler.font = shorthand;
    ruler.textAlign = 'center';
    return ruler.measureText(text);
  });
  const scale = font.size / RULER_SIZE;
  return {
    width: metrics.width * scale,
    ascent: metrics.actualBoundingBoxAscent * scale,
    descent: metrics.actualBoundingBoxDescent * scale,
    left: metrics.actualBoundingBoxLeft * scale,
    right: metrics.actualBoundingBoxRight * scale,
    fontAscent: metrics.fontBoundingBoxAscent * scale,
    fontDescent: metrics.fontBoundingBoxDescent * scale,
  };
}

/** The letters that have their italic forms in one run of Unicode: the first, the last, the first italic. */
const ITALICS = [
  [0x41, 0x5a, 0x1d434],
  [0x61, 0x7a, 0x1d44e],
  [0x391, 0x3a9, 0x1d6e2],
  [0x3b1, 0x3c9, 0x1d6fc],
];
const OTHER_ITALICS = new Map(
  ['hℎ', 'ı𝚤', 'ȷ𝚥', '∇𝛻', '∂𝜕', 'ϵ𝜖', 'ϑ𝜗', 'ϰ𝜘', 'ϕ𝜙', 'ϱ𝜚', 'ϖ𝜛'].map((pair) => [
    pair[0],
    pair.slice(1),
  ]),
);

/** The characters that a token is shown with. A name of one letter takes that letter's italic form. */
export function glyphsOf(token: Element): string {
  const text = token.textContent.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $|[\u2061-\u2064]/g, '');
  if (token.localName === 'mo' && text === '-') return '−';
  if (token.localName !== 'mi' || text.length !== 1) return text;
  if (token.getAttribute('mathvariant') === 'normal') return text;
  const code = text.charCodeAt(0);
  const range = ITALICS.find(([first, last]) => code >= first && code <= last);
  return (
    OTHER_ITALICS.get(text) ?? (range ? String.fromCodePoint(code - range[0] + range[2]) : text)
  );
}

/** The box of a token that is not stretched, and how far below its top the baseline is. */
export interface TokenBox {
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
}

const mathElement = (tag: string, ...children: (Node | string)[]) => {
  const element = document.createElementNS('http://www.w3.org/1998/Math/MathML', tag);
  element.append(...children);
  return element;
};

/** Each browser puts its own box around a token, so a copy is laid out beside a mark on the baseline. */
export function plainBoxOf(token: Element, font: Font): TokenBox {
  const variant = token.getAttribute('mathvariant');
  const key = JSON.stringify([token.localName, token.textContent, variant, font]);
  return remembered(boxes, key, () => {
    const copy = mathElement(token.localName, token.textContent);
    if (variant) copy.setAttribute('mathvariant', variant);
    for (const name of ['stretchy', 'largeop']) copy.setAttribute(name, 'false');
    for (const name of ['lspace', 'rspace']) copy.setAttribute(name, '0');
    const mark = mathElement('mspace');
    mark.setAttribute('width', '1px');
    const math = mathElement('math', mathElement('mrow', copy, mark));
    setStyles(math, { font: `${font.style} ${font.weight} ${font.size}px ${font.family}` });
    return withScratch((root) => {
      addLine(root, math);
      const { width, height, top } = copy.getBoundingClientRect();
      return { width, height, baseline: mark.getBoundingClientRect().top - top };
    });
  });
}
