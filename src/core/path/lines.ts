import { checkCount, checkNumber } from './limits.js';
import { straight, type Path, type Point, type Position } from './segment.js';

/** A point as `[x, y]` or as `{x, y}`. */
export type PointLike = Point | Position;

/** Points one by one, or their coordinates in a flat list: x, y, x, y… */
export type Points = Iterable<number> | Iterable<PointLike>;

export function toPoint(point: PointLike): Point {
  const [x, y] = Array.isArray(point) ? point : [(point as Position)?.x, (point as Position)?.y];
  return [checkNumber('x', x), checkNumber('y', y)];
}

export function toPoints(source: Points): Point[] {
  const points: Point[] = [];
  let pendingX: number | undefined;
  for (const item of source) {
    if (typeof item === 'object' && pendingX === undefined) {
      points.push(toPoint(item));
    } else if (pendingX === undefined) {
      pendingX = checkNumber('x', item);
    } else {
      points.push([pendingX, checkNumber('y', item)]);
      pendingX = undefined;
    }
    checkCount(points.length);
  }
  if (pendingX !== undefined) throw new RangeError('The last x has no y. Give numbers in pairs.');
  return points;
}

/** The points reached by taking each step in turn from the origin. */
export function stepsToPoints(steps: Points): Point[] {
  let [x, y] = [0, 0];
  return toPoints(steps).map(([dx, dy]) => [(x += dx), (y += dy)]);
}

/** Straight lines through the points. */
export function linesPath(points: readonly Point[], closed = true): Path {
  const path = points.map(([x, y], index) => straight(index === 0 ? 'M' : 'L', x, y));
  if (closed && points.length > 0) path.push(straight('Z', ...points[0]));
  return path;
}
