import type { Angle, Point } from './figures.js';
import { printPoint, polyline, px } from './outline.js';
import { minus, plus, unit } from './vectors.js';
import { shows, toScreen, type View } from './view.js';

/** The place on the screen that is `radius` px from an angle's vertex, a share of the way round. */
export function withinAngle(angle: Angle, view: View, radius: number, share: number): Point {
  const turned = angle.startAngle + angle.radians * share;
  const toward = { x: Math.cos(turned) * view.scaleX, y: -Math.sin(turned) * view.scaleY };
  return plus(toScreen(view, angle.vertex), unit(toward), radius);
}

/** The wedge that marks an angle, or the square that marks a right one. */
export function angleMarker(angle: Angle, view: View, radius: number): string {
  const vertex = toScreen(view, angle.vertex);
  if (!shows(view, vertex, radius)) return '';
  const isRight = Math.abs(angle.degrees - 90) < 1e-6;
  const size = isRight ? radius * 0.6 : radius;
  const [start, middle, end] = [0, 0.5, 1].map((share) => withinAngle(angle, view, size, share));
  if (isRight) return `${polyline([vertex, start, plus(start, minus(end, vertex)), end])}Z`;
  const arcTo = (point: Point) => `A${px(size)} ${px(size)} 0 0 0 ${printPoint(point)}`;
  return `${polyline([vertex, start])}${arcTo(middle)}${arcTo(end)}Z`;
}
