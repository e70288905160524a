import { controlsOf, subpathsOf, type BezierCurve } from './curve.js';
import { ellipseOf } from './ellipse.js';
import { checkPositive } from './limits.js';
import { distanceBetween, type Path, type Point } from './segment.js';

export interface Polyline {
  /** No point repeats the one before it, and a closed line does not repeat its first. */
  readonly points: Point[];
  readonly closed: boolean;
}

const MAX_POINTS = 5_000_000;

/** The largest second derivative: a chord over a step h strays at most bend · h² / 8. */
function bendOf({ from, segment }: BezierCurve): number {
  if (segment.type === 'A') {
    const { ux, uy, vx, vy, sweep } = ellipseOf(from, segment)!;
    return Math.max(Math.hypot(ux, uy), Math.hypot(vx, vy)) * sweep * sweep;
  }
  const xs = controlsOf(from, segment, 'x');
  const ys = controlsOf(from, segment, 'y');
  const degree = xs.length - 1;
  let bend = 0;
  for (let i = 1; i < degree; i++) {
    const kink = Math.hypot(xs[i - 1] - 2 * xs[i] + xs[i + 1], ys[i - 1] - 2 * ys[i] + ys[i + 1]);
    bend = Math.max(bend, kink * degree * (degree - 1));
  }
  return bend;
}

/** A polyline for each subpath that draws, nowhere further than `tolerance` from it. */
export function flattenPath(path: Path, tolerance: number): Polyline[] {
  checkPositive('tolerance', tolerance);
  const negligible = tolerance * 1e-6;
  let total = 0;
  return subpathsOf(path)
    .filter(({ curves }) => curves.length > 0)
    .map(({ start, curves, closed }) => {
      const points: Point[] = [[start.x, start.y]];
      for (const curve of curves) {
        const steps = Math.ceil(Math.sqrt(bendOf(curve) / (8 * tolerance))) || 1;
        total += steps;
        if (total > MAX_POINTS) {
          throw new RangeError(`The path needs over ${MAX_POINTS} points. Raise the tolerance.`);
        }
        for (let step = 1; step <= steps; step++) {
          const { x, y } = curve.segment;
          const point: Point = step < steps ? curve.at(step / steps) : [x, y];
          if (distanceBetween(point, points[points.length - 1]) > negligible) points.push(point);
        }
      }
      if (closed && points.length > 1) points.pop();
      return { points, closed };
    });
}

/** Where filled polylines cross a horizontal line, from left to right, and whether down (1) or up (-1). */
export function crossingsAt(
  polylines: readonly Polyline[],
  y: number,
): [x: number, turn: number][] {
  const crossings: [number, number][] = [];
  for (const { points } of polylines) {
    for (const [index, [x1, y1]] of points.entries()) {
      const [x0, y0] = points.at(index - 1)!;
      if (y0 > y !== y1 > y)
        crossings.push([x0 + ((y - y0) / (y1 - y0)) * (x1 - x0), Math.sign(y1 - y0)]);
    }
  }
  return crossings.sort(([a], [b]) => a - b);
}
