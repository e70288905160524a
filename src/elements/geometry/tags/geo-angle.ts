import { angleMarker, withinAngle } from '../../../core/geometry/angle-marker.js';
import { angleAt } from '../../../core/geometry/angles.js';
import type { Angle, Point } from '../../../core/geometry/figures.js';
import type { Anchor } from '../../../core/geometry/labels.js';
import { numeral } from '../../../core/geometry/ticks.js';
import { roundTo } from '../../../core/geometry/vectors.js';
import type { View } from '../../../core/geometry/view.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GeoNode } from '../internal/geo-node.js';
import { type References, references } from '../internal/reference-lists.js';
import { POINT } from '../internal/references.js';

/** Marks an angle and writes its size in degrees. A right angle gets a square. */
@tag('geo-angle')
export class GeoAngle extends GeoNode<Angle> {
  /** Three points, with the vertex in the middle. */
  @references(POINT, 3) points?: References<Point>;
  /** Measures counterclockwise from the first point to the last, up to 360°. */
  @boolean() directed?: Live<boolean>;
  /** The radius of the marker in px. */
  @number({ default: 26, min: 0, max: 1000 }) markerSize?: Live<number>;
  /** The most digits after the decimal point. */
  @number({ default: 1, min: 0, max: 10, integer: true }) digits?: Live<number>;
  /** Leaves the size out of the label. */
  @boolean() hideValue?: Live<boolean>;

  protected construct({ points }: Inputs<this>): Angle | undefined {
    return angleAt(points, this.inputs.directed);
  }

  protected override outlineFor(angle: Angle, view: View): string {
    return angleMarker(angle, view, this.inputs.markerSize);
  }

  protected override anchorFor(angle: Angle, view: View): Anchor {
    const sideways = Math.abs(Math.cos(angle.startAngle + angle.radians / 2));
    const room = 13 + sideways * (this.labelText(angle).length * 4 - 8);
    return withinAngle(angle, view, this.inputs.markerSize + room, 0.5);
  }

  protected override hasLabel(): boolean {
    return super.hasLabel() || !this.inputs.hideValue;
  }

  protected override labelText(angle: Angle): string {
    const { label, hideValue, digits } = this.inputs;
    const size = `${numeral(roundTo(angle.degrees, 10 ** -digits))}°`;
    return [label, !hideValue && size].filter(Boolean).join(' = ');
  }
}
