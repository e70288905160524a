import { Arc } from '../../../core/geometry/arcs.js';
import type { Point } from '../../../core/geometry/figures.js';
import {
  coincide,
  distance,
  heading,
  minus,
  modulo,
  TURN,
} from '../../../core/geometry/vectors.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GeoNode } from '../internal/geo-node.js';
import { POINT, type Reference, reference } from '../internal/references.js';

/** A part of a circle, counterclockwise from its start to its end. */
@tag('geo-arc')
export class GeoArc extends GeoNode<Arc> {
  /** The centre: a name, or coordinates such as `(1, 2)`. */
  @reference(POINT) center?: Reference<Point>;
  /** The point where it starts, which also gives the radius. */
  @reference(POINT, { optional: true }) start?: Reference<Point | undefined>;
  /** A point in the direction where it ends. */
  @reference(POINT, { optional: true }) end?: Reference<Point | undefined>;
  /** The radius, in place of the distance to `start`. */
  @number({ mayNotExist: true }) radius?: Live<number | undefined>;
  /** Where it starts if there is no `start`: radians, or as in `30deg`. */
  @number({ default: 0, mayNotExist: true }) startAngle?: Live<number>;
  /** Where it ends if there is no `end`. */
  @number({ mayNotExist: true }) endAngle?: Live<number | undefined>;

  protected readonly kind: Arc['kind'] = 'arc';

  protected construct({ center, start, end }: Inputs<this>): Arc | undefined {
    const angleTo = (point: Point) =>
      coincide(point, center) ? undefined : heading(minus(point, center));
    const radius = this.inputs.radius ?? (start && distance(center, start));
    const startAngle = start ? angleTo(start) : this.inputs.startAngle;
    const stop = end ? angleTo(end) : this.inputs.endAngle;
    const isSet = [this.requireOneOf('start', 'radius'), this.requireOneOf('end', 'endAngle')];
    if (
      isSet.includes(false) ||
      radius === undefined ||
      startAngle === undefined ||
      stop === undefined
    )
      return undefined;
    const sweep = !end && stop - startAngle >= TURN ? TURN : modulo(stop - startAngle, TURN);
    return new Arc(this.kind, center, radius, startAngle, startAngle + sweep);
  }
}

/** A slice of a disc: an arc and its two radii. */
@tag('geo-sector')
export class GeoSector extends GeoArc {
  protected override readonly kind = 'sector';
}
