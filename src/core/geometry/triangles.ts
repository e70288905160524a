import { Circle } from './circles.js';
import type { Point } from './figures.js';
import {
  areParallel,
  coincide,
  cross,
  distance,
  dot,
  leftOf,
  minus,
  norm,
  plus,
} from './vectors.js';

type Corners = readonly Point[];

const isFlat = ([a, b, c]: Corners) =>
  coincide(a, b) || coincide(a, c) || areParallel(minus(b, a), minus(c, a));

export function circumcircle(corners: Corners): Circle | undefined {
  if (isFlat(corners)) return undefined;
  const [a, b, c] = corners;
  const [ab, ac] = [minus(b, a), minus(c, a)];
  const twice = 2 * cross(ab, ac);
  const center = plus(plus(a, leftOf(ab), dot(ac, ac) / twice), leftOf(ac), -dot(ab, ab) / twice);
  return new Circle(center, distance(center, a), corners);
}

export function incircle(corners: Corners): Circle | undefined {
  if (isFlat(corners)) return undefined;
  const [a, b, c] = corners;
  const [ab, ac] = [minus(b, a), minus(c, a)];
  const perimeter = norm(ab) + norm(ac) + distance(b, c);
  const center = plus(plus(a, ab, norm(ac) / perimeter), ac, norm(ab) / perimeter);
  return new Circle(center, Math.abs(cross(ab, ac)) / perimeter);
}

/** Where the altitude from the third corner meets the one from the second. */
export function orthocenter(corners: Corners): Point | undefined {
  if (isFlat(corners)) return undefined;
  const [a, b, c] = corners;
  const [ab, ac] = [minus(b, a), minus(c, a)];
  return plus(c, leftOf(ab), dot(minus(b, c), ac) / cross(ab, ac));
}
