import { controlsOf, curveOf } from './curve.js';
import { ellipseExtremes, ellipseOf } from './ellipse.js';
import type { Path, Point, Position, Segment } from './segment.js';

export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly width: number;
  readonly height: number;
}

/** The values of t at which a Bézier curve turns back along one axis. */
function turningPoints(controls: number[]): number[] {
  const [p, q, r, s] = controls;
  if (controls.length === 3) return [(p - q) / (p - 2 * q + r)];
  const a = s - p + 3 * (q - r);
  const b = p - 2 * q + r;
  const c = q - p;
  // The roots of a t² + 2b t + c, in the form that stays accurate as a nears zero.
  const pivot = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
  return [pivot / a, c / pivot];
}

function extremes(from: Position, segment: Segment): Point[] {
  if (segment.type === 'A') {
    const ellipse = ellipseOf(from, segment);
    return ellipse ? ellipseExtremes(ellipse) : [];
  }
  if (segment.type !== 'C' && segment.type !== 'Q') return [];
  return (['x', 'y'] as const)
    .flatMap((axis) => turningPoints(controlsOf(from, segment, axis)))
    .filter((t) => t > 0 && t < 1)
    .map(curveOf(from, segment).at);
}

/** The exact box around what a path draws. One that draws nothing has a box of no size. */
export function pathBounds(path: Path): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (x: number, y: number) => {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  };
  path.forEach((segment, index) => {
    if (segment.type === 'M') return;
    const from = path[index - 1];
    include(from.x, from.y);
    include(segment.x, segment.y);
    for (const [x, y] of extremes(from, segment)) include(x, y);
  });
  if (minX > maxX) include(path.at(-1)?.x ?? 0, path.at(-1)?.y ?? 0);
  return { minX, minY, maxX, maxY, width: maxX - minX, height: maxY - minY };
}
