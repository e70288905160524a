import { Circle } from '../../../core/geometry/circles.js';
import type { Point } from '../../../core/geometry/figures.js';
import { distance } from '../../../core/geometry/vectors.js';
import type { Inputs } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { GeoNode } from '../internal/geo-node.js';
import { POINT, POINT_OR_NUMBER, type Reference, reference } from '../internal/references.js';

/** A circle about a point. */
@tag('geo-circle')
export class GeoCircle extends GeoNode<Circle> {
  /** The centre: a name, or coordinates such as `(1, 2)`. */
  @reference(POINT) center?: Reference<Point>;
  /** A number, or a point that it goes through. There is no circle while it is below 0. */
  @reference(POINT_OR_NUMBER) radius?: Reference<Point | number>;

  protected construct({ center, radius }: Inputs<this>): Circle {
    if (typeof radius !== 'number') return new Circle(center, distance(center, radius), [radius]);
    // A formula may pass below zero, but a plain number there is a mistake.
    const isMistake = typeof this.radius !== 'function' && Number(this.radius) < 0;
    this.attributeStore.report('radius', isMistake ? 'Give 0 or more.' : undefined);
    return new Circle(center, radius);
  }
}
