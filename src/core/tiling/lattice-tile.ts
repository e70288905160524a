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
 * A tile for covering an area, of about `cells` cells at most. Browsers paint a tile once and
 * resample it, so it is only sharp if it is a whole number of device pixels and has no shift. Where
 * no such block exists, it is an exact one that leans as little as it can.
 */
export function tileOf(lattice: Lattice, area: Area, pixelsPerUnit: number, cells: number): Tile {
  const { spacing, spacingBetweenRows, stagger } = lattice;
  const pixel = 1 / pixelsPerUnit;

  function sharpSide(step: number, shift: number, extent: number, longest: number, most: number) {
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

  const across = sharpSide(spacing, 0, area.width, MAX_WIDTH, Math.sqrt(cells));
  const width = across || Math.min(spacing, area.width);
  const mostRows = cells / Math.ceil(width / spacing + 2);
  const height = sharpSide(spacingBetweenRows, stagger, area.height, MAX_HEIGHT, mostRows);
  if (height || spacingBetweenRows >= area.height)
    return { width, height: height || area.height, shift: 0 };

  const leanOf = (rows: number) => Math.abs(remainder(rows * stagger, spacing)) / rows;
  const tallest = Math.min(mostRows, (MAX_HEIGHT * pixel) / spacingBetweenRows);
  let best = 1;
  for (let rows = 2; rows <= tallest; rows++) if (leanOf(rows) < leanOf(best) - 1e-9) best = rows;
  const shift = leanOf(best) < 1e-9 ? 0 : remainder(best * stagger, spacing);
  // A tile that leans must repeat across, which one that is cut to the area does not.
  const isCut = shift !== 0 && width >= area.width;
  return { width: isCut ? spacing : width, height: best * spacingBetweenRows, shift };
}
