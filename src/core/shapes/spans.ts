import type { Polyline } from '../path/flatten.js';

export type Span = readonly [left: number, right: number];

/** The stretches of a horizontal line that lie in the fill of some polylines, from left to right. */
export function spansAt(polylines: readonly Polyline[], y: number): Span[] {
  const crossings: [x: number, direction: number][] = [];
  for (const { points } of polylines) {
    for (const [index, [x1, y1]] of points.entries()) {
      const [x2, y2] = points[(index + 1) % points.length];
      if (y1 <= y !== y2 <= y)
        crossings.push([x1 + ((y - y1) / (y2 - y1)) * (x2 - x1), Math.sign(y2 - y1)]);
    }
  }
  const spans: Span[] = [];
  let [winding, start] = [0, 0];
  for (const [x, direction] of crossings.sort(([a], [b]) => a - b)) {
    if (winding === 0) start = x;
    winding += direction;
    if (winding === 0) spans.push([start, x]);
  }
  return spans;
}
