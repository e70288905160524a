import type { Round } from '../../../core/geometry/circles.js';
import { isRound, type Point, POSITION, TOUCHES } from '../../../core/geometry/figures.js';
import { positionFor } from '../../../core/geometry/gliding.js';
import type { Line } from '../../../core/geometry/lines.js';
import { tangentAt, tangentFrom } from '../../../core/geometry/tangents.js';
import type { Track } from '../../../core/geometry/track.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GeoLineNode } from '../internal/line-node.js';
import {
  POINT,
  POINT_OR_NUMBER,
  type Reference,
  reference,
  TRACK,
} from '../internal/references.js';

/**
 * The line that touches a circle, a graph or a curve: at a point of it, or from a point outside.
 */
@tag('geo-tangent')
export class GeoTangent extends GeoLineNode {
  /** The figure that it touches. A glider in `at` makes this needless. */
  @reference(TRACK, { optional: true }) to?: Reference<Track | undefined>;
  /** Where it touches: a point, or a position such as an x on a graph. */
  @reference(POINT_OR_NUMBER, { optional: true }) at?: Reference<Point | number | undefined>;
  /** A point outside a circle that it comes from, in place of `at`. */
  @reference(POINT, { optional: true }) passesThrough?: Reference<Point | undefined>;
  /** Which of the two tangents from a point: 0 passes the centre on the left, 1 on the right. */
  @number({ default: 0, min: 0, max: 1, integer: true }) index?: Live<number>;

  protected construct({ to, at, passesThrough }: Inputs<this>): Line | undefined {
    const glider = typeof at === 'object' && POSITION in at ? at : undefined;
    const glidedOn = glider?.[TOUCHES]?.[0];
    const track = to ?? glidedOn;
    let problem;
    if (!track) problem = 'Set to, or give a glider in at.';
    else if (at === undefined && !isRound(track))
      problem = 'Only a circle has tangents from outside. Set at.';
    this.attributeStore.report(
      'target',
      this.requireOneOf('at', 'passesThrough') ? problem : undefined,
    );
    if (!track || problem) return undefined;
    if (at === undefined)
      return passesThrough && tangentFrom(passesThrough, track as Round, this.inputs.index);
    const position =
      typeof at === 'number' ? at : track === glidedOn ? at[POSITION] : positionFor(track, at);
    return position === undefined
      ? undefined
      : tangentAt(track, position, track === glidedOn ? glider : undefined);
  }
}
