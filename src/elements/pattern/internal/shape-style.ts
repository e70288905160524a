import type { Fields } from '../../../core/formula/scope.js';
import type { Path } from '../../../core/path/segment.js';
import type { Paint } from '../../../core/picture/paint.js';
import { placeOutline } from '../../../core/shapes/fit.js';
import type { Outline } from '../../../core/shapes/outline.js';
import { PAINT_PROPERTIES, type PaintProperty } from '../../base/attributes/paint.js';
import type { PathValue } from '../../base/attributes/shape.js';
import type { ColorResolver } from '../../base/controllers/color-resolver.js';
import type { PatternPaint } from './picture.js';

/** All that can differ from one shape to the next, with formulas worked out. */
export interface ShapeStyle extends Pick<Paint, PaintProperty> {
  shape: Outline;
  d?: PathValue;
  width: number;
  height?: number;
  rotate: number;
  cornerRadius: number;
  fill?: string;
  stroke?: string;
}

export const outlineIn = ({ d, shape }: ShapeStyle): Outline => d?.outline ?? shape;

/** The shape's path, with its centre at x, y. */
export function pathOf(style: ShapeStyle, x = 0, y = 0): Path {
  const { width, height, rotate, cornerRadius } = style;
  return placeOutline(outlineIn(style), { x, y, width, height, rotate, cornerRadius });
}

export function paintOf(style: ShapeStyle, colors: ColorResolver): PatternPaint {
  const { fill = 'currentColor', stroke = 'none' } = style;
  const hasStroke = stroke !== 'none' && style.strokeWidth !== 0;
  const paint: Fields = {};
  for (const name of PAINT_PROPERTIES)
    if (hasStroke || !name.startsWith('stroke')) paint[name] = style[name];
  if (hasStroke) paint.stroke = colors.css(stroke);
  return Object.assign(paint, { fill: fill === 'none' ? fill : colors.css(fill) });
}

/** How far a stroke can stick out: a mitre is cut off at twice its width. */
export const miterReach = (paint: PatternPaint): number => 2 * (paint.strokeWidth ?? 0);
