import { isCurve, isLine, isPoint, isTrack, type Point } from '../../../core/geometry/figures.js';
import type { Line } from '../../../core/geometry/lines.js';
import { px } from '../../../core/geometry/outline.js';
import {
  dilation,
  reflection,
  rotation,
  transform,
  type Transformable,
  translation,
} from '../../../core/geometry/transform.js';
import { ORIGIN } from '../../../core/geometry/vectors.js';
import { shows, toScreen, type View } from '../../../core/geometry/view.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { degrees, number } from '../../base/attributes/number.js';
import { svgElement } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { GeoPointNode, type PointInstance } from '../internal/point-node.js';
import { POINT, type Reference, reference, type ReferenceKind } from '../internal/references.js';

const TRANSFORMABLE: ReferenceKind = {
  description: 'a point, a line, a circle, an arc or a polygon',
  test: (figure) => isPoint(figure) || (isTrack(figure) && !isCurve(figure)),
};
const POINT_OR_LINE: ReferenceKind = {
  description: 'a point or a line',
  test: (figure) => isPoint(figure) || isLine(figure),
};

/** The image of another figure, and of the same kind. */
export abstract class GeoTransformation extends GeoPointNode<Transformable> {
  /** The point, line, segment, ray, vector, circle, arc or polygon that it is the image of. */
  @reference(TRANSFORMABLE) of?: Reference<Transformable>;

  /** @internal */
  override createMark(): SVGGraphicsElement {
    return svgElement('path');
  }

  protected override outlineFor(
    figure: Transformable,
    view: View,
    instance: PointInstance,
  ): string {
    if (!isPoint(figure)) return super.outlineFor(figure, view, instance);
    const [center, radius] = [toScreen(view, figure), px(instance.radiusIn(view))];
    const half = (across: number) => `a${radius} ${radius} 0 0 0 ${across} 0`;
    return shows(view, center, radius)
      ? `M${px(center.x - radius)} ${px(center.y)}${half(2 * radius)}${half(-2 * radius)}`
      : '';
  }
}

/** The mirror image of a figure. */
@tag('geo-reflection')
export class GeoReflection extends GeoTransformation {
  /** The mirror: a line, or a point. */
  @reference(POINT_OR_LINE) across?: Reference<Point | Line>;

  protected construct({ of, across }: Inputs<this>): Transformable | undefined {
    const mirror = reflection(across);
    return mirror && transform(of, mirror);
  }
}

/** A figure turned counterclockwise about a point. */
@tag('geo-rotation')
export class GeoRotation extends GeoTransformation {
  /** The point that stays. The origin by default. */
  @reference(POINT, { optional: true }) center?: Reference<Point | undefined>;
  /** How far it is turned, in degrees. */
  @degrees({ default: 0, mayNotExist: true }) rotate?: Live<number>;
  /** How far it is turned, in radians, as `angle(A, B, C)` gives. It adds to `rotate`. */
  @number({ default: 0, mayNotExist: true }) angle?: Live<number>;

  protected construct({ of, center = ORIGIN }: Inputs<this>): Transformable | undefined {
    const { rotate, angle } = this.inputs;
    return transform(of, rotation(center, angle + (rotate * Math.PI) / 180));
  }
}

/** A figure moved without turning. */
@tag('geo-translation')
export class GeoTranslation extends GeoTransformation {
  /** The move: a vector, a segment, or a pair such as `(3, -1)`. */
  @reference(POINT_OR_LINE) by?: Reference<Point | Line>;

  protected construct({ of, by }: Inputs<this>): Transformable | undefined {
    return transform(of, translation(isPoint(by) ? by : by.direction));
  }
}

/** A figure enlarged or shrunk from a point. */
@tag('geo-dilation')
export class GeoDilation extends GeoTransformation {
  /** The point that stays. The origin by default. */
  @reference(POINT, { optional: true }) center?: Reference<Point | undefined>;
  /** What lengths are multiplied by. Below 0, the image is on the other side of the centre. */
  @number({ default: 1, mayNotExist: true }) factor?: Live<number>;

  protected construct({ of, center = ORIGIN }: Inputs<this>): Transformable | undefined {
    return transform(of, dilation(center, this.inputs.factor));
  }
}
