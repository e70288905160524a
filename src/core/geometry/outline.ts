// SVG path data, in px.
import type { Point } from './figures.js';
import { between, distance, leftOf, minus, plus, sidesOf, unit } from './vectors.js';
import { toScreen, type View } from './view.js';

/** Figures are cut off this many px outside the view, as browsers draw huge coordinates badly. */
export const MARGIN = 100;

export const px = (value: number): number => Math.round(value * 100) / 100;
export const printPoint = ({ x, y }: Point) => `${px(x)} ${px(y)}`;

export const polyline = (points: readonly Point[]): string =>
  points.length > 0 ? `M${points.map(printPoint).join('L')}` : '';

/** The two strokes of the head of an arrow. */
export function arrowhead(tail: Point, tip: Point, size: number): string {
  if (distance(tail, tip) < 1) return '';
  const back = unit(minus(tail, tip));
  const barb = (side: number) => plus(plus(tip, back, size), leftOf(back), side * size);
  return polyline([barb(0.4), tip, barb(-0.4)]);
}

/** A closed outline in the plane, with what lies far outside the view cut away, an edge at a time. */
export function clipped(outline: readonly Point[], view: View): string {
  const depths = [
    ({ x }: Point) => x + MARGIN,
    ({ y }: Point) => y + MARGIN,
    ({ x }: Point) => view.width + MARGIN - x,
    ({ y }: Point) => view.height + MARGIN - y,
  ];
  let points = outline.map((point) => toScreen(view, point));
  for (const depthOf of depths) {
    points = sidesOf(points).flatMap(([a, b]) => {
      const [from, to] = [depthOf(a), depthOf(b)];
      const crossing = from < 0 === to < 0 ? [] : [between(a, b, from / (from - to))];
      return from < 0 ? crossing : [a, ...crossing];
    });
  }
  return points.length > 0 ? `${polyline(points)}Z` : '';
}
