import type { Position } from '../../../../core/path/segment.js';
import type { Size } from '../../../../core/picture/display-list.js';
import { setStyles } from '../../../base/dom/elements.js';
import { type ChartTarget, isPresent, onSurface, tooltipOf } from './targets.js';

/** The px between a tooltip and what it points at. */
const GAP = 8;

/** The top and bottom of a target's middle, in px on the surface. */
export function reachOf({
  instance: { element, points },
  pointIndex,
}: ChartTarget): [Position, Position] {
  const point = points?.[pointIndex ?? -1];
  const { x, y, width, height } = point ? { ...point, width: 0, height: 0 } : element.getBBox();
  const ends = [y, y + height].map((end) => onSurface(element, { x: x + width / 2, y: end }));
  return ends.sort((a, b) => a.y - b.y) as [Position, Position];
}

/** Shows a target's tooltip above it, or below where there is no room, and a dot on a curve. */
export function showTooltip(root: ParentNode, size: Size, target: ChartTarget | undefined): void {
  const [box, dot] = root.querySelectorAll<HTMLElement>('[role=tooltip], .spot');
  const isThere = target && isPresent(target.instance);
  const tooltip = isThere ? tooltipOf(target) : undefined;
  box.hidden = !tooltip;
  dot.hidden = !(
    isThere &&
    target.instance.points?.[target.pointIndex ?? -1] &&
    (tooltip || target.instance.element.matches(':focus'))
  );
  if (!dot.hidden) {
    const [{ x, y }] = reachOf(target!);
    setStyles(dot, { left: `${x}px`, top: `${y}px` });
  }
  if (!tooltip) return;
  if (box.textContent !== tooltip.text) box.textContent = tooltip.text;
  const [top, bottom] = reachOf(tooltip.of);
  const { offsetWidth: width, offsetHeight: height } = box;
  const above = top.y - GAP - height;
  const below = Math.min(bottom.y, top.y + 3 * GAP) + GAP;
  const within = (value: number, most: number) => `${Math.max(0, Math.min(value, most))}px`;
  setStyles(box, {
    left: within(top.x - width / 2, size.width - width),
    top: within(above >= 0 ? above : below, size.height - height),
  });
}
