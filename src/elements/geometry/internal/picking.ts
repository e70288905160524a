import { isPoint, isTrack, type Point } from '../../../core/geometry/figures.js';
import { distance } from '../../../core/geometry/vectors.js';
import { aspectOf, toPlane, toScreen, type View } from '../../../core/geometry/view.js';
import { isSvgTag } from '../../base/dom/elements.js';
import type { FigureInstance } from './figure-instance.js';
import { PointInstance } from './point-node.js';

/** How near, in px, a pointer must come to the middle of a point. Half of it will do for a line. */
const reachOf = (event: MouseEvent) => ((event as PointerEvent).pointerType === 'touch' ? 22 : 12);

/** The nearest point within reach that passes the test. Of two on one spot, the upper. */
export function pointUnder(
  instances: readonly FigureInstance[],
  view: View,
  position: Point,
  event: MouseEvent,
  test: (instance: PointInstance) => boolean = () => true,
): PointInstance | undefined {
  let best: PointInstance | undefined;
  let least = Infinity;
  for (const instance of instances) {
    const figure = instance.drawnFigure;
    if (!figure || !isPoint(figure) || !(instance instanceof PointInstance) || !test(instance))
      continue;
    const away = distance(toScreen(view, figure), position);
    if (away <= least && away <= Math.max(reachOf(event), instance.radiusIn(view)))
      [best, least] = [instance, away];
  }
  return best;
}

function hasInside({ mark, partName }: FigureInstance, position: Point): boolean {
  const isFilled = mark.classList.contains('filled')
    ? mark.style.fill !== 'none'
    : /polygon|sector|angle/.test(partName);
  return (
    isFilled && isSvgTag(mark, 'path') && mark.isPointInFill(new DOMPoint(position.x, position.y))
  );
}

/** The topmost text or figure under a pointer. */
export function figureUnder(
  instances: readonly FigureInstance[],
  view: View,
  position: Point,
  event: MouseEvent,
): FigureInstance | undefined {
  const target = toPlane(view, position);
  const isOverFigure = (instance: FigureInstance) => {
    const figure = instance.drawnFigure;
    if (!figure || isPoint(figure)) return false;
    const near = isTrack(figure) && figure.nearestPoint(target, aspectOf(view));
    return (
      (near && distance(toScreen(view, near), position) <= reachOf(event) / 2) ||
      hasInside(instance, position)
    );
  };
  return (
    instances.findLast((instance) => instance.node.isUnder?.(event, instance)) ??
    instances.findLast(isOverFigure)
  );
}
