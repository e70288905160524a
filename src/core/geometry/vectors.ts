import { add, subtract } from '../formula/maths/numbers.js';
import { cos, sin } from '../formula/maths/trigonometry.js';
import type { Point } from './figures.js';

export const TURN = 2 * Math.PI;
export const ORIGIN: Point = { x: 0, y: 0 };

/** Lengths that differ by less than this share of their size differ only by rounding. */
export const TOLERANCE = 1e-11;

// Terms that cancel give 0, so that a point on an axis does not read 1.2e-16.
export const minus = (a: Point, b: Point): Point => ({
  x: subtract(a.x, b.x),
  y: subtract(a.y, b.y),
});

/** `from` moved by `step`, that many times. */
export const plus = (from: Point, step: Point, times = 1): Point => ({
  x: add(from.x, step.x * times),
  y: add(from.y, step.y * times),
});

export const dot = (a: Point, b: Point): number => add(a.x * b.x, a.y * b.y);
export const cross = (a: Point, b: Point): number => subtract(a.x * b.y, a.y * b.x);
export const norm = ({ x, y }: Point): number => Math.sqrt(x * x + y * y);
export const distance = (a: Point, b: Point): number => norm(minus(a, b));
export const heading = ({ x, y }: Point): number => Math.atan2(y, x);

/** A quarter turn counterclockwise. */
export const leftOf = ({ x, y }: Point): Point => ({ x: -y, y: x });

export const unit = (step: Point): Point => ({ x: step.x / norm(step), y: step.y / norm(step) });

export const between = (a: Point, b: Point, share = 0.5): Point => plus(a, minus(b, a), share);

export const polar = (center: Point, radius: number, angle: number): Point =>
  plus(center, { x: cos(angle), y: sin(angle) }, radius);

export const mean = (points: readonly Point[]): Point => {
  const { x, y } = points.reduce((sum, point) => plus(sum, point));
  return { x: x / points.length, y: y / points.length };
};

/** Each vertex of a polygon with the next. */
export const sidesOf = (vertices: readonly Point[]): (readonly [Point, Point])[] =>
  vertices.map((vertex, index) => [vertex, vertices[(index + 1) % vertices.length]]);

/** Twice the area of a triangle, and below 0 if it runs clockwise. */
export const turnOf = (a: Point, b: Point, c: Point): number => cross(minus(b, a), minus(c, a));

export const areaOf = (vertices: readonly Point[]): number =>
  Math.abs(sidesOf(vertices).reduce((sum, [a, b]) => sum + turnOf(vertices[0], a, b), 0)) / 2;

export const coincide = (a: Point, b: Point): boolean =>
  distance(a, b) <= (TOLERANCE / 100) * (norm(a) + norm(b));

/** True also if either step has no length. */
export const areParallel = (a: Point, b: Point): boolean =>
  Math.abs(cross(a, b)) <= TOLERANCE * norm(a) * norm(b);

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export const modulo = (value: number, period: number): number =>
  value - period * Math.floor(value / period);

/** The nearest multiple of `step`, without the dust that makes 3 × 0.1 miss 0.3. */
export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(15)) + 0;
