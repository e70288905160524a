import { isPoint, isTrack, type Point } from '../../../core/geometry/figures.js';
import { distance } from '../../../core/geometry/vectors.js';
import { aspectOf, toPlane, toScreen, type View } from '../../../core/geometry/view.js';
import type { GeoNode } from './geo-node.js';
import { type GeoPointNode, isPointNode } from './point-node.js';

/** How near, in px, a pointer must come to the middle of a point. Half of it will do for a line. */
const reachOf = (event: MouseEvent) => ((event as PointerEvent).pointerType === 'touch' ? 22 : 12);

/** The nearest point within reach that passes the test. Of two on one spot, the upper. */
export function pointUnder(
  nodes: readonly GeoNode[],
  view: View,
  position: Point,
  event: MouseEvent,
  test: (node: GeoPointNode) => boolean = () => true,
): GeoPointNode | undefined {
  let best: GeoPointNode | undefined;
  let least = Infinity;
  for (const node of nodes) {
    const figure = node.drawnFigure;
    if (!figure || !isPoint(figure) || !isPointNode(node) || !test(node)) continue;
    const away = distance(toScreen(view, figure), position);
    if (away <= least && away <= Math.max(reachOf(event), node.radiusIn(view)))
      [best, least] = [node, away];
  }
  return best;
}

function hasInside({ mark, partName }: GeoNode, position: Point): boolean {
  const isFilled = mark.classList.contains('filled')
    ? mark.style.fill !== 'none'
    : /polygon|sector|angle/.test(partName);
  return (
    isFilled &&
    mark instanceof SVGPathElement &&
    mark.isPointInFill(new DOMPoint(position.x, position.y))
  );
}

/** The topmost text or figure under a pointer. */
export function figureUnder(
  nodes: readonly GeoNode[],
  view: View,
  position: Point,
  event: MouseEvent,
): GeoNode | undefined {
  const target = toPlane(view, position);
  const isOverFigure = (node: GeoNode) => {
    const figure = node.drawnFigure;
    if (!figure || isPoint(figure)) return false;
    const near = isTrack(figure) && figure.nearestPoint(target, aspectOf(view));
    return (
      (near && distance(toScreen(view, near), position) <= reachOf(event) / 2) ||
      hasInside(node, position)
    );
  };
  return nodes.findLast((node) => node.isUnder?.(event)) ?? nodes.findLast(isOverFigure);
}
