import { linesPath, type Points, toPoints } from '../../../core/path/lines.js';
import { MAX_SIDES, polygonPath } from '../../../core/path/polygon.js';
import { roundCorners } from '../../../core/path/round.js';
import type { DrawnOutline } from '../../../core/picture/outline.js';
import { pathOutline } from '../../../core/picture/path-outline.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import type { Vector } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { ArtFigure } from '../internal/art-figure.js';
import { length } from '../internal/attributes.js';
import { points } from '../internal/points.js';

/** A polygon through points, or a regular one whose first corner points right. */
@tag('art-polygon')
export class ArtPolygon extends ArtFigure {
  /** Its corners, measured from x and y, as in `0 -40, 40 40, -40 40`. */
  @points() points?: Live<Vector | undefined, Points>;
  /** How many sides it has, if there are no `points`. A fraction leaves one short side. */
  @number({ min: 3, max: MAX_SIDES, default: 3 }) sides?: Live<number>;
  /** From its centre to each corner, if there are no `points`. */
  @length(50) radius?: Live<number>;
  /** How far from each corner rounding starts. */
  @length(0) cornerRadius?: Live<number>;

  protected override pointCount({ points, sides }: Inputs<this>): number {
    return points ? points.length / 2 : sides;
  }

  protected override createOutline({
    points,
    sides,
    radius,
    cornerRadius,
  }: Inputs<this>): DrawnOutline {
    return pathOutline(
      points
        ? roundCorners(linesPath(toPoints(points)), cornerRadius)
        : polygonPath(sides, { radius, cornerRadius }),
    );
  }
}
