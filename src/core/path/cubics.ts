import { controlsOf, curveOf, type BezierCurve } from './curve.js';
import { ellipseOf } from './ellipse.js';
import { curveLength } from './measure.js';
import { straight, type Cubic, type Point } from './segment.js';

/** Cubic curves end to end: the start, then two controls and an end for each. */
export type CubicChain = readonly Point[];

const between = (a: Point, b: Point, t: number): Point => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
];

export const curveCount = (chain: CubicChain): number => (chain.length - 1) / 3;

/** The controls and ends of the cubics that draw a curve. Only an arc takes more than one. */
function cubicsOf({ from, segment, at }: BezierCurve): Point[] {
  const start: Point = [from.x, from.y];
  const end: Point = [segment.x, segment.y];
  if (segment.type !== 'A') {
    const ys = controlsOf(from, segment, 'y');
    const points = controlsOf(from, segment, 'x').map((x, index): Point => [x, ys[index]]);
    if (segment.type === 'C') return points.slice(1);
    const pull = segment.type === 'Q' ? 2 / 3 : 1 / 3;
    return [between(start, points[1], pull), between(end, points.at(-2)!, pull), end];
  }
  const { ux, uy, vx, vy, start: firstAngle, sweep } = ellipseOf(from, segment)!;
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const control = (t: number, reach: number): Point => {
    const [x, y] = at(t);
    const [cos, sin] = [Math.cos(firstAngle + sweep * t), Math.sin(firstAngle + sweep * t)];
    return [x + reach * (vx * cos - ux * sin), y + reach * (vy * cos - uy * sin)];
  };
  return Array.from({ length: count }, (_, index) => index).flatMap((index) => [
    control(index / count, handle),
    control((index + 1) / count, -handle),
    index + 1 === count ? end : at((index + 1) / count),
  ]);
}

/** The chain that follows `curves` from `start`. */
export const chainOf = (start: Point, curves: readonly BezierCurve[]): CubicChain => [
  start,
  ...curves.flatMap(cubicsOf),
];

/** The segments of a chain, after its start. */
export function segmentsOf(chain: CubicChain): Cubic[] {
  return Array.from({ length: curveCount(chain) }, (_, index) => {
    const [[x1, y1], [x2, y2], [x, y]] = chain.slice(3 * index + 1, 3 * index + 4);
    return { type: 'C', x1, y1, x2, y2, x, y };
  });
}

/** The same line in `count` curves, with the extra ones shared out by length. */
export function subdivide(chain: CubicChain, count: number): CubicChain {
  const curves = segmentsOf(chain).map((segment, index) =>
    curveOf(straight('M', ...chain[3 * index]), segment),
  );
  const lengths = curves.map((curve) => curveLength(curve) || Number.MIN_VALUE);
  const total = lengths.reduce((sum, length) => sum + length);
  let [covered, given] = [0, 0];
  const parts = curves.flatMap((curve, index) => {
    covered += lengths[index];
    const extra = Math.round((covered / total) * (count - curves.length)) - given;
    given += extra;
    return Array.from({ length: extra + 1 }, (_, part) =>
      curveOf(curve.from, curve.slice(part / (extra + 1), (part + 1) / (extra + 1))),
    );
  });
  return chainOf(chain[0], parts);
}

/** The chain a share `t` of the way between two of the same length. */
export const blend = (a: CubicChain, b: CubicChain, t: number): CubicChain =>
  a.map((point, index) => between(point, b[index], t));
