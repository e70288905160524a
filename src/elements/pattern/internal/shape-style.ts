import type { Path } from '../../../core/path/segment.js';
import { placeOutline } from '../../../core/shapes/fit.js';
import type { Outline } from '../../../core/shapes/outline.js';
import type { PathValue } from '../../base/attributes/shape.js';
import type { Vector } from '../../base/attributes/vector.js';
import type { ColorResolver } from '../../base/controllers/color-resolver.js';
import type { Paint } from './picture.js';

/** All that can differ from one shape to the next, with formulas worked out. */
export interface ShapeStyle {
  shape: Outline;
  d?: PathValue;
  width: number;
  height?: number;
  rotate: number;
  cornerRadius: number;
  fill: string;
  fillOpacity: number;
  fillRule: CanvasFillRule;
  stroke: string;
  strokeWidth: number;
  strokeOpacity: number;
  strokeDasharray?: Vector;
  strokeLinecap: CanvasLineCap;
  strokeLinejoin: CanvasLineJoin;
  opacity: number;
}

export const outlineIn = ({ d, shape }: ShapeStyle): Outline => d?.outline ?? shape;

/** The shape's path, with its centre at x, y. */
export function pathOf(style: ShapeStyle, x = 0, y = 0): Path {
  const { width, height, rotate, cornerRadius } = style;
  return placeOutline(outlineIn(style), { x, y, width, height, rotate, cornerRadius });
}

const unless = <Value>(value: Value, initial: Value) => (value === initial ? undefined : value);

export function paintOf(style: ShapeStyle, colors: ColorResolver): Paint {
  const resolve = (color: string) => (color === 'none' ? color : colors.css(color));
  const fill = {
    fill: resolve(style.fill),
    'fill-opacity': unless(style.fillOpacity, 1),
    'fill-rule': unless(style.fillRule, 'nonzero'),
    opacity: unless(style.opacity, 1),
  };
  if (style.stroke === 'none' || !style.strokeWidth) return fill;
  return {
    ...fill,
    stroke: resolve(style.stroke),
    'stroke-width': style.strokeWidth,
    'stroke-opacity': unless(style.strokeOpacity, 1),
    'stroke-dasharray': style.strokeDasharray?.join(' ') || undefined,
    'stroke-linecap': unless(style.strokeLinecap, 'butt'),
    'stroke-linejoin': unless(style.strokeLinejoin, 'miter'),
  };
}

/** How far a stroke can stick out: a mitre is cut off at twice its width. */
export const miterReach = (paint: Paint): number => 2 * (paint['stroke-width'] ?? 0);
