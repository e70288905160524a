import { describe } from '../text.js';

/** Where a cell starts, as CSS grid lines from 1, and what it looks like there. */
export interface CellPlace {
  row: number;
  column: number;
  /** The name of a shape. */
  shape?: string;
  /** Another name for `shape`. */
  sref?: string;
  /** Degrees, clockwise. */
  rotate?: number;
}

/** Places the cell with that index. */
export type LayoutFunction = (index: number) => CellPlace;

/** A layout function that also knows the grid that it needs. */
export interface GridLayout extends LayoutFunction {
  /** A value for `grid-template-columns`. */
  readonly cellColumns: string;
  /** A value for `grid-auto-rows`. */
  readonly autoRows: string;
  /** How many columns and rows a cell spans. */
  readonly cellSize: readonly [columns: number, rows: number];
  /** Width over height of a cell's box. */
  readonly cellRatio: number;
}

/** Browsers cut a grid off at about ten times as many tracks. */
export const MAX_COLUMNS = 1000;

interface Tiling {
  shape: string;
  place(row: number, column: number): CellPlace;
  cellColumns(count: number): string;
  autoRows?: string;
  cellSize: GridLayout['cellSize'];
  cellRatio: number;
  /** How many cells fit across a width that is given in cell widths. */
  fitting(width: number): number;
}

const FLAT = 2 / Math.sqrt(3);
const equal = (count: number) => `repeat(${count}, 1fr)`;

const TILINGS = {
  hexagon: {
    shape: 'hexagon',
    place: (r, c) => ({ row: 2 * r + 1 + (c % 2), column: 2 * c + 1 }),
    cellColumns: (count) => `repeat(${count}, 1fr 2fr) 1fr`,
    cellSize: [3, 2],
    cellRatio: FLAT,
    fitting: (width) => (4 * width - 1) / 3,
  },
  'hexagon-pointy': {
    shape: 'hexagon',
    place: (r, c) => ({ row: 2 * r + 1, column: 2 * c + 1 + (r % 2), rotate: 30 }),
    cellColumns: (count) => equal(2 * count + 1),
    autoRows: '1fr 2fr',
    cellSize: [2, 3],
    cellRatio: 1 / FLAT,
    fitting: (width) => width - 0.5,
  },
  diamond: {
    shape: 'diamond',
    place: (r, c) => ({ row: 2 * r + 1 + (c % 2), column: c + 1 }),
    cellColumns: (count) => equal(count + 1),
    cellSize: [2, 2],
    cellRatio: 1,
    fitting: (width) => 2 * width - 1,
  },
  triangle: {
    shape: 'triangle',
    place: (r, c) => ({ row: 2 * r + 1, column: c + 1, rotate: ((r + c) % 2) * 180 }),
    cellColumns: (count) => equal(count + 1),
    cellSize: [2, 2],
    cellRatio: FLAT,
    fitting: (width) => 2 * width - 1,
  },
  'triangle-vertical': {
    shape: 'triangle',
    place: (r, c) => ({ row: r + 1, column: 2 * c + 1, rotate: 90 + ((r + c) % 2) * 180 }),
    cellColumns: (count) => equal(2 * count),
    cellSize: [2, 2],
    cellRatio: 1 / FLAT,
    fitting: (width) => width,
  },
} satisfies Record<string, Tiling>;

export type GridLayoutName = keyof typeof TILINGS;
export const GRID_LAYOUTS = Object.keys(TILINGS) as GridLayoutName[];

/** The layout of that name for `columns` cells in a row, with its own shape unless one is named. */
export function gridLayout(name: GridLayoutName, columns: number, shape?: string): GridLayout {
  if (!(Number.isInteger(columns) && columns >= 1 && columns <= MAX_COLUMNS)) {
    throw new RangeError(
      `There cannot be ${describe(columns)} columns. Give a whole number from 1 to ${MAX_COLUMNS}.`,
    );
  }
  const tiling: Tiling = TILINGS[name];
  const { autoRows = '1fr', cellSize, cellRatio } = tiling;
  const place: LayoutFunction = (index) => ({
    ...tiling.place(Math.floor(index / columns), index % columns),
    shape: shape ?? tiling.shape,
  });
  const cellColumns = tiling.cellColumns(columns);
  return Object.assign(place, { cellColumns, autoRows, cellSize, cellRatio });
}

/** The most columns that leave each cell at least `cellWidth` wide. */
export function columnsThatFit(name: GridLayoutName, width: number, cellWidth: number): number {
  const count = Math.floor(TILINGS[name].fitting(width / cellWidth) + 1e-3);
  return Math.max(1, Math.min(MAX_COLUMNS, count));
}
