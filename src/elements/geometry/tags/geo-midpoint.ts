import type { Point } from '../../../core/geometry/figures.js';
import { between } from '../../../core/geometry/vectors.js';
import type { Inputs } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { GeoPointNode } from '../internal/point-node.js';
import { POINT, type Reference, reference } from '../internal/references.js';

/** The point halfway between two points. */
@tag('geo-midpoint')
export class GeoMidpoint extends GeoPointNode {
  /** The first point: a name, or coordinates such as `(1, 2)`. */
  @reference(POINT) start?: Reference<Point>;
  /** The second point. */
  @reference(POINT) end?: Reference<Point>;

  protected construct({ start, end }: Inputs<this>): Point {
    return between(start, end);
  }
}
