import { pathBounds } from './bounds.js';
import { flattenPath } from './flatten.js';
import type { Path, Point } from './segment.js';

export type FillRule = 'nonzero' | 'evenodd';

/** Curves are followed to within this share of the path's size. */
const PRECISION = 1e-6;

/** How often the closed line through `points` winds round x, y; `NaN` when it passes through. */
export function windingNumber(points: readonly Point[], x: number, y: number): number {
  let winding = 0;
  let [x0, y0] = points[points.length - 1];
  for (const [x1, y1] of points) {
    if ((y0 - y) * (y1 - y) <= 0) {
      const side = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
      if (side === 0 && (x0 - x) * (x1 - x) <= 0) return NaN;
      if (y0 <= y && y1 > y && side > 0) winding++;
      if (y1 <= y && y0 > y && side < 0) winding--;
    }
    x0 = x1;
    y0 = y1;
  }
  return winding;
}

/** Prepares a path for many tests of whether its fill covers a point. The edge counts as inside. */
export function fillTester(path: Path): (x: number, y: number, fillRule?: FillRule) => boolean {
  const { width, height } = pathBounds(path);
  const polylines = flattenPath(path, Math.max(width, height, 1e-30) * PRECISION);
  return (x, y, fillRule = 'nonzero') => {
    const winding = polylines.reduce((sum, { points }) => sum + windingNumber(points, x, y), 0);
    if (Number.isNaN(winding)) return true;
    return (fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
  };
}
