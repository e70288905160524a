import { pathBounds } from '../path/bounds.js';
import { flattenPath } from '../path/flatten.js';
import type { Path } from '../path/segment.js';
import { type Lattice, remainder } from './lattice.js';

/** How the copies of a shape on a lattice meet. */
export type Contact = 'apart' | 'touching' | 'overlapping';

type Span = readonly [left: number, right: number, winding: number];

/** A prime, so that no level falls on an edge at a half, a third or a fifth of the height. */
const STEPS = 37;
/** A longer path is not looked into, and gets the answer that is always safe. */
const MAX_SEGMENTS = 500;

/** Cuts a path along horizontal lines. */
function scan(path: Path) {
  const { minY, width, height } = pathBounds(path);
  const tolerance = Math.max(Math.min(width, height) / 400, Math.max(width, height) / 1e5, 1e-6);
  const lines = flattenPath(path, tolerance / 2);

  function spansAt(y: number): Span[] {
    const crossings = [];
    for (const { points } of lines) {
      for (const [index, [x1, y1]] of points.entries()) {
        const [x0, y0] = points.at(index - 1)!;
        if (y0 > y !== y1 > y)
          crossings.push([x0 + ((y - y0) / (y1 - y0)) * (x1 - x0), Math.sign(y1 - y0)]);
      }
    }
    let winding = 0;
    return crossings
      .sort(([a], [b]) => a - b)
      .flatMap(([x, turn], index, all) => {
        winding += turn;
        return winding ? [[x, all[index + 1][0], winding] as const] : [];
      });
  }

  const levels = Array.from(
    { length: STEPS + 1 },
    (_, step) => minY + tolerance + ((height - 2 * tolerance) * step) / STEPS,
  );
  return { spansAt, levels, tolerance, minY };
}

/** False if two parts of a path turn opposite ways, and so would cancel where copies overlap. */
export function windsOneWay(path: Path): boolean {
  if (path.length > MAX_SEGMENTS) return false;
  const { spansAt, levels, tolerance } = scan(path);
  const spans = levels.flatMap(spansAt).filter(([left, right]) => right - left > tolerance);
  return spans.every(([, , winding]) => winding * spans[0][2] > 0);
}

/** How the filled copies of a path meet when one is put on each point of a lattice. */
export function contactOf(path: Path, { spacing, spacingBetweenRows, stagger }: Lattice): Contact {
  if (path.length > MAX_SEGMENTS) return 'overlapping';
  const { spansAt, levels, tolerance, minY } = scan(path);
  let deepest = -Infinity;
  for (const y of levels) {
    const own = spansAt(y);
    for (let row = 0; y - row * spacingBetweenRows > minY; row++) {
      for (const other of row ? spansAt(y - row * spacingBetweenRows) : own) {
        for (const span of own) {
          const offset = (other[0] + other[1] - span[0] - span[1]) / 2 + row * stagger;
          // Within a row, a copy is never compared with itself.
          const isSelf = !row && Math.abs(offset) <= spacing / 2;
          const distance = isSelf ? spacing - Math.abs(offset) : remainder(offset, spacing);
          const depth = (other[1] - other[0] + span[1] - span[0]) / 2 - Math.abs(distance);
          if (depth > tolerance) return 'overlapping';
          deepest = Math.max(deepest, depth);
        }
      }
    }
  }
  return deepest > -tolerance ? 'touching' : 'apart';
}
