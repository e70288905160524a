import { isPoint, isTrack } from '../../../core/geometry/figures.js';
import { clearance, type LabelBox, placeLabel } from '../../../core/geometry/labels.js';
import { px } from '../../../core/geometry/outline.js';
import type { Polygon } from '../../../core/geometry/polygons.js';
import { clamp, ORIGIN } from '../../../core/geometry/vectors.js';
import { aspectOf, toPlane, toScreen, type View } from '../../../core/geometry/view.js';
import { isSvgTag, setAttributes } from '../../base/dom/elements.js';
import { drawTex } from '../../base/math/tex-drawing.js';
import type { FigureInstance } from './figure-instance.js';
import type { Caption } from './geo-node.js';

/** Labels look for a clear side only while labels times figures stays under this. */
const MAX_CLUTTER_CHECKS = 2000;
/** A typeset label, which is often wide, looks more closely while it stays under this. */
const MAX_CLOSE_CHECKS = 200;
const MAX_CELLS = 8;

let ruler: CanvasRenderingContext2D | undefined;

/** The size of a line of text, found without making the browser lay the page out. */
function measure(text: string, font: string) {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  if (ruler.font !== font) ruler.font = font;
  const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText(text);
  return { width, height: fontBoundingBoxAscent + fontBoundingBoxDescent };
}

/** How much of the drawing, and of the labels so far, a label would cover. */
function clutterIn(
  box: LabelBox,
  instances: readonly FigureInstance[],
  placed: LabelBox[],
  view: View,
): number {
  const middle = toPlane(view, box);
  let clutter = 0;
  for (const { drawnFigure: figure } of instances) {
    if (!figure) continue;
    if (figure.kind === 'polygon' && (figure as Polygon).encloses(middle)) clutter += 0.5;
    const near = isPoint(figure)
      ? figure
      : isTrack(figure) && figure.nearestPoint(middle, aspectOf(view));
    if (near && clearance(box, toScreen(view, near)) < (isPoint(figure) ? 3 : -1)) clutter++;
  }
  for (const other of placed) {
    const both = { ...box, width: box.width + other.width, height: box.height + other.height };
    if (clearance(both, other) < 0) clutter += 3;
  }
  return clutter;
}

/** How many axes a label would cover, with the numbers beside them. */
function axesIn({ x, y, width, height }: LabelBox, view: View): number {
  const origin = toScreen(view, ORIGIN);
  const [left, bottom] = [clamp(origin.x, 0, view.width), clamp(origin.y, 0, view.height)];
  const across = Math.abs(x - left - (left > 44 ? -10 : 10)) < width / 2 + 14;
  const down = Math.abs(y - bottom - (bottom < view.height - 22 ? 9 : -9)) < height / 2 + 12;
  return Number(across) + Number(down);
}

/** A wide box as a row of nearly square ones, since a figure is only tried against a box's middle. */
function cellsOf(box: LabelBox): LabelBox[] {
  const length = clamp(Math.round(box.width / box.height), 1, MAX_CELLS);
  const width = box.width / length;
  const left = box.x - box.width / 2;
  return Array.from({ length }, (_, index) => ({
    x: left + (index + 0.5) * width,
    y: box.y,
    width: width + 4,
    height: box.height + 4,
  }));
}

/** The clearest place for a typeset label, which on a curve can be anywhere along it. */
function placeMath(
  { math, anchor, side }: Caption,
  { drawnFigure: figure, board }: FigureInstance,
  view: View,
  clutterAt: (box: LabelBox) => number,
): LabelBox {
  const hasAxes = board.instances.some((one) => one.partName === 'axes' && one.drawnFigure);
  const clutter = (box: LabelBox) =>
    cellsOf(box).reduce((sum, cell) => sum + clutterAt(cell), hasAxes ? axesIn(box, view) : 0);
  const along = (isTrack(figure!) && figure.labelAnchors?.(view)) || [];
  let best: { box: LabelBox; cost: number } | undefined;
  for (const place of [...along, anchor]) {
    const box = placeLabel(place, math!, view, clutter, side);
    const cost = clutter(box);
    if (!best || cost < best.cost) best = { box, cost };
    if (cost === 0) break;
  }
  return best!.box;
}

export function drawLabels(instances: readonly FigureInstance[], view: View, font: string): void {
  const labelled = instances.filter(({ labelMark }) => labelMark);
  const checks = labelled.length * instances.length;
  const isSmall = checks <= MAX_CLUTTER_CHECKS;
  const placed: LabelBox[] = [];
  const clutter = (box: LabelBox) => (isSmall ? clutterIn(box, instances, placed, view) : 0);
  const captions = labelled.map((instance) => ({ instance, caption: instance.caption(view) }));
  // Labels that have no choice of side go first, so that the others can avoid them.
  const isFree = ({ caption }: (typeof captions)[0]) =>
    Number(caption?.anchor.gap !== undefined && !caption.side);
  for (const { instance, caption } of captions.sort((a, b) => isFree(a) - isFree(b))) {
    const element = instance.labelMark!;
    const text = caption?.text ?? '';
    if (isSvgTag(element, 'text') && element.textContent !== text) element.textContent = text;
    element.classList.toggle('absent', !caption);
    if (!caption) continue;
    const { math, anchor, side, isPinned } = caption;
    const { width, height } = math ?? measure(text, font);
    const box = isPinned
      ? { ...anchor, width, height }
      : math && checks <= MAX_CLOSE_CHECKS
        ? placeMath(caption, instance, view, clutter)
        : placeLabel(anchor, { width, height }, view, clutter, side);
    placed.push(box);
    // A point's own mark says its name, along with its position.
    const isSaid = isPoint(instance.drawnFigure!) && !isPinned ? 'true' : undefined;
    setAttributes(element, { 'aria-hidden': isSaid });
    if (math) drawTex(element, math, text, box.x, box.y - height / 2 + math.ascent);
    else setAttributes(element, { x: px(box.x), y: px(box.y) });
  }
}
