import type { Path } from '../../../core/path/segment.js';
import { placeOutline } from '../../../core/shapes/fit.js';
import type { Outline } from '../../../core/shapes/outline.js';
import type { Figure } from '../../base/attributes/shape.js';
import type { Vector } from '../../base/attributes/vector.js';
import type { ColorResolver } from '../../base/controllers/color-resolver.js';
import type { Paint } from './picture.js';

/** All that can differ from one shape to the next, with formulas worked out. */
export interface Look {
  shape: Outline;
  d?: Figure;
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

export const outlineIn = ({ d, shape }: Look): Outline => d?.outline ?? shape;

/** The shape's path, with its centre at x, y. */
export function pathOf(look: Look, x = 0, y = 0): Path {
  const { width, height, rotate, cornerRadius } = look;
  return placeOutline(outlineIn(look), { x, y, width, height, rotate, cornerRadius });
}

const unless = <Value>(value: Value, initial: Value) => (value === initial ? undefined : value);

export function paintOf(look: Look, colors: ColorResolver): Paint {
  const resolve = (color: string) => (color === 'none' ? color : colors.css(color));
  const fill = {
    fill: resolve(look.fill),
    'fill-opacity': unless(look.fillOpacity, 1),
    'fill-rule': unless(look.fillRule, 'nonzero'),
    opacity: unless(look.opacity, 1),
  };
  if (look.stroke === 'none' || !look.strokeWidth) return fill;
  return {
    ...fill,
    stroke: resolve(look.stroke),
    'stroke-width': look.strokeWidth,
    'stroke-opacity': unless(look.strokeOpacity, 1),
    'stroke-dasharray': look.strokeDasharray?.join(' ') || undefined,
    'stroke-linecap': unless(look.strokeLinecap, 'butt'),
    'stroke-linejoin': unless(look.strokeLinejoin, 'miter'),
  };
}

/** How far a stroke can stick out: a mitre is cut off at twice its width. */
export const strokeReach = (paint: Paint): number => 2 * (paint['stroke-width'] ?? 0);
