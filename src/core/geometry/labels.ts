import type { Point } from './figures.js';
import { between, clamp, distance } from './vectors.js';
import { shows, toScreen, type View } from './view.js';

/** What a label belongs to on the screen. It keeps `gap` px away; with no gap it sits right on it. */
export interface Anchor extends Point {
  readonly gap?: number;
}

/** A rectangle on the screen, by its middle. */
export interface LabelBox extends Point {
  readonly width: number;
  readonly height: number;
}

/** The sides that a label can take, best first. */
export const SIDES = {
  'top-right': [1, -1],
  'top-left': [-1, -1],
  'bottom-right': [1, 1],
  'bottom-left': [-1, 1],
  top: [0, -1],
  bottom: [0, 1],
  right: [1, 0],
  left: [-1, 0],
} as const;

export type Side = keyof typeof SIDES;

/** The px between a label and what it belongs to. */
export const LABEL_GAP = 4;

/** The first of these places in the plane that is in view. */
export function anchorAmong(
  places: readonly Point[],
  view: View,
  gap?: number,
): Anchor | undefined {
  const place = places.map((point) => toScreen(view, point)).find((point) => shows(view, point));
  return place && { ...place, gap };
}

/** How far along a curve its label can be, best first. */
const SHARES = [0.85, 0.75, 0.65, 0.15, 0.25, 0.5, 0.35, 0.95];

/** Places along the part of these lines in the plane that is in view. */
export function anchorsAlong(lines: readonly (readonly Point[])[], view: View): Anchor[] {
  const steps: { from: Point; to: Point; start: number; end: number }[] = [];
  let length = 0;
  for (const line of lines) {
    const points = line.map((point) => toScreen(view, point));
    for (let index = 1; index < points.length; index++) {
      const [from, to] = [points[index - 1], points[index]];
      if (shows(view, from) && shows(view, to))
        steps.push({ from, to, start: length, end: (length += distance(from, to)) });
    }
  }
  if (length === 0) return [];
  return SHARES.map((share) => {
    const { from, to, start, end } = steps.find(({ end }) => end >= share * length)!;
    return { ...between(from, to, (share * length - start) / (end - start)), gap: LABEL_GAP + 2 };
  });
}

/** The px from a box's edge to a point; 0 or less inside. */
export const clearance = (box: LabelBox, { x, y }: Point): number =>
  Math.max(Math.abs(x - box.x) - box.width / 2, Math.abs(y - box.y) - box.height / 2);

/**
 * Where a label goes: inside the view, off its anchor, and on the side with the least `clutter`.
 * A side that is asked for is left only where the label would not fit.
 */
export function placeLabel(
  anchor: Anchor,
  { width, height }: Omit<LabelBox, 'x' | 'y'>,
  view: View,
  clutter: (box: LabelBox) => number,
  side?: Side,
): LabelBox {
  const inside = (x: number, y: number): LabelBox => ({
    x: clamp(x, width / 2 + 1, view.width - width / 2 - 1),
    y: clamp(y, height / 2 + 1, view.height - height / 2 - 1),
    width,
    height,
  });
  const { x, y, gap } = anchor;
  let [best, least] = [inside(x, y), Infinity];
  if (gap === undefined) return best;
  for (const [across, down] of [...(side ? [SIDES[side]] : []), ...Object.values(SIDES)]) {
    const away = across && down ? gap * 0.75 : gap;
    const box = inside(x + across * (away + width / 2), y + down * (away + height / 2));
    const cost = clearance(box, anchor) < away - 0.01 ? 1e6 : side ? 0 : clutter(box);
    if (cost < least) [best, least] = [box, cost];
    if (cost === 0) break;
  }
  return best;
}
