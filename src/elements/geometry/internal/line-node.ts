import type { Line } from '../../../core/geometry/lines.js';
import type { View } from '../../../core/geometry/view.js';
import { svgElement } from '../../base/dom/elements.js';
import { GeoNode } from './geo-node.js';
import { Lengths } from './lengths.js';

const ENDS = ['x1', 'y1', 'x2', 'y2'] as const;

/** A figure that is always straight. */
export abstract class GeoLineNode extends GeoNode<Line> {
  #ends?: Lengths<(typeof ENDS)[number]>;

  protected override createMark(): SVGGraphicsElement {
    return svgElement('line');
  }

  protected override drawFigure(line: Line, view: View): boolean {
    const { mark } = this;
    if (!(mark instanceof SVGLineElement)) return super.drawFigure(line, view);
    const [start, end] = line.visiblePart(view);
    if (start) (this.#ends ??= new Lengths(mark, ENDS)).set(start.x, start.y, end.x, end.y);
    return start !== undefined;
  }
}
