import { Path as Hole, Shape, Vector2 } from 'three';
import { pathBounds } from '../path/bounds.js';
import { windingNumber } from '../path/contains.js';
import { flattenPath, type Polyline } from '../path/flatten.js';
import type { Path, Point } from '../path/segment.js';

const MAX_SUBPATHS = 1000;

export interface ShapeFit {
  /** The size to stretch the path's bounds to. With only one, the other keeps `aspectRatio`. */
  readonly width?: number;
  readonly height?: number;
  readonly aspectRatio?: number;
  /** About how many straight pieces stand for a quarter circle as large as the shape. */
  readonly curveSegments?: number;
}

const areaOf = (points: readonly Point[]) =>
  Math.abs(
    points.reduce((sum, [x, y], i) => sum + points.at(i - 1)![0] * y - x * points.at(i - 1)![1], 0),
  );

function encloses(outer: readonly Point[], inner: readonly Point[]): boolean {
  const stride = Math.ceil(inner.length / 9);
  const samples = inner.filter((_, index) => index % stride === 0);
  // A vote, since a hole may touch its outline.
  return samples.filter(([x, y]) => windingNumber(outer, x, y) !== 0).length > samples.length / 2;
}

function flatten(path: Path, curveSegments: number): Polyline[] {
  const { width, height } = pathBounds(path);
  return flattenPath(path, (Math.max(width, height) * 0.155) / curveSegments ** 2);
}

const pointCounts = new WeakMap<Path, { curveSegments: number; count: number }>();

/** How many points the shapes of a path have. It is kept, since each copy of a repeat asks. */
export function countPoints(path: Path, curveSegments = 12): number {
  const known = pointCounts.get(path);
  if (known?.curveSegments === curveSegments) return known.count;
  const { width, height } = pathBounds(path);
  const lines = width > 0 && height > 0 ? flatten(path, curveSegments) : [];
  const count = lines.reduce((sum, { points }) => sum + points.length, 0);
  pointCounts.set(path, { curveSegments, count });
  return count;
}

/**
 * A path as three.js shapes: centred, with y up, and by default 2 units on its longer side. A
 * subpath inside another is a hole, and one inside a hole is solid again.
 */
export function shapesOf(path: Path, fit: ShapeFit = {}): Shape[] {
  const bounds = pathBounds(path);
  if (!(bounds.width > 0 && bounds.height > 0))
    throw new RangeError('The path has no area. Give one that encloses something.');
  const { aspectRatio = bounds.width / bounds.height, curveSegments = 12 } = fit;
  const height = fit.height ?? (fit.width ?? 2 * Math.min(1, aspectRatio)) / aspectRatio;
  const width = fit.width ?? height * aspectRatio;
  const place = ([x, y]: Point) =>
    new Vector2(
      ((x - bounds.minX) / bounds.width - 0.5) * width,
      (0.5 - (y - bounds.minY) / bounds.height) * height,
    );

  const rings = flatten(path, curveSegments)
    .map(({ points }) => ({ points, area: areaOf(points), shape: undefined as Shape | undefined }))
    .filter(({ area }) => area > 0)
    .sort((a, b) => b.area - a.area);
  if (rings.length > MAX_SUBPATHS)
    throw new RangeError(`The path has over ${MAX_SUBPATHS} subpaths. Split it up.`);

  rings.forEach((ring, index) => {
    const around = rings.findLast((other, at) => at < index && encloses(other.points, ring.points));
    if (around?.shape) around.shape.holes.push(new Hole(ring.points.map(place)));
    else ring.shape = new Shape(ring.points.map(place));
  });
  return rings.flatMap(({ shape }) => shape ?? []);
}
