import { type Circle, type Point, TOUCHES } from '../../core/geometry/figures.js';
import { circumcircle, incircle } from '../../core/geometry/triangles.js';
import { distance } from '../../core/geometry/vectors.js';
import type { Inputs } from '../base/attributes/declaration.js';
import { GeoNode } from './geo-node.js';
import {
  POINT,
  POINT_OR_NUMBER,
  type Reference,
  reference,
  type References,
  references,
} from './references.js';

/**
 * A circle about a point.
 * @tag geo-circle
 */
export class GeoCircle extends GeoNode<Circle> {
  /** The centre: a name, or coordinates such as `(1, 2)`. */
  @reference(POINT) center?: Reference<Point>;
  /** A number, or a point that it goes through. There is no circle while it is below 0. */
  @reference(POINT_OR_NUMBER) radius?: Reference<Point | number>;

  protected construct({ center, radius }: Inputs<this>): Circle {
    if (typeof radius !== 'number')
      return { kind: 'circle', center, radius: distance(center, radius), [TOUCHES]: [radius] };
    // A formula may pass below zero, but a plain number there is a mistake.
    const isMistake = typeof this.radius !== 'function' && Number(this.radius) < 0;
    this.attributeStore.report('radius', isMistake ? 'Give 0 or more.' : undefined);
    return { kind: 'circle', center, radius };
  }
}

/** A circle that a triangle has unless its corners are in one line. */
export abstract class GeoTriangleCircle extends GeoNode<Circle> {
  /** The three corners, with spaces between. */
  @references(POINT, 3) points?: References<Point>;
}

/**
 * The circle that touches the three sides of a triangle.
 * @tag geo-incircle
 */
export class GeoIncircle extends GeoTriangleCircle {
  protected construct({ points }: Inputs<this>): Circle | undefined {
    return incircle(points);
  }
}

/**
 * The circle through three points.
 * @tag geo-circumcircle
 */
export class GeoCircumcircle extends GeoTriangleCircle {
  protected construct({ points }: Inputs<this>): Circle | undefined {
    return circumcircle(points);
  }
}
