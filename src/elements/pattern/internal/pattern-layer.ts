import { pathBounds } from '../../../core/path/bounds.js';
import type { Path, Point } from '../../../core/path/segment.js';
import { type Area, type Lattice, latticeSites } from '../../../core/tiling/lattice.js';
import type { ColorResolver } from '../../base/controllers/color-resolver.js';
import type { LookReader } from './style-reader.js';
import { type Look, outlineIn, paintOf, strokeReach } from './shape-style.js';
import { marksOf, motifOf, type Stamp, varyingLimit } from './marks.js';
import type { Layer, Paint } from './picture.js';

/** The shapes of a pattern, and how far beyond its area their centres are looked for. */
export type Shapes = Pick<Layer, 'motif' | 'marks' | 'isMosaic'> & { readonly reach: Point };

/** Shapes that grow with their index push the edge out each time that it is looked for. */
const MAX_ROUNDS = 3;

const halves = new WeakMap<Path, Point>();

/** How far a shape reaches from its centre. If it `turns`, that is at any angle, so it holds still. */
function reachOf(look: Look, paint: Paint, turns: boolean): Point {
  const { path, aspectRatio } = outlineIn(look);
  if (!halves.has(path)) {
    const { minX, minY, maxX, maxY } = pathBounds(path);
    halves.set(path, [Math.max(0.5 - minX, maxX - 0.5), Math.max(0.5 - minY, maxY - 0.5)]);
  }
  const { width, height = width / aspectRatio } = look;
  const [across, down] = [width * halves.get(path)![0], height * halves.get(path)![1]];
  const radius = turns || look.rotate ? Math.hypot(across, down) : 0;
  return [(radius || across) + strokeReach(paint), (radius || down) + strokeReach(paint)];
}

/** Works out what a pattern draws over an area. Throws if that is past a limit. */
export function shapesOf(
  looks: LookReader,
  lattice: Lattice,
  area: Area,
  colors: ColorResolver,
): Shapes {
  const { common, turns } = looks;
  if (!looks.varies) {
    const paint = paintOf(common, colors);
    return { motif: motifOf(common, paint, lattice), reach: reachOf(common, paint, turns) };
  }
  const cell = [lattice.spacing, lattice.spacingBetweenRows];
  let reach: Point = [cell[0], cell[1]];
  for (let round = 1; ; round++) {
    const stamps: Stamp[] = [];
    let [across, down] = reach;
    let load = 0;
    for (const [index, site] of latticeSites(
      lattice,
      area,
      reach,
      varyingLimit(common),
    ).entries()) {
      const look = looks.at(site, index);
      if (!look) continue;
      // Each shape may bring a path of its own.
      if ((load += 1 / varyingLimit(look, Infinity)) > 1.01)
        throw new RangeError('The paths are too long for so many shapes. Give a wider spacing.');
      const paint = paintOf(look, colors);
      const [x, y] = reachOf(look, paint, turns);
      [across, down] = [Math.max(across, x), Math.max(down, y)];
      stamps.push({ site, look, paint });
    }
    if (round === MAX_ROUNDS || (across <= reach[0] + 1e-6 && down <= reach[1] + 1e-6))
      return { ...marksOf(stamps, lattice), reach };
    reach = [
      Math.ceil(across / cell[0] - 1e-9) * cell[0],
      Math.ceil(down / cell[1] - 1e-9) * cell[1],
    ];
  }
}
