import type { BufferGeometry } from 'three';
import { describe } from '../../text.js';

export const MAX_LINE_POINTS = 1_000_000;

export type LinePoint = { x: number; y: number; z?: number } | readonly number[];

/** Numbers, three to a point; a list of points in two or three dimensions; or a geometry's vertices. */
export type LinePoints = ArrayLike<number | LinePoint> | BufferGeometry;

function checkCount(count: number): void {
  if (count > MAX_LINE_POINTS) throw new RangeError(`Give at most ${MAX_LINE_POINTS} points.`);
}

function partsOf(item: unknown): readonly unknown[] {
  if (typeof item !== 'object' || item === null) return [item];
  if ('x' in item) return [item.x, (item as { y?: number }).y, (item as { z?: number }).z ?? 0];
  const list = item as ArrayLike<unknown>;
  if (list.length === 2 || list.length === 3) return [list[0], list[1], list[2] ?? 0];
  throw new TypeError(`A point is ${describe(item)}. Give two or three numbers for each.`);
}

/** A copy of the points' coordinates, three to each. */
export function coordinatesOf(points: LinePoints): Float32Array {
  if (typeof points !== 'object' || !points || !('length' in points || 'attributes' in points))
    throw new TypeError(`Give a list of points or a geometry, not ${describe(points)}.`);
  const numbers: unknown[] = [];
  if ('length' in points) {
    for (let at = 0; at < points.length; at++) checkCount(numbers.push(...partsOf(points[at])) / 3);
  } else {
    const { position } = points.attributes;
    checkCount(position?.count ?? 0);
    for (let at = 0; at < (position?.count ?? 0); at++)
      numbers.push(
        position.getX(at),
        position.getY(at),
        position.itemSize > 2 ? position.getZ(at) : 0,
      );
  }
  if (numbers.length % 3 !== 0)
    throw new RangeError(`It has ${numbers.length} numbers. Give 3 for each point.`);
  const bad = numbers.findIndex((part) => typeof part !== 'number' || !(Math.abs(part) <= 1e15));
  if (bad >= 0)
    throw new RangeError(
      `Point ${Math.floor(bad / 3)} has ${describe(numbers[bad])}. Give finite numbers.`,
    );
  return new Float32Array(numbers as number[]);
}
