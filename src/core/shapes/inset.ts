import { linesPath } from '../path/lines.js';
import type { Path, Point } from '../path/segment.js';

/** What is left of a convex polygon where `depth` is 0 or more. */
function cut(points: Point[], depth: (point: Point) => number): Point[] {
  return points.flatMap((point, index): Point[] => {
    const next = points[(index + 1) % points.length];
    const [here, there] = [depth(point), depth(next)];
    const kept = here >= 0 ? [point] : [];
    if (here * there >= 0) return kept;
    const share = here / (here - there);
    const between = (axis: number) => point[axis] + (next[axis] - point[axis]) * share;
    return [...kept, [between(0), between(1)]];
  });
}

/** The work grows with the square of the count, and a polygon with more is as good as round. */
const MAX_EDGES = 64;

/** Moves each edge of a convex polygon inwards. Gives `undefined` for any other path. */
export function insetPolygon(path: Path, distance: number): Path | undefined {
  const isPolygon = path.slice(1).every(({ type }) => type === 'L' || type === 'Z');
  if (!isPolygon || path.length > MAX_EDGES) return undefined;
  const corners = path.map(({ x, y }): Point => [x, y]);
  let inset = path.at(-1)?.type === 'Z' ? corners.slice(0, -1) : corners;
  for (const [index, [x, y]] of corners.entries()) {
    const [nextX, nextY] = corners[(index + 1) % corners.length];
    const length = Math.hypot(nextX - x, nextY - y);
    if (length < 1e-6) continue;
    const side = (point: Point) =>
      ((nextX - x) * (point[1] - y) - (nextY - y) * (point[0] - x)) / length;
    const isOn = (sign: number) => corners.every((corner) => sign * side(corner) > -1e-6);
    const inwards = [1, -1].find(isOn);
    if (!inwards) return undefined;
    inset = cut(inset, (point) => inwards * side(point) - distance);
  }
  return linesPath(inset);
}
