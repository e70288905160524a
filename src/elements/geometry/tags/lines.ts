import type { Point } from '../../../core/geometry/figures.js';
import { join, type Line } from '../../../core/geometry/lines.js';
import type { Inputs } from '../../base/attributes/declaration.js';
import { svgElement } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { GeoLineNode } from '../internal/line-node.js';
import { POINT, type Reference, reference } from '../internal/references.js';

/** A straight figure that two points decide. */
export abstract class GeoTwoPointLine extends GeoLineNode {
  /** The first point: a name, or coordinates such as `(1, 2)`. */
  @reference(POINT) start?: Reference<Point>;
  /** The second point. */
  @reference(POINT) end?: Reference<Point>;
}

/** The endless line through two points. */
@tag('geo-line')
export class GeoLine extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end);
  }
}

/** The segment between two points. */
@tag('geo-segment')
export class GeoSegment extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end, 'segment');
  }
}

/** The ray from one point through another. */
@tag('geo-ray')
export class GeoRay extends GeoTwoPointLine {
  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end, 'ray');
  }
}

/** An arrow from one point to another. */
@tag('geo-vector')
export class GeoVector extends GeoTwoPointLine {
  /** @internal */
  override createMark(): SVGGraphicsElement {
    return svgElement('path');
  }

  protected construct({ start, end }: Inputs<this>): Line | undefined {
    return join(start, end, 'vector');
  }
}
