import { pathBounds } from '../path/bounds.js';
import { readCached, type CachedD, type UnversionedCachedD } from '../path/cached.js';
import { checkPositive } from '../path/limits.js';
import { linesPath, toPoints } from '../path/lines.js';
import { parsePath } from '../path/parse.js';
import type { Path } from '../path/segment.js';
import { ratioOf, toUnitBox } from '../path/unit-box.js';
import { describe } from '../text.js';

/** A shape with no size of its own, ready to be stretched over any box. */
export interface Outline {
  /** In the unit box, 0..1, with y down. */
  readonly path: Path;
  /** Width over height when it is not stretched. */
  readonly aspectRatio: number;
}

/** A path string, a polygon's flat list of coordinates, a `D`, a cached `D`, or an outline. */
export type ShapeSource =
  string | readonly number[] | { cached(): CachedD } | CachedD | UnversionedCachedD | Outline;

/** Stretches a path's exact bounds over the unit box. The ratio defaults to that of the bounds. */
export function outlineOf(path: Path, aspectRatio?: number): Outline {
  const bounds = pathBounds(path);
  return {
    path: toUnitBox(path, bounds),
    aspectRatio: checkPositive('aspectRatio', aspectRatio ?? ratioOf(bounds)),
  };
}

function isOutline(source: object): source is Outline {
  const { path } = source as Outline;
  if (!Array.isArray(path) || (path.length > 0 && path[0]?.type !== 'M')) return false;
  return path.every((segment) => Number.isFinite(segment?.x + segment?.y));
}

/** The outline of any shape source. Throws on bad data. */
export function toOutline(source: ShapeSource): Outline {
  if (typeof source === 'string') return outlineOf(parsePath(source));
  if (Array.isArray(source)) return outlineOf(linesPath(toPoints(source)));
  if (typeof source === 'object' && source !== null) {
    // A D is known by its stored form: that needs no import, and suits one from another copy.
    const item =
      'cached' in source && typeof source.cached === 'function' ? source.cached() : source;
    if ('d' in item) {
      const { path, aspectRatio, framed } = readCached(item);
      return framed ? { path, aspectRatio: aspectRatio ?? 1 } : outlineOf(path, aspectRatio);
    }
    if (isOutline(source)) {
      checkPositive('aspectRatio', source.aspectRatio);
      return source;
    }
  }
  throw new TypeError(
    `A shape cannot be made from ${describe(source)}. Give path data, a list of numbers or a D.`,
  );
}
