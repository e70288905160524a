import { pathBounds } from '../path/bounds.js';
import { crossingsAt, flattenPath } from '../path/flatten.js';
import type { Path } from '../path/segment.js';
import { type Lattice, remainder } from './lattice.js';

/** How the copies of a shape on a lattice meet. */
export type Contact = 'apart' | 'touching' | 'overlapping';

type Span = readonly [left: number, right: number, winding: number];

/** A prime, so that no level falls on an edge at a half, a third or a fifth of the height. */
const STEPS = 37;
/** A longer path is not looked into, and gets the answer that is always safe. */
const MAX_SEGMENTS = 500;

/** In px. Where the copies fill the plane no edge shows, so it can be as much as renderers round by. */
const HAIR = 0.03;
const HIDDEN_HAIR = 0.25;

/** Cuts a path along horizontal lines. */
function scan(path: Path) {
  const { minY, width, height } = pathBounds(path);
  const tolerance = Math.max(Math.min(width, height) / 400, Math.max(width, height) / 1e5, 1e-6);
  const lines = flattenPath(path, tolerance / 2);

  function spansAt(y: number): Span[] {
    let winding = 0;
    return crossingsAt(lines, y).flatMap(([x, turn], index, all) => {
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

/** How different paths, each about 0, 0, can meet: judged by whether each keeps to its own cell. */
export function contactByCells(paths: readonly Path[], lattice: Lattice): Contact {
  let deepest = -Infinity;
  for (const path of paths) {
    const { minX, minY, maxX, maxY } = pathBounds(path);
    const across = Math.max(-minX, maxX) - lattice.spacing / 2;
    deepest = Math.max(deepest, across, Math.max(-minY, maxY) - lattice.spacingBetweenRows / 2);
    if (deepest > 1e-6) return 'overlapping';
  }
  return deepest > -1e-6 ? 'touching' : 'apart';
}

/**
 * Moves the edges of a polygon that touches its copies out by a hair; any other path stays as it
 * is. Renderers leave specks where edges lie exactly on each other, and none where they overlap.
 */
export function swell(path: Path, { spacing, spacingBetweenRows }: Lattice): Path {
  const corners = path.slice(0, -1);
  if (path.at(-1)?.type !== 'Z' || corners.slice(1).some(({ type }) => type !== 'L')) return path;
  const edges = corners.map(({ x, y }, index) => {
    const [dx, dy] = [path[index + 1].x - x, path[index + 1].y - y];
    const length = Math.hypot(dx, dy) || 1;
    return { x: dx / length, y: dy / length, area: x * dy - y * dx };
  });
  const area = edges.reduce((sum, edge) => sum + edge.area, 0) / 2;
  const fillsPlane = Math.abs(area) > 0.999 * spacing * spacingBetweenRows;
  const hair = Math.min(1, Math.sqrt(Math.abs(area)) / 8) * (fillsPlane ? HIDDEN_HAIR : HAIR);
  const outward = Math.sign(area) * hair;
  return path.map((segment, index) => {
    const [a, b] = [edges.at(index - 1)!, edges[index % edges.length]];
    const miter = outward / Math.max(0.2, 1 + a.x * b.x + a.y * b.y);
    return { ...segment, x: segment.x + (a.y + b.y) * miter, y: segment.y - (a.x + b.x) * miter };
  });
}
