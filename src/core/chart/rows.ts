import type { Fields } from '../formula/scope.js';

/** Where a layout has room: the size of a chart or a plot. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !(value instanceof Date);

/** One own field of a datum, if it has fields. */
export const fieldOf = (datum: unknown, name: string): unknown =>
  isRecord(datum) && Object.hasOwn(datum, name) ? datum[name] : undefined;

/** A value in the form that is compared: two dates of one moment have the same key. */
export const keyOf = (value: unknown): unknown => (value instanceof Date ? Number(value) : value);

/**
 * What a layout gives for a row: the row's own fields under the layout's, and the row as `data`.
 * A group stays a list.
 */
export function laidOut<Layout extends object>(row: unknown, layout: Layout): Layout {
  if (Array.isArray(row)) return Object.assign([], row, layout, { data: row });
  return { ...(isRecord(row) ? row : undefined), ...layout, data: row };
}

/** The rows that share a key. */
export type Group<Row = unknown> = Row[] & { key: unknown; value?: number };

/** Groups in the order of their first rows. A row without a key is in none. */
export function groupRows<Row>(
  rows: readonly Row[],
  keyFor: (row: Row, index: number) => unknown,
): Group<Row>[] {
  const groups = new Map<unknown, Group<Row>>();
  rows.forEach((row, index) => {
    const key = keyFor(row, index);
    if (key == null) return;
    let group = groups.get(keyOf(key));
    if (!group) groups.set(keyOf(key), (group = Object.assign([], { key })));
    group.push(row);
  });
  return [...groups.values()];
}

/** Orders numbers and dates by size and text by the alphabet, with missing values last. */
export function compareValues(a: unknown, b: unknown): number {
  if (a == null || b == null) return Number(a == null) - Number(b == null);
  if (typeof a !== 'string' && typeof b !== 'string') return Number(a) - Number(b) || 0;
  return String(a).localeCompare(String(b), 'en', { numeric: true });
}
