import { arcOutline, type DrawnOutline } from '../../../core/picture/outline.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { ArtFigure } from '../internal/art-figure.js';
import { length } from '../internal/attributes.js';

/** A circle, a ring, or a slice of either. */
@tag('art-arc')
export class ArtArc extends ArtFigure {
  /** Its radius. */
  @length(50) radius?: Live<number>;
  /** The radius of its hole. */
  @length(0) innerRadius?: Live<number>;
  /** Where it starts, in radians clockwise from the right. `90deg` works too. */
  @number({ default: 0 }) startAngle?: Live<number>;
  /** Where it ends. A whole turn after the start by default. */
  @number() endAngle?: Live<number | undefined>;
  /** Draws only the rim, as a line. */
  @boolean() open?: Live<boolean>;

  protected override createOutline(inputs: Inputs<this>): DrawnOutline {
    const { radius, innerRadius, startAngle, endAngle = startAngle + 2 * Math.PI, open } = inputs;
    return arcOutline(radius, innerRadius, startAngle, endAngle, open);
  }
}
