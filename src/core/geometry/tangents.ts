import type { Round } from './circles.js';
import { isRound, type Point } from './figures.js';
import { join, type Line, lineAlong } from './lines.js';
import { reaches } from './reaches.js';
import type { Track } from './track.js';
import { distance, heading, leftOf, minus, norm, polar, TOLERANCE, unit } from './vectors.js';

/** The step of a difference quotient: about the cube root of the rounding error. */
const STEP = 1e-5;

/** The tangent at a position. There is none at a corner or a jump. */
export function tangentAt(
  track: Track,
  position: number,
  point = track.pointAt(position),
): Line | undefined {
  if (!point || (track.kind === 'graph' && track.confine(position) !== position)) return undefined;
  if (isRound(track)) return lineAlong(point, leftOf(minus(point, track.center)));
  const step = STEP * Math.max(1, Math.abs(position) / 1000);
  const [before, after] = [-step, step].map((shift) => track.pointAt(position + shift) ?? point);
  const [arriving, leaving] = [minus(point, before), minus(after, point)];
  // At an end only one side has a direction, and the NaN of the other fails this test.
  if (distance(unit(arriving), unit(leaving)) > 0.05) return undefined;
  const direction = minus(after, before);
  // A secant that does not shrink along with its step spans a jump.
  const nearer = track.pointAt(position + step / 100) ?? point;
  if (distance(nearer, point) > 0.9 * norm(leaving)) return undefined;
  return norm(direction) ? lineAlong(point, unit(direction)) : undefined;
}

/** From a point to where it touches the circle: on its left as it looks at the centre, or right. */
export function tangentFrom(point: Point, round: Round, index: number): Line | undefined {
  const { center, radius } = round;
  const outward = minus(point, center);
  const gap = norm(outward) - radius;
  if (gap < -TOLERANCE * radius) return undefined;
  const isOnIt = gap <= TOLERANCE * radius;
  const turn = isOnIt ? 0 : Math.acos(radius / norm(outward));
  const touch = polar(center, radius, heading(outward) + (index ? turn : -turn));
  if (!reaches(round, touch)) return undefined;
  return isOnIt ? lineAlong(point, leftOf(outward)) : join(point, touch);
}
