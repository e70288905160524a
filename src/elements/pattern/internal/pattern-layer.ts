import { pathBounds } from '../../../core/path/bounds.js';
import type { Path, Point } from '../../../core/path/segment.js';
import { type Area, type Lattice, latticePoints } from '../../../core/tiling/lattice.js';
import type { ColorResolver } from '../../base/controllers/color-resolver.js';
import { marksOf, motifOf, type PlacedShape, varyingLimit } from './marks.js';
import type { PatternLayer, PatternPaint } from './picture.js';
import { miterReach, outlineIn, paintOf, type ShapeStyle } from './shape-style.js';
import type { StyleReader } from './style-reader.js';

/** The shapes of a pattern, and how far beyond its area their centres are looked for. */
export type Shapes = Pick<PatternLayer, 'motif' | 'marks' | 'isMosaic'> & { readonly reach: Point };

/** Shapes that grow with their index push the edge out each time that it is looked for. */
const MAX_ROUNDS = 3;

const halves = new WeakMap<Path, Point>();

/** How far a shape reaches from its centre. If it `turns`, that is at any angle, so it holds still. */
function reachOf(style: ShapeStyle, paint: PatternPaint, turns: boolean): Point {
  const { path, aspectRatio } = outlineIn(style);
  if (!halves.has(path)) {
    const { minX, minY, maxX, maxY } = pathBounds(path);
    halves.set(path, [Math.max(0.5 - minX, maxX - 0.5), Math.max(0.5 - minY, maxY - 0.5)]);
  }
  const { width, height = width / aspectRatio } = style;
  const [across, down] = [width * halves.get(path)![0], height * halves.get(path)![1]];
  const radius = turns || style.rotate ? Math.hypot(across, down) : 0;
  return [(radius || across) + miterReach(paint), (radius || down) + miterReach(paint)];
}

/** Works out what a pattern draws over an area. Throws if that is past a limit. */
export function layerShapes(
  styles: StyleReader,
  lattice: Lattice,
  area: Area,
  colors: ColorResolver,
): Shapes {
  const { common, turns } = styles;
  if (!styles.varies) {
    const paint = paintOf(common, colors);
    return { motif: motifOf(common, paint, lattice), reach: reachOf(common, paint, turns) };
  }
  const cell = [lattice.spacing, lattice.spacingBetweenRows];
  let reach: Point = [cell[0], cell[1]];
  for (let round = 1; ; round++) {
    const shapes: PlacedShape[] = [];
    let [across, down] = reach;
    let load = 0;
    const centers = latticePoints(lattice, area, reach, varyingLimit(common));
    for (const [index, style] of styles.at(centers).entries()) {
      if (!style) continue;
      // Each shape may bring a path of its own.
      if ((load += 1 / varyingLimit(style, Infinity)) > 1.01)
        throw new RangeError('The paths are too long for so many shapes. Give a wider spacing.');
      const paint = paintOf(style, colors);
      const [x, y] = reachOf(style, paint, turns);
      [across, down] = [Math.max(across, x), Math.max(down, y)];
      shapes.push({ center: centers[index], style, paint });
    }
    if (round === MAX_ROUNDS || (across <= reach[0] + 1e-6 && down <= reach[1] + 1e-6))
      return { ...marksOf(shapes, lattice), reach };
    reach = [
      Math.ceil(across / cell[0] - 1e-9) * cell[0],
      Math.ceil(down / cell[1] - 1e-9) * cell[1],
    ];
  }
}
