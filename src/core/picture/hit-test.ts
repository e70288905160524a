import type { Position } from '../path/segment.js';
import type { DrawnOutline } from './outline.js';
import { type ResolvedPaint, scratchContext, setLine } from './paint.js';

export function isInside(
  outline: DrawnOutline,
  { paint }: ResolvedPaint,
  { x, y }: Position,
): boolean {
  return outline.radius === undefined
    ? scratchContext().isPointInPath(outline.path, x, y, paint.fillRule)
    : Math.hypot(x, y) <= outline.radius;
}

function isOnStroke(outline: DrawnOutline, style: ResolvedPaint, { x, y }: Position): boolean {
  const width = Math.max(style.stroke ? style.strokeWidth : 0, style.paint.hitStrokeWidth ?? 0);
  if (!width) return false;
  if (outline.radius !== undefined) return Math.abs(Math.hypot(x, y) - outline.radius) <= width / 2;
  const context = scratchContext();
  setLine(context, style);
  context.lineWidth = width;
  return context.isPointInStroke(outline.path, x, y);
}

/** Whether a point, in the outline's own units, is on its fill or stroke. The gaps of a dashed line count. */
export const isPaintedAt = (
  outline: DrawnOutline,
  style: ResolvedPaint,
  point: Position,
): boolean =>
  (Boolean(style.fill || outline.isSolid) && isInside(outline, style, point)) ||
  isOnStroke(outline, style, point);
