import { type Area, type Lattice, remainder } from './lattice.js';

/** A block of a lattice that repeats. Each row of tiles lies `shift` to the right of the last. */
export interface Tile extends Area {
  readonly shift: number;
}

/** How many device pixels a shape may be off its place at the far side of the area. */
const MAX_DRIFT = 0.1;
/** In device pixels. Browsers blur a tile of more than about four million. */
const MAX_WIDTH = 1400;
const MAX_HEIGHT = 2800;

/**
 * A tile for covering an area, of at most `most` cells each way. Browsers paint a tile once and
 * resample it, so it is only sharp if it is a whole number of device pixels and has no shift. Where
 * no such block exists, it is the smallest exact one.
 */
export function tileOf(lattice: Lattice, area: Area, pixelsPerUnit: number, most: number): Tile {
  const { spacing, spacingBetweenRows, stagger } = lattice;
  const pixel = 1 / pixelsPerUnit;

  function sharpSide(step: number, shift: number, extent: number, longest: number) {
    for (let count = 1; count <= most; count++) {
      const side = Math.min(count * step, extent);
      if (side > longest * pixel) break;
      if (side === extent) return Math.ceil(extent / pixel - 1e-6) * pixel;
      const excess = remainder(side, pixel);
      const error = Math.abs(excess) + Math.abs(remainder(count * shift, spacing));
      if (side >= pixel && (error * extent) / side < MAX_DRIFT * pixel) return side - excess;
    }
    return 0;
  }

  const width = sharpSide(spacing, 0, area.width, MAX_WIDTH) || Math.min(spacing, area.width);
  const height = sharpSide(spacingBetweenRows, stagger, area.height, MAX_HEIGHT);
  if (height || spacingBetweenRows >= area.height)
    return { width, height: height || area.height, shift: 0 };
  // Two rows of a half stagger need no shift, and so are resampled one way only.
  const rows = remainder(2 * stagger, spacing) === 0 ? 2 : 1;
  const shift = remainder(rows * stagger, spacing);
  return {
    width: shift && width >= area.width ? spacing : width,
    height: rows * spacingBetweenRows,
    shift,
  };
}
