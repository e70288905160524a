import type { Angle, Point } from './figures.js';
import { coincide, cross, dot, heading, minus, modulo, TURN } from './vectors.js';

/** The angle at the middle point: the smaller one, or else counterclockwise from the first. */
export function angleAt([from, vertex, to]: readonly Point[], directed = false): Angle | undefined {
  if (coincide(from, vertex) || coincide(to, vertex)) return undefined;
  const [first, second] = [minus(from, vertex), minus(to, vertex)];
  const signed = Math.atan2(cross(first, second), dot(first, second));
  const radians = directed ? modulo(signed, TURN) : Math.abs(signed);
  const startAngle = heading(directed || signed >= 0 ? first : second);
  return { kind: 'angle', vertex, startAngle, radians, degrees: (radians * 180) / Math.PI };
}
