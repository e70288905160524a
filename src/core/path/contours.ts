import { pathBounds, type Bounds } from './bounds.js';
import { windingNumber } from './contains.js';
import { chainOf, type CubicChain } from './cubics.js';
import { subpathsOf, type Subpath } from './curve.js';
import { flattenPath } from './flatten.js';
import { distanceBetween, type Path, type Point } from './segment.js';

/** A subpath, with the subpaths that lie directly inside it. */
export interface Contour {
  readonly chain: CubicChain;
  /** How many of the chain's curves are straight. */
  readonly lineCount: number;
  readonly points: Point[];
  readonly bounds: Bounds;
  readonly center: Point;
  /** Positive when clockwise on screen, 0 for a straight line. */
  readonly area: number;
  /** Whether it ends in a Z. */
  readonly closed: boolean;
  /** Whether it ends where it starts, with or without a Z. */
  readonly isLoop: boolean;
  readonly children: Contour[];
}

const MAX_CONTOURS = 1000;

function areaOf(points: Point[]): number {
  const [x, y] = points[0];
  return points.reduce((sum, [x1, y1], index) => {
    const [x0, y0] = points.at(index - 1)!;
    return sum + ((x0 - x) * (y1 - y) - (x1 - x) * (y0 - y)) / 2;
  }, 0);
}

function contourOf({ start, curves, closed }: Subpath): Contour {
  const path = [start, ...curves.map((curve) => curve.segment)];
  const bounds = pathBounds(path);
  const size = Math.max(bounds.width, bounds.height, 1e-30);
  const [{ points }] = flattenPath(path, size / 500);
  const area = areaOf(points);
  const drawn = curves.filter(
    ({ segment, at }) => segment.type !== 'L' || distanceBetween(at(0), at(1)) > size * 1e-9,
  );
  return {
    chain: chainOf(points[0], drawn.length > 0 ? drawn : curves),
    lineCount: drawn.filter(({ segment }) => segment.type === 'L').length,
    points,
    bounds,
    center: [bounds.minX + bounds.width / 2, bounds.minY + bounds.height / 2],
    area: Math.abs(area) > size * size * 1e-9 ? area : 0,
    closed,
    isLoop: distanceBetween(points[0], points.at(-1)!) <= size * 1e-4,
    children: [],
  };
}

/** Whether a point is inside a contour or on its edge. */
export const windsAround = ({ points }: Contour, [x, y]: Point): boolean =>
  windingNumber(points, x, y) !== 0;

function encloses(outer: Contour, inner: Contour): boolean {
  const [a, b] = [outer.bounds, inner.bounds];
  const slack = Math.max(a.width, a.height) * 1e-3;
  const overhang = Math.max(a.minX - b.minX, a.minY - b.minY, b.maxX - a.maxX, b.maxY - a.maxY);
  if (outer.area === 0 || overhang > slack) return false;
  // A vote, since a hole may touch its outline.
  const stride = Math.ceil(inner.points.length / 9);
  const samples = inner.points.filter((_, index) => index % stride === 0);
  return samples.filter((point) => windsAround(outer, point)).length > samples.length / 2;
}

/** The outermost contours of a path, largest first. */
export function contoursOf(path: Path): Contour[] {
  const subpaths = subpathsOf(path).filter(({ curves }) => curves.length > 0);
  if (subpaths.length > MAX_CONTOURS) {
    throw new RangeError(`A morph takes at most ${MAX_CONTOURS} subpaths. Split the path up.`);
  }
  const contours = subpaths.map(contourOf).sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const roots: Contour[] = [];
  contours.forEach((contour, index) => {
    const parent = contours.findLast((other, at) => at < index && encloses(other, contour));
    (parent?.children ?? roots).push(contour);
  });
  return roots;
}
