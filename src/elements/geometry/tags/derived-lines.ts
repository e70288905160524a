import { angleBisector, perpendicularBisector } from '../../../core/geometry/bisectors.js';
import type { Point } from '../../../core/geometry/figures.js';
import { type Line, lineAlong } from '../../../core/geometry/lines.js';
import { leftOf } from '../../../core/geometry/vectors.js';
import type { Inputs } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { GeoLineNode } from '../internal/line-node.js';
import { type References, references } from '../internal/reference-lists.js';
import { LINE, POINT, type Reference, reference } from '../internal/references.js';
import { GeoTwoPointLine } from './lines.js';

/** The line of all points that are as far from one point as from another. */
@tag('geo-perpendicular-bisector')
export class GeoPerpendicularBisector extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return perpendicularBisector(start, end);
  }
}

/** The line through a point that is parallel to another. */
@tag('geo-parallel-line')
export class GeoParallelLine extends GeoLineNode {
  /** The line, segment, ray or vector that gives the direction. */
  @reference(LINE) parallelTo?: Reference<Line>;
  /** The point that it goes through. */
  @reference(POINT) passesThrough?: Reference<Point>;

  protected construct({ parallelTo, passesThrough }: Inputs<this>): Line | undefined {
    return lineAlong(passesThrough, parallelTo.direction);
  }
}

/** The line through a point that is at right angles to another. */
@tag('geo-perpendicular-line')
export class GeoPerpendicularLine extends GeoLineNode {
  /** The line, segment, ray or vector that it is at right angles to. */
  @reference(LINE) perpendicularTo?: Reference<Line>;
  /** The point that it goes through. */
  @reference(POINT) passesThrough?: Reference<Point>;

  protected construct({ perpendicularTo, passesThrough }: Inputs<this>): Line | undefined {
    return lineAlong(passesThrough, leftOf(perpendicularTo.direction));
  }
}

/** The line that halves an angle. */
@tag('geo-angle-bisector')
export class GeoAngleBisector extends GeoLineNode {
  /** Three points, with the vertex in the middle. */
  @references(POINT, 3) points?: References<Point>;

  protected construct({ points }: Inputs<this>): Line | undefined {
    return angleBisector(points);
  }
}
