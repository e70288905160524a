import type { Circle, Round } from './circles.js';
import { isLine, type Point, TOUCHES } from './figures.js';
import type { Line } from './lines.js';
import { reaches } from './reaches.js';
import {
  areParallel,
  coincide,
  cross,
  distance,
  leftOf,
  minus,
  norm,
  plus,
  TOLERANCE,
  unit,
} from './vectors.js';

export type Crossable = Line | Round;

/** The ends of the chord that lies `offset` from a centre. A tangent gives one point twice. */
function chord(round: Round, offset: number, middle: Point, direction: Point): Point[] {
  const gap = round.radius - Math.abs(offset);
  const slack = TOLERANCE * round.radius + (TOLERANCE / 1000) * norm(round.center);
  if (gap < -slack) return [];
  const half = gap <= slack ? 0 : Math.sqrt(gap * (round.radius + Math.abs(offset)));
  return [plus(middle, direction, -half), plus(middle, direction, half)];
}

function ofLines(a: Line, b: Line): Point[] {
  const [along, across] = [a.direction, b.direction];
  if (areParallel(along, across)) return [];
  return [plus(a.start, along, cross(minus(b.start, a.start), across) / cross(along, across))];
}

function ofLineAndRound(line: Line, round: Round): Point[] {
  if (coincide(line.start, line.end)) return [];
  const foot = line.footFrom(round.center);
  return chord(round, distance(foot, round.center), foot, unit(line.direction));
}

function ofRounds(a: Round, b: Round): Point[] {
  if (coincide(a.center, b.center)) return [];
  const apart = distance(a.center, b.center);
  const toward = unit(minus(b.center, a.center));
  const offset = (apart + ((a.radius - b.radius) * (a.radius + b.radius)) / apart) / 2;
  return chord(a, offset, plus(a.center, toward, offset), leftOf(toward)).reverse();
}

const pointsOf = (figure: Crossable): readonly Point[] =>
  isLine(figure) ? [figure.start, figure.end] : ((figure as Circle)[TOUCHES] ?? []);

const liesOn = (point: Point, figure: Crossable) =>
  pointsOf(figure).includes(point) || point[TOUCHES]?.includes(figure);

/**
 * Twins that pass through each other would trade places in any order that goes by position. So a
 * point that is on both figures by construction keeps one index, and its twin the other.
 */
function pinShared(twins: Point[], a: Crossable, b: Crossable): Point[] {
  const shared = [...pointsOf(a), ...pointsOf(b)].find((p) => liesOn(p, a) && liesOn(p, b));
  if (!shared) return twins;
  const other = twins[Number(distance(twins[0], shared) <= distance(twins[1], shared))];
  return isLine(a) && shared === a.end ? [other, shared] : [shared, other];
}

/**
 * Where two figures meet: in the order of the line, or for two circles first on the left as seen
 * from the first centre toward the second. A point beyond an end leaves a gap, so no index shifts.
 */
export function intersect(a: Crossable, b: Crossable): (Point | undefined)[] {
  if (!isLine(a) && isLine(b)) return intersect(b, a);
  const round = b as Round;
  let points = isLine(a) ? (isLine(b) ? ofLines(a, b) : ofLineAndRound(a, b)) : ofRounds(a, round);
  if (points.length > 1) points = pinShared(points, a, b);
  return points.map((point) =>
    reaches(a, point) && reaches(b, point)
      ? { x: point.x, y: point.y, [TOUCHES]: [a, b] }
      : undefined,
  );
}
