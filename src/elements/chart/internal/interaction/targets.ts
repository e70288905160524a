import type { Position } from '../../../../core/path/segment.js';
import type { PointerTarget } from '../../../base/interaction/node-events.js';
import { ChartMark } from '../chart-mark.js';
import type { ChartScope } from '../chart-scope.js';
import type { MarkInstance } from '../drawing/mark-instance.js';

/** What a person points at: a mark, or one point of a curve. */
export interface ChartTarget {
  readonly instance: MarkInstance;
  readonly pointIndex?: number;
}

/** What a mark's events have as `hit`. */
export interface ChartHit extends Position {
  /** The index of the datum, if there is one. */
  readonly index: number | undefined;
  /** What was drawn for it. */
  readonly element: SVGGraphicsElement;
}

/** Something that can be dragged. Positions are in the units of `element`. */
export interface DragHandle {
  readonly element: SVGGraphicsElement;
  readonly position: Position;
  move(position: Position): void;
  end(): void;
}

export const markOf = ({ node }: MarkInstance): ChartMark | undefined =>
  node instanceof ChartMark ? node : undefined;

export const isPresent = (instance: MarkInstance): boolean =>
  instance.element.isConnected && !instance.isLeaving;

export const scopeOf = ({ instance, pointIndex }: ChartTarget): ChartScope =>
  instance.points?.[pointIndex ?? -1]?.scope ?? instance.ownScope;

/** An instance, and those that it is inside, nearest first. */
export function* outward(instance: MarkInstance | undefined): Generator<MarkInstance> {
  for (; instance; instance = instance.layer.owner) yield instance;
}

/** The target's own tooltip, else that of a group around it. */
export function tooltipOf(target: ChartTarget): { text: string; of: ChartTarget } | undefined {
  for (const instance of outward(target.instance)) {
    const of = instance === target.instance ? target : { instance };
    const text =
      instance.points && of.pointIndex === undefined
        ? undefined
        : markOf(instance)?.tooltipAt(scopeOf(of));
    if (text) return { text, of };
  }
  return undefined;
}

export function handleOf(start: MarkInstance): DragHandle | undefined {
  for (const { layer, scope } of outward(start)) {
    const handle = layer.owner?.node.handleOf?.(layer.owner, scope.datum);
    if (handle) return handle;
  }
  return undefined;
}

/** `position` is in the chart's units. */
export function toPicked(target: ChartTarget, position: Position): PointerTarget<ChartHit> {
  const scope = scopeOf(target);
  const { node, element } = target.instance;

  return { node, datum: scope.datum, hit: { ...position, index: scope.index, element } };
}

/** Where a point of an element is on the surface, in CSS px. */
export const onSurface = (element: SVGGraphicsElement, { x, y }: Position): Position =>
  new DOMPoint(x, y).matrixTransform(element.getCTM() ?? undefined);

/** The point of a curve that is nearest to a position on the surface. */
export function nearestPoint(
  instance: MarkInstance,
  { x, y }: Position,
): ChartTarget & { distance: number } {
  const { a, b, c, d, e, f } = instance.element.getCTM() ?? new DOMMatrix();
  let nearest = { instance, pointIndex: undefined as number | undefined, distance: Infinity };
  instance.points?.forEach((at, pointIndex) => {
    const distance = at
      ? Math.hypot(a * at.x + c * at.y + e - x, b * at.x + d * at.y + f - y)
      : Infinity;
    if (distance < nearest.distance) nearest = { instance, pointIndex, distance };
  });
  return nearest;
}
