import { isPoint, isTrack } from '../../../core/geometry/figures.js';
import { type LabelBox, clearance, placeLabel } from '../../../core/geometry/labels.js';
import { px } from '../../../core/geometry/outline.js';
import type { Polygon } from '../../../core/geometry/polygons.js';
import { aspectOf, toPlane, toScreen, type View } from '../../../core/geometry/view.js';
import { setAttributes } from '../../base/dom/elements.js';
import type { GeoNode } from './geo-node.js';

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
  nodes: readonly GeoNode[],
  placed: LabelBox[],
  view: View,
): number {
  const middle = toPlane(view, box);
  let clutter = 0;
  for (const { drawnFigure: figure } of nodes) {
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

export function drawLabels(nodes: readonly GeoNode[], view: View, font: string): void {
  const labelled = nodes.filter(({ labelMark }) => labelMark);
  const isSmall = labelled.length * nodes.length <= MAX_CLUTTER_CHECKS;
  const placed: LabelBox[] = [];
  const clutter = (box: LabelBox) => (isSmall ? clutterIn(box, nodes, placed, view) : 0);
  const captions = labelled.map((node) => ({ node, caption: node.caption(view) }));
  // Labels that have no choice of side go first, so that the others can avoid them.
  const isFree = ({ caption }: (typeof captions)[0]) =>
    Number(caption?.anchor.gap !== undefined && !caption.side);
  for (const { node, caption } of captions.sort((a, b) => isFree(a) - isFree(b))) {
    const element = node.labelMark!;
    const text = caption?.text ?? '';
    if (element.textContent !== text) element.textContent = text;
    element.classList.toggle('absent', !caption);
    if (!caption) continue;
    const box = placeLabel(caption.anchor, measure(text, font), view, clutter, caption.side);
    placed.push(box);
    // A point's own mark says its name, along with its position.
    const isSaid = isPoint(node.drawnFigure!) ? 'true' : undefined;
    setAttributes(element, { x: px(box.x), y: px(box.y), 'aria-hidden': isSaid });
  }
}
