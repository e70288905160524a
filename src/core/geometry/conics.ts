import { cos, sin } from '../formula/maths/trigonometry.js';
import { Curve } from './curves.js';
import type { Point } from './figures.js';
import type { Line } from './lines.js';
import type { Trace } from './sample.js';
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
import { diagonalOf, middleOf, type View } from './view.js';

export interface Parabola extends Curve {
  readonly vertex: Point;
}

/** An ellipse or a hyperbola. Its parameter is an angle. */
export class CentralConic extends Curve {
  /** Only an ellipse has one. */
  declare readonly area?: number;

  constructor(
    isEllipse: boolean,
    readonly center: Point,
    readonly semiMajorAxis: number,
    readonly semiMinorAxis: number,
    axis: Point,
    view: View,
  ) {
    const trace: Trace = (t) => {
      const [u, v] = isEllipse ? [cos(t), sin(t)] : [1 / Math.cos(t), Math.tan(t)];
      return plus(plus(center, axis, semiMajorAxis * u), leftOf(axis), semiMinorAxis * v);
    };
    const from = isEllipse ? 0 : -TURN / 4;
    super(trace, [from, from + TURN], { view });
    if (isEllipse) this.area = Math.PI * semiMajorAxis * semiMinorAxis;
  }

  override get isClosed(): boolean {
    return true;
  }

  override measureArea(): number | undefined {
    return this.area;
  }
}

/** Its parameter is the distance from its axis. */
export function parabola(focus: Point, directrix: Line, view: View): Parabola | undefined {
  const foot = directrix.footFrom(focus);
  const depth = distance(foot, focus);
  if (coincide(directrix.start, directrix.end)) return undefined;
  if (depth <= TOLERANCE * distance(directrix.start, directrix.end)) return undefined;
  const [vertex, axis] = [between(foot, focus), unit(minus(focus, foot))];
  const across = { x: axis.y, y: -axis.x };
  const trace = (t: number) => plus(plus(vertex, across, t), axis, (t * t) / (2 * depth));
  const middle = dot(minus(middleOf(view), vertex), across);
  const reach = diagonalOf(view) / 2;
  const shown = [middle - reach, middle + reach] as const;
  return Object.assign(new Curve(trace, [-Infinity, Infinity], { view, shown }), { vertex });
}

/** The ellipse or hyperbola with these foci and this semi-major axis. */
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
  const axis = focal ? unit(minus(second, first)) : { x: 1, y: 0 };
  const center = between(first, second);
  return new CentralConic(isEllipse, center, semiMajorAxis, semiMinorAxis, axis, view);
}
