import { crossingsAt, type Polyline } from '../path/flatten.js';

export type Span = readonly [left: number, right: number];

/** The stretches of a horizontal line that lie in the fill of some polylines, from left to right. */
export function spansAt(polylines: readonly Polyline[], y: number): Span[] {
  const spans: Span[] = [];
  let [winding, start] = [0, 0];
  for (const [x, direction] of crossingsAt(polylines, y)) {
    if (winding === 0) start = x;
    winding += direction;
    if (winding === 0) spans.push([start, x]);
  }
  return spans;
}
