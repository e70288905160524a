import type { Position } from '../../../../core/path/segment.js';
import type { Picked } from '../../../base/input/pointer-relay.js';
import { ChartMark } from '../chart-mark.js';
import type { Place } from '../chart-scope.js';
import type { Stamp } from '../drawing/mark-instance.js';

/** What a person points at: a mark, or one point of a curve. */
export interface Target {
  readonly stamp: Stamp;
  readonly spot?: number;
}

/** What a mark's events have as `hit`. */
export interface ChartHit extends Position {
  /** The index of the datum, if there is one. */
  readonly index: number | undefined;
  /** What was drawn for it. */
  readonly element: SVGGraphicsElement;
}

/** A hold on something that drags. Positions are in the units of `element`. */
export interface Handle {
  readonly element: SVGGraphicsElement;
  readonly position: Position;
  move(position: Position): void;
  end(): void;
}

export const markOf = ({ node }: Stamp): ChartMark | undefined =>
  node instanceof ChartMark ? node : undefined;

export const isPresent = (stamp: Stamp): boolean => stamp.element.isConnected && !stamp.isLeaving;

export const placeOf = ({ stamp, spot }: Target): Place =>
  stamp.spots?.[spot ?? -1]?.place ?? stamp.ownPlace;

/** A stamp, and those that it is inside, nearest first. */
export function* outward(stamp: Stamp | undefined): Generator<Stamp> {
  for (; stamp; stamp = stamp.layer.owner) yield stamp;
}

/** The target's own tooltip, else that of a group around it. */
export function tooltipOf(target: Target): { text: string; of: Target } | undefined {
  for (const stamp of outward(target.stamp)) {
    const of = stamp === target.stamp ? target : { stamp };
    const text =
      stamp.spots && of.spot === undefined ? undefined : markOf(stamp)?.tooltipAt(placeOf(of));
    if (text) return { text, of };
  }
  return undefined;
}

export function handleOf(start: Stamp): Handle | undefined {
  for (const { layer, place } of outward(start)) {
    const handle = layer.owner?.node.handleOf?.(layer.owner, place.datum);
    if (handle) return handle;
  }
  return undefined;
}

/** `position` is in the chart's units. */
export function toPicked(target: Target, position: Position): Picked<ChartHit> {
  const place = placeOf(target);
  const { node, element } = target.stamp;
  const index = place.values.index as number | undefined;
  return { node, datum: place.datum, hit: { ...position, index, element } };
}

/** Where a point of an element is on the surface, in CSS px. */
export const onSurface = (element: SVGGraphicsElement, { x, y }: Position): Position =>
  new DOMPoint(x, y).matrixTransform(element.getCTM() ?? undefined);

/** The point of a curve that is nearest to a position on the surface. */
export function nearestSpot(stamp: Stamp, { x, y }: Position): Target & { distance: number } {
  const { a, b, c, d, e, f } = stamp.element.getCTM() ?? new DOMMatrix();
  let nearest = { stamp, spot: undefined as number | undefined, distance: Infinity };
  stamp.spots?.forEach((at, spot) => {
    const distance = at
      ? Math.hypot(a * at.x + c * at.y + e - x, b * at.x + d * at.y + f - y)
      : Infinity;
    if (distance < nearest.distance) nearest = { stamp, spot, distance };
  });
  return nearest;
}
