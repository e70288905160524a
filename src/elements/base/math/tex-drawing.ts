import type { Size } from '../../../core/picture/display-list.js';
import { Revision } from '../../../core/reactive/signals.js';
import { htmlElement, setStyles } from '../dom/elements.js';
import { addStyles } from '../dom/shadow-styles.js';
import { texStyles } from '../tex/styles.js';
import { type TexHost, typeset } from '../tex/typeset.js';
import { type Drawing, short, showDrawing } from './drawing.js';
import { readLayout } from './layout-reader.js';
import { addLine, withScratch } from './scratch.js';
import { MAX_REMEMBERED } from './tex-reading.js';

/** Browsers round a layout to whole px, so TeX is laid out in this size and then scaled. */
const EM = 50;
/** No TeX asks for this colour, so what has it can follow the label's. */
const UNCOLORED = 'rgb(1, 2, 3)';
/** The least that a label reaches above and below its baseline, in em, as a line of text does. */
const [ASCENT, DESCENT] = [0.85, 0.25];

/** Typeset TeX at some size. */
export interface TexBox extends Size {
  readonly drawing: Drawing;
  /** From its top to its baseline. */
  readonly ascent: number;
  /** The x of its middle in the drawing. */
  readonly middle: number;
  /** What the drawing is multiplied by. */
  readonly scale: number;
}

const laidOut = new Map<string, TexBox>();
const fontsLoaded = new Revision();

function forgetLayouts(): void {
  laidOut.clear();
  fontsLoaded.bump();
}

function layOut(math: Element, font: string): TexBox {
  document.fonts.addEventListener('loadingdone', forgetLayouts);
  return withScratch((root) => {
    addStyles(root, texStyles);
    const mark = htmlElement('span');
    setStyles(mark, { display: 'inline-block' });
    // A displayed formula is a block, which would put the mark on a line of its own.
    if (math.getAttribute('display') === 'block') math.setAttribute('displaystyle', 'true');
    for (const name of ['display', 'style']) math.removeAttribute(name);
    // temml gives some padding in pt, for text of 12 pt.
    for (const { style } of math.querySelectorAll<MathMLElement>('[style*=pt]'))
      style.cssText = style.cssText.replace(/([\d.]+)pt/g, (_, size) => `${size / 12}em`);
    const line = addLine(root, mark, math);
    setStyles(line, { font: `${EM}px sans-serif`, color: UNCOLORED, '--shapley-math-font': font });
    const { x, y } = mark.getBoundingClientRect();
    const { drawing, bounds } = readLayout([math], { x, y, scale: 1, color: UNCOLORED });
    const [left, right] = drawing.length > 0 ? [bounds.minX, bounds.maxX] : [0, 0];
    const ascent = Math.max(-bounds.minY, ASCENT * EM);
    const height = ascent + Math.max(bounds.maxY, DESCENT * EM);
    return { drawing, width: right - left, height, ascent, middle: (left + right) / 2, scale: 1 };
  });
}

/**
 * Lays out the `tex` of a label, in `fontSize` or as much smaller as fits in `room`. A reaction that
 * asks follows the loading of fonts.
 */
export function measureTex(
  tex: string,
  host: Element & TexHost,
  fontSize: number,
  room: Size = { width: Infinity, height: Infinity },
): TexBox {
  fontsLoaded.track();
  const font = getComputedStyle(host).getPropertyValue('--shapley-math-font');
  const key = `${font};${tex}`;
  const box = laidOut.get(key) ?? layOut(typeset(tex, host)!, font);
  if (laidOut.size >= MAX_REMEMBERED) laidOut.clear();
  // In a frame that is hidden, nothing has a size yet.
  if (box.width > 0) laidOut.set(key, box);
  const fits = Math.min(room.width / (box.width || 1), room.height / box.height);
  const scale = Math.max(0, Math.min(fontSize / EM, fits));
  const { width, height, ascent } = box;
  return { ...box, width: width * scale, height: height * scale, ascent: ascent * scale, scale };
}

/** Shows it in a group of `createDrawingGroup`, with its middle at x and its baseline at y. */
export function drawTex(group: Element, box: TexBox, name: string, x: number, y: number): void {
  const { drawing, middle, scale } = box;
  const place = `translate(${short(x - middle * scale)} ${short(y)}) scale(${+scale.toFixed(5)})`;
  showDrawing(group, drawing, name).setAttribute('transform', place);
}
