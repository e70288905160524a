import { shared } from '../shared.js';

/** A point that a formula makes is an array, as a list is. Only this tells `(1, 2)` from `[1, 2]`. */
const points = shared('formula-points', () => new WeakSet<object>());

export const AXES = ['x', 'y', 'z'];

export function asPoint<Item>(coordinates: Item[]): Item[] {
  points.add(coordinates);
  return coordinates;
}

export const isList = (value: unknown): value is readonly unknown[] =>
  Array.isArray(value) && !points.has(value);

/** The coordinates of `(1, 2)`, of a board's point, or of anything else with an x and a y. */
export function coordinatesOf(value: unknown): readonly unknown[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return points.has(value) ? value : undefined;
  const { x, y, z } = value as Record<string, unknown>;
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  return typeof z === 'number' ? [x, y, z] : [x, y];
}
