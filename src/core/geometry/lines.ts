import type { Angle, Interval, Line, Point } from './figures.js';
import {
  between,
  coincide,
  cross,
  dot,
  heading,
  leftOf,
  minus,
  modulo,
  plus,
  polar,
  TURN,
} from './vectors.js';

export const directionOf = ({ start, end }: Line): Point => minus(end, start);

/** How far a line runs, where 0 is its start and 1 its end. */
export const extentOf = ({ kind }: Line): Interval => [
  kind === 'line' ? -Infinity : 0,
  kind === 'line' || kind === 'ray' ? Infinity : 1,
];

/** One point twice gives a segment of no length, but no line and no ray. */
export function join(start: Point, end: Point, kind: Line['kind'] = 'line'): Line | undefined {
  const needsDirection = kind === 'line' || kind === 'ray';
  return needsDirection && coincide(start, end) ? undefined : { kind, start, end };
}

export const lineAlong = (start: Point, direction: Point): Line | undefined =>
  join(start, plus(start, direction));

export const perpendicularBisector = (start: Point, end: Point): Line | undefined =>
  coincide(start, end) ? undefined : lineAlong(between(start, end), leftOf(minus(end, start)));

/** Where the foot of the perpendicular from `point` is, from 0 at `start` to 1 at `end`. */
export function shareAlong(start: Point, end: Point, point: Point): number {
  const direction = minus(end, start);
  return dot(minus(point, start), direction) / dot(direction, direction) || 0;
}

export const footOn = ({ start, end }: Line, point: Point): Point =>
  between(start, end, shareAlong(start, end, point));

/** The angle at the middle point: the smaller one, or else counterclockwise from the first. */
export function angleAt([from, vertex, to]: readonly Point[], directed = false): Angle | undefined {
  if (coincide(from, vertex) || coincide(to, vertex)) return undefined;
  const [first, second] = [minus(from, vertex), minus(to, vertex)];
  const signed = Math.atan2(cross(first, second), dot(first, second));
  const radians = directed ? modulo(signed, TURN) : Math.abs(signed);
  const startAngle = heading(directed || signed >= 0 ? first : second);
  return { kind: 'angle', vertex, startAngle, radians, degrees: (radians * 180) / Math.PI };
}

/** Halving the directed angle keeps the line from turning round as the angle passes 180°. */
export function angleBisector(points: readonly Point[]): Line | undefined {
  const angle = angleAt(points, true);
  return angle && join(angle.vertex, polar(angle.vertex, 1, angle.startAngle + angle.radians / 2));
}
