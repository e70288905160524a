import { angleAt } from './angles.js';
import type { Point } from './figures.js';
import { join, type Line, lineAlong } from './lines.js';
import { between, coincide, leftOf, minus, polar } from './vectors.js';

export const perpendicularBisector = (start: Point, end: Point): Line | undefined =>
  coincide(start, end) ? undefined : lineAlong(between(start, end), leftOf(minus(end, start)));

/** At the middle point. Halving the directed angle keeps the line from turning round at 180°. */
export function angleBisector(points: readonly Point[]): Line | undefined {
  const angle = angleAt(points, true);
  return angle && join(angle.vertex, polar(angle.vertex, 1, angle.startAngle + angle.radians / 2));
}
