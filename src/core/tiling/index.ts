import { gridLayout, type GridLayoutName } from './grid-layouts.js';

export type { CellPlace, GridLayout, GridLayoutName, LayoutFunction } from './grid-layouts.js';

const layoutOf = (name: GridLayoutName) => (columns: number, shape?: string) =>
  gridLayout(name, columns, shape);

/** Flat-topped hexagons, every other column half a cell lower. */
export const hexagonLayout = layoutOf('hexagon');
/** Hexagons that point up, every other row half a cell to the right. */
export const hexagonPointyLayout = layoutOf('hexagon-pointy');
/** Diamonds, every other column half a cell lower. */
export const diamondLayout = layoutOf('diamond');
/** Triangles that point up and down by turns. */
export const triangleLayout = layoutOf('triangle');
/** Triangles that point right and left by turns. */
export const triangleVerticalLayout = layoutOf('triangle-vertical');
