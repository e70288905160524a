import type { Point } from '../../core/geometry/figures.js';
import { centroid, untangled } from '../../core/geometry/polygons.js';
import { circumcircle, incircle, orthocenter } from '../../core/geometry/triangles.js';
import { between } from '../../core/geometry/vectors.js';
import type { Inputs } from '../base/attributes/declaration.js';
import { GeoPointNode } from './point-node.js';
import {
  POINT,
  type Reference,
  reference,
  type References,
  references,
  vertexList,
} from './references.js';

/**
 * The point halfway between two points.
 * @tag geo-midpoint
 */
export class GeoMidpoint extends GeoPointNode {
  /** The first point: a name, or coordinates such as `(1, 2)`. */
  @reference(POINT) start?: Reference<Point>;
  /** The second point. */
  @reference(POINT) end?: Reference<Point>;

  protected construct({ start, end }: Inputs<this>): Point {
    return between(start, end);
  }
}

/**
 * The centre of mass of a triangle, or of any polygon.
 * @tag geo-centroid
 */
export class GeoCentroid extends GeoPointNode {
  /** The corners, with spaces between. */
  @vertexList(2) points?: References<Point>;

  protected construct({ points }: Inputs<this>): Point {
    return centroid(untangled(points));
  }
}

/** A centre that a triangle has unless its corners are in one line. */
export abstract class GeoTriangleCenter extends GeoPointNode {
  /** The three corners, with spaces between. */
  @references(POINT, 3) points?: References<Point>;
}

/**
 * Where the angle bisectors of a triangle meet.
 * @tag geo-incenter
 */
export class GeoIncenter extends GeoTriangleCenter {
  protected construct({ points }: Inputs<this>): Point | undefined {
    return incircle(points)?.center;
  }
}

/**
 * The centre of the circle through three points.
 * @tag geo-circumcenter
 */
export class GeoCircumcenter extends GeoTriangleCenter {
  protected construct({ points }: Inputs<this>): Point | undefined {
    return circumcircle(points)?.center;
  }
}

/**
 * Where the altitudes of a triangle meet.
 * @tag geo-orthocenter
 */
export class GeoOrthocenter extends GeoTriangleCenter {
  protected construct({ points }: Inputs<this>): Point | undefined {
    return orthocenter(points);
  }
}
