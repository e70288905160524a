import { angleMarker, withinAngle } from '../../../core/geometry/angle-marker.js';
import { angleAt } from '../../../core/geometry/angles.js';
import type { Angle, Point } from '../../../core/geometry/figures.js';
import { type Anchor, LABEL_GAP } from '../../../core/geometry/labels.js';
import { numeral } from '../../../core/geometry/ticks.js';
import { roundTo } from '../../../core/geometry/vectors.js';
import type { View } from '../../../core/geometry/view.js';
import type { Size } from '../../../core/picture/display-list.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import type { Label } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { stripDelimiters } from '../../base/tex/source.js';
import type { FigureInstance } from '../internal/figure-instance.js';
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

  protected override anchorFor(
    angle: Angle,
    view: View,
    { label }: FigureInstance,
    math?: Size,
  ): Anchor {
    const direction = angle.startAngle + angle.radians / 2;
    const [sideways, upward] = [Math.cos(direction), Math.sin(direction)].map(Math.abs);
    const room = math
      ? LABEL_GAP + (sideways * math.width + upward * math.height) / 2
      : 13 + sideways * (this.labelFor(angle, label).text.length * 4 - 8);
    return withinAngle(angle, view, this.inputs.markerSize + room, 0.5);
  }

  protected override showsLabel(label: Label | undefined): boolean {
    return super.showsLabel(label) || !this.inputs.hideValue;
  }

  protected override labelFor(angle: Angle, label: Label | undefined): Label {
    const { hideValue, digits } = this.inputs;
    if (hideValue) return super.labelFor(angle, label);
    const size = `${numeral(roundTo(angle.degrees, 10 ** -digits))}°`;
    if (!label) return { text: size };
    const text = `${label.text} = ${size}`;
    if (!label.tex) return { text };
    const { tex, display } = stripDelimiters(label.tex);
    // The line break ends a comment.
    const equation = `{${tex}\n} = ${size}`;
    return { text, tex: display ? `$$${equation}$$` : equation };
  }
}
