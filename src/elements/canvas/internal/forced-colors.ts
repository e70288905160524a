import { contrast } from '../../../core/picture/contrast.js';
import { type DisplayItem, isGroup, isTiling } from '../../../core/picture/display-list.js';
import { type Paint, type Palette, ResolvedPaint } from '../../../core/picture/paint.js';
import { TextOutline } from '../../../core/picture/text-outline.js';

/** WCAG's least contrast for a graphic. */
const LEAST_CONTRAST = 3;

const lineOf = (stroke: string, strokeWidth: number): Paint => ({
  fill: 'none',
  stroke,
  strokeWidth,
  strokeLinejoin: 'round',
});

/**
 * A picture for forced colours. Text is in the system's colours, with a border that parts it from
 * what is behind. A shape that would be lost against the system's background gets an outline.
 */
export function inForcedColors(item: DisplayItem, palette: Palette): DisplayItem {
  if (isTiling(item)) return item;
  if (isGroup(item))
    return { ...item, children: item.children.map((child) => inForcedColors(child, palette)) };
  const { outline, style } = item;
  if (!outline) return item;
  const painted = (paint: Paint) => ({ ...item, style: new ResolvedPaint(paint) });
  const { opacity, strokeDasharray, strokeDashoffset, strokeLinecap } = style.paint;

  if (outline instanceof TextOutline) {
    const border = lineOf('Canvas', outline.lettering.fontSize / 4);
    return {
      children: [painted({ ...border, opacity }), painted({ fill: 'CanvasText', opacity })],
    };
  }
  const colors = [style.fill, style.stroke].filter((color) => color !== undefined);
  const isLost = colors.every(
    (color) =>
      typeof color === 'string' &&
      palette.rgba(color)[3] > 0 &&
      contrast(palette.rgba(color), palette.rgba('Canvas')) < LEAST_CONTRAST,
  );
  if (colors.length === 0 || !isLost) return item;
  const border = lineOf('CanvasText', (style.stroke ? style.strokeWidth : 0) + 2);
  const dashes = { strokeDasharray, strokeDashoffset, strokeLinecap };
  return { children: [painted({ ...border, ...dashes, opacity }), item] };
}
