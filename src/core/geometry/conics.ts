import type { Curve, Line, Point } from './figures.js';
import { footOn } from './lines.js';
import { curve } from './sample.js';
import {
  between,
  coincide,
  distance,
  dot,
  leftOf,
  minus,
  plus,
  TOLERANCE,
  TURN,
  unit,
} from './vectors.js';
import { middleOf, type View } from './view.js';

export interface Parabola extends Curve {
  readonly vertex: Point;
}

export interface CentralConic extends Curve {
  readonly center: Point;
  readonly semiMajorAxis: number;
  readonly semiMinorAxis: number;
  /** Only an ellipse has one. */
  readonly area?: number;
}

/** Its parameter is the distance from its axis. */
export function parabola(focus: Point, directrix: Line, view: View): Parabola | undefined {
  const foot = footOn(directrix, focus);
  const depth = distance(foot, focus);
  if (coincide(directrix.start, directrix.end)) return undefined;
  if (depth <= TOLERANCE * distance(directrix.start, directrix.end)) return undefined;
  const [vertex, axis] = [between(foot, focus), unit(minus(focus, foot))];
  const across = { x: axis.y, y: -axis.x };
  const trace = (t: number) => plus(plus(vertex, across, t), axis, (t * t) / (2 * depth));
  const middle = dot(minus(middleOf(view), vertex), across);
  const reach = Math.hypot(view.right - view.left, view.top - view.bottom) / 2;
  return { ...curve(trace, [-Infinity, Infinity], view, [middle - reach, middle + reach]), vertex };
}

/** The ellipse or hyperbola with these foci and this semi-major axis. Its parameter is an angle. */
export function centralConic(
  isEllipse: boolean,
  [first, second]: readonly Point[],
  semiMajorAxis: number,
  view: View,
): CentralConic | undefined {
  const focal = distance(first, second) / 2;
  const excess = (semiMajorAxis - focal) * (isEllipse ? 1 : -1);
  if (Math.min(excess, semiMajorAxis) <= TOLERANCE * focal) return undefined;
  const semiMinorAxis = Math.sqrt(excess * (semiMajorAxis + focal));
  const center = between(first, second);
  const axis = focal ? unit(minus(second, first)) : { x: 1, y: 0 };
  const trace = (t: number) => {
    const [u, v] = isEllipse ? [Math.cos(t), Math.sin(t)] : [1 / Math.cos(t), Math.tan(t)];
    return plus(plus(center, axis, semiMajorAxis * u), leftOf(axis), semiMinorAxis * v);
  };
  const from = isEllipse ? 0 : -TURN / 4;
  const drawn = curve(trace, [from, from + TURN], view);
  const area = isEllipse && { area: Math.PI * semiMajorAxis * semiMinorAxis };
  return { ...drawn, repeats: true, center, semiMajorAxis, semiMinorAxis, ...area };
}
