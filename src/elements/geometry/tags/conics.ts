import {
  type CentralConic,
  centralConic,
  type Parabola,
  parabola,
} from '../../../core/geometry/conics.js';
import type { Point } from '../../../core/geometry/figures.js';
import type { Line } from '../../../core/geometry/lines.js';
import { distance } from '../../../core/geometry/vectors.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GeoNode } from '../internal/geo-node.js';
import { type References, references } from '../internal/reference-lists.js';
import { LINE, POINT, type Reference, reference } from '../internal/references.js';

/** All points that are as far from a point as from a line. */
@tag('geo-parabola')
export class GeoParabola extends GeoNode<Parabola> {
  /** The focus. */
  @reference(POINT) focusPoint?: Reference<Point>;
  /** The line. A segment or a ray stands for the whole of its line. */
  @reference(LINE) directrix?: Reference<Line>;

  protected construct({ focusPoint, directrix }: Inputs<this>): Parabola | undefined {
    return parabola(focusPoint, directrix, this.view);
  }
}

/** A conic with two foci. */
export abstract class GeoCentralConic extends GeoNode<CentralConic> {
  /** The two foci, with a space between. */
  @references(POINT, 2) foci?: References<Point>;
  /** A point that it goes through. */
  @reference(POINT, { optional: true }) passesThrough?: Reference<Point | undefined>;
  /** The distance from its centre to a vertex, in place of `passes-through`. */
  @number({ mayNotExist: true }) semiMajorAxis?: Live<number | undefined>;

  protected abstract readonly isEllipse: boolean;

  protected construct({ foci, passesThrough }: Inputs<this>): CentralConic | undefined {
    this.requireOneOf('passesThrough', 'semiMajorAxis');
    const [first, second] = foci.map((focus) => distance(focus, passesThrough ?? focus));
    const axis = passesThrough
      ? Math.abs(this.isEllipse ? first + second : first - second) / 2
      : this.inputs.semiMajorAxis;
    return axis === undefined ? undefined : centralConic(this.isEllipse, foci, axis, this.view);
  }
}

/** All points whose distances from two foci have the same sum. */
@tag('geo-ellipse')
export class GeoEllipse extends GeoCentralConic {
  protected readonly isEllipse = true;
}

/** All points whose distances from two foci have the same difference. */
@tag('geo-hyperbola')
export class GeoHyperbola extends GeoCentralConic {
  protected readonly isEllipse = false;
}
