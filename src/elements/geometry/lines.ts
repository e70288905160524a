import type { Point } from '../../core/geometry/figures.js';
import { join, type Line, lineAlong, perpendicularBisector } from '../../core/geometry/lines.js';
import { leftOf } from '../../core/geometry/vectors.js';
import type { Inputs } from '../base/attributes/declaration.js';
import { svgElement } from '../base/svg.js';
import { GeoLineNode } from './line-node.js';
import { LINE, POINT, type Reference, reference } from './references.js';

/** A straight figure that two points decide. */
export abstract class GeoTwoPointLine extends GeoLineNode {
  /** The first point: a name, or coordinates such as `(1, 2)`. */
  @reference(POINT) start?: Reference<Point>;
  /** The second point. */
  @reference(POINT) end?: Reference<Point>;
}

/**
 * The endless line through two points.
 * @tag geo-line
 */
export class GeoLine extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end);
  }
}

/**
 * The segment between two points.
 * @tag geo-segment
 */
export class GeoSegment extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end, 'segment');
  }
}

/**
 * The ray from one point through another.
 * @tag geo-ray
 */
export class GeoRay extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end, 'ray');
  }
}

/**
 * An arrow from one point to another.
 * @tag geo-vector
 */
export class GeoVector extends GeoTwoPointLine {
  protected override createMark(): SVGGraphicsElement {
    return svgElement('path');
  }

  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end, 'vector');
  }
}

/**
 * The line of all points that are as far from one point as from another.
 * @tag geo-perpendicular-bisector
 */
export class GeoPerpendicularBisector extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return perpendicularBisector(start, end);
  }
}

/**
 * The line through a point that is parallel to another.
 * @tag geo-parallel-line
 */
export class GeoParallelLine extends GeoLineNode {
  /** The line, segment, ray or vector that gives the direction. */
  @reference(LINE) parallelTo?: Reference<Line>;
  /** The point that it goes through. */
  @reference(POINT) passesThrough?: Reference<Point>;

  protected construct({ parallelTo, passesThrough }: Inputs<this>): Line | undefined {
    return lineAlong(passesThrough, parallelTo.direction);
  }
}

/**
 * The line through a point that is at right angles to another.
 * @tag geo-perpendicular-line
 */
export class GeoPerpendicularLine extends GeoLineNode {
  /** The line, segment, ray or vector that it is at right angles to. */
  @reference(LINE) perpendicularTo?: Reference<Line>;
  /** The point that it goes through. */
  @reference(POINT) passesThrough?: Reference<Point>;

  protected construct({ perpendicularTo, passesThrough }: Inputs<this>): Line | undefined {
    return lineAlong(passesThrough, leftOf(perpendicularTo.direction));
  }
}
