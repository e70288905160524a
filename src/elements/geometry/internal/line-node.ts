import type { Line } from '../../../core/geometry/lines.js';
import type { View } from '../../../core/geometry/view.js';
import { isSvgTag, svgElement } from '../../base/dom/elements.js';
import type { FigureInstance } from './figure-instance.js';
import { GeoNode } from './geo-node.js';
import { Lengths } from './lengths.js';

const ENDS = ['x1', 'y1', 'x2', 'y2'] as const;

/** A figure that is always straight. */
export abstract class GeoLineNode extends GeoNode<Line> {
  /** @internal */
  override createMark(): SVGGraphicsElement {
    return svgElement('line');
  }

  /** @internal */
  override drawFigure(line: Line, view: View, instance: FigureInstance): boolean {
    const { mark } = instance;
    if (!isSvgTag(mark, 'line')) return super.drawFigure(line, view, instance);
    const [start, end] = line.visiblePart(view);
    if (start) (instance.lengths ??= new Lengths(mark, ENDS)).set(start.x, start.y, end.x, end.y);
    return start !== undefined;
  }
}
