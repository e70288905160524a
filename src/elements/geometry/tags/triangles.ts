import type { Circle } from '../../../core/geometry/circles.js';
import type { Point } from '../../../core/geometry/figures.js';
import { circumcircle, incircle, orthocenter } from '../../../core/geometry/triangles.js';
import type { Inputs } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { GeoNode } from '../internal/geo-node.js';
import { GeoPointNode } from '../internal/point-node.js';
import { type References, references } from '../internal/reference-lists.js';
import { POINT } from '../internal/references.js';

/** A centre that a triangle has unless its corners are in one line. */
export abstract class GeoTriangleCenter extends GeoPointNode {
  /** The three corners, with spaces between. */
  @references(POINT, 3) points?: References<Point>;
}

/** Where the angle bisectors of a triangle meet. */
@tag('geo-incenter')
export class GeoIncenter extends GeoTriangleCenter {
  protected construct({ points }: Inputs<this>): Point | undefined {
    return incircle(points)?.center;
  }
}

/** The centre of the circle through three points. */
@tag('geo-circumcenter')
export class GeoCircumcenter extends GeoTriangleCenter {
  protected construct({ points }: Inputs<this>): Point | undefined {
    return circumcircle(points)?.center;
  }
}

/** Where the altitudes of a triangle meet. */
@tag('geo-orthocenter')
export class GeoOrthocenter extends GeoTriangleCenter {
  protected construct({ points }: Inputs<this>): Point | undefined {
    return orthocenter(points);
  }
}

/** A circle that a triangle has unless its corners are in one line. */
export abstract class GeoTriangleCircle extends GeoNode<Circle> {
  /** The three corners, with spaces between. */
  @references(POINT, 3) points?: References<Point>;
}

/** The circle that touches the three sides of a triangle. */
@tag('geo-incircle')
export class GeoIncircle extends GeoTriangleCircle {
  protected construct({ points }: Inputs<this>): Circle | undefined {
    return incircle(points);
  }
}

/** The circle through three points. */
@tag('geo-circumcircle')
export class GeoCircumcircle extends GeoTriangleCircle {
  protected construct({ points }: Inputs<this>): Circle | undefined {
    return circumcircle(points);
  }
}
