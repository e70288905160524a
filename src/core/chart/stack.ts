import {
  stack,
  stackOffsetDiverging,
  stackOffsetExpand,
  stackOffsetNone,
  stackOffsetSilhouette,
  stackOffsetWiggle,
  stackOrderAppearance,
  stackOrderAscending,
  stackOrderDescending,
  stackOrderInsideOut,
  stackOrderNone,
  stackOrderReverse,
} from 'd3-shape';
import { isRecord } from './rows.js';

export const STACK_OFFSETS = {
  none: stackOffsetNone,
  expand: stackOffsetExpand,
  diverging: stackOffsetDiverging,
  silhouette: stackOffsetSilhouette,
  wiggle: stackOffsetWiggle,
};

export const STACK_ORDERS = {
  none: stackOrderNone,
  ascending: stackOrderAscending,
  descending: stackOrderDescending,
  'inside-out': stackOrderInsideOut,
  appearance: stackOrderAppearance,
  reverse: stackOrderReverse,
};

/** What one series has at one position. */
export interface StackCell {
  readonly row: unknown;
  readonly value: number | undefined;
}

/**
 * d3's series, one for each key, from the cells of each position. A point is `[y0, y1]` and has
 * those names too. Where the value is missing so are both ends, and what lies above closes up.
 */
export function stackSeries(
  keys: readonly unknown[],
  positions: readonly (readonly StackCell[])[],
  order: keyof typeof STACK_ORDERS,
  offset: keyof typeof STACK_OFFSETS,
) {
  const layout = stack<readonly StackCell[], number>()
    .keys(keys.map((_, index) => index))
    .value((cells, index) => cells[index].value ?? 0)
    .order(STACK_ORDERS[order])
    .offset(STACK_OFFSETS[offset]);
  return layout(positions).map((series, index) => {
    const key = keys[index];
    const points = series.map((point) => {
      const { row, value } = point.data[index];
      const [y0, y1] = value === undefined ? [] : point;
      return { ...(isRecord(row) && row), 0: y0, 1: y1, y0, y1, key, value, data: row };
    });
    return Object.assign(points, { key, index: series.index });
  });
}
