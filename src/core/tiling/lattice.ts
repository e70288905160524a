import type { Point } from '../path/segment.js';

export const PATTERN_LAYOUTS = ['square', 'diagonal', 'triangular'] as const;
export type PatternLayout = (typeof PATTERN_LAYOUTS)[number];

/** Rows of evenly spaced points that go on for ever. */
export interface Lattice {
  readonly spacing: number;
  readonly spacingBetweenRows: number;
  /** How far each row lies to the right of the one above. */
  readonly stagger: number;
  /** The point in row 0 and column 0. */
  readonly start: Point;
}

export interface LatticeOptions extends Partial<Lattice> {
  readonly spacing: number;
  readonly layout?: PatternLayout;
}

/** One point of a lattice. Rows and columns count from `start`, and are negative before it. */
export interface LatticePoint {
  readonly x: number;
  readonly y: number;
  readonly row: number;
  readonly column: number;
}

/** The box from 0, 0 to `width`, `height`. */
export interface Area {
  readonly width: number;
  readonly height: number;
}

/** A finer lattice cannot be seen, and its numbers would be lost in printing. */
const MIN_SPACING = 0.01;
const MAX_SITES = 1_000_000;

const ROW_HEIGHTS = { square: 1, diagonal: 0.5, triangular: Math.sqrt(3) / 2 };

/** Fills in what the layout implies. Throws unless both spacings are usable. */
export function createLattice({
  spacing,
  layout = 'square',
  spacingBetweenRows = spacing * ROW_HEIGHTS[layout],
  stagger = layout === 'square' ? 0 : spacing / 2,
  start = [spacing / 2, spacing / 2],
}: LatticeOptions): Lattice {
  const least = Math.min(spacing, spacingBetweenRows);
  if (!(least >= MIN_SPACING)) {
    throw new RangeError(
      `The shapes are ${least} apart. Give a spacing of ${MIN_SPACING} or more.`,
    );
  }
  if (!Number.isFinite(spacing + spacingBetweenRows + stagger + start[0] + start[1])) {
    throw new RangeError('A lattice needs finite numbers.');
  }
  return { spacing, spacingBetweenRows, stagger, start };
}

/** The first step, and the number of steps, that land in a length or within `reach` of its ends. */
function stepsOver(length: number, start: number, step: number, reach: number): Point {
  // Whole steps, so that shapes keep their numbers while their size changes a little.
  const margin = Math.max(1, Math.ceil(reach / step - 1e-9));
  const first = Math.floor(1e-9 - start / step) + 1 - margin;
  return [first, Math.ceil((length - start) / step - 1e-9) + margin - first];
}

/**
 * The points in an area, row by row, with those outside whose shapes could reach in by `reach`.
 * Throws, before any work, if there are more than `limit`.
 */
export function latticePoints(
  { spacing, spacingBetweenRows, stagger, start }: Lattice,
  { width, height }: Area,
  reach: Point = [0, 0],
  limit = MAX_SITES,
): LatticePoint[] {
  const [firstRow, rows] = stepsOver(height, start[1], spacingBetweenRows, reach[1]);
  const count = rows * stepsOver(width, start[0], spacing, reach[0])[1];
  if (!(count <= limit)) {
    throw new RangeError(
      `It takes ${count} shapes, and the limit is ${limit}. Give a wider spacing or smaller shapes.`,
    );
  }
  const sites = [];
  // Counted from 0, since a row's number can be too large to add 1 to.
  for (let down = 0; down < rows; down++) {
    const row = firstRow + down;
    const left = start[0] + row * stagger;
    const [first, columns] = stepsOver(width, left, spacing, reach[0]);
    for (let across = 0; across < Math.min(columns, count / rows + 1); across++) {
      const column = first + across;
      sites.push({
        x: left + column * spacing,
        y: start[1] + row * spacingBetweenRows,
        row,
        column,
      });
    }
  }
  return sites;
}

/** What is left of `value` after the nearest whole number of steps. */
export const remainder = (value: number, step: number): number =>
  value - step * Math.round(value / step);
