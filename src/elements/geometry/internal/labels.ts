import { isPoint, isTrack } from '../../../core/geometry/figures.js';
import { clearance, type LabelBox, placeLabel } from '../../../core/geometry/labels.js';
import { px } from '../../../core/geometry/outline.js';
import type { Polygon } from '../../../core/geometry/polygons.js';
import { aspectOf, toPlane, toScreen, type View } from '../../../core/geometry/view.js';
import { setAttributes } from '../../base/dom/elements.js';
import type { FigureInstance } from './figure-instance.js';

/** Labels look for a clear side only while labels times figures stays under this. */
const MAX_CLUTTER_CHECKS = 2000;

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

export function drawLabels(instances: readonly FigureInstance[], view: View, font: string): void {
  const labelled = instances.filter(({ labelMark }) => labelMark);
  const isSmall = labelled.length * instances.length <= MAX_CLUTTER_CHECKS;
  const placed: LabelBox[] = [];
  const clutter = (box: LabelBox) => (isSmall ? clutterIn(box, instances, placed, view) : 0);
  const captions = labelled.map((instance) => ({ instance, caption: instance.caption(view) }));
  // Labels that have no choice of side go first, so that the others can avoid them.
  const isFree = ({ caption }: (typeof captions)[0]) =>
    Number(caption?.anchor.gap !== undefined && !caption.side);
  for (const { instance, caption } of captions.sort((a, b) => isFree(a) - isFree(b))) {
    const element = instance.labelMark!;
    const text = caption?.text ?? '';
    if (element.textContent !== text) element.textContent = text;
    element.classList.toggle('absent', !caption);
    if (!caption) continue;
    const box = placeLabel(caption.anchor, measure(text, font), view, clutter, caption.side);
    placed.push(box);
    // A point's own mark says its name, along with its position.
    const isSaid = isPoint(instance.drawnFigure!) ? 'true' : undefined;
    setAttributes(element, { x: px(box.x), y: px(box.y), 'aria-hidden': isSaid });
  }
}
