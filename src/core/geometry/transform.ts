import {
  type Arc,
  type Circle,
  isLine,
  isPoint,
  type Line,
  type Point,
  type Polygon,
} from './figures.js';
import { footOn, join } from './lines.js';
import { between, coincide, heading, leftOf, minus, plus, polar } from './vectors.js';

export type Transformable = Point | Line | Circle | Arc | Polygon;

/** A map that keeps shapes: it multiplies every length by `scale`, and may mirror. */
export interface Similarity {
  readonly map: (point: Point) => Point;
  readonly scale?: number;
  readonly mirrors?: boolean;
}

export const translation = (step: Point): Similarity => ({ map: (point) => plus(point, step) });

export const dilation = (center: Point, factor: number): Similarity => ({
  map: (point) => between(center, point, factor),
  scale: Math.abs(factor),
});

export function rotation(center: Point, angle: number): Similarity {
  // A right angle keeps whole numbers whole.
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((v) => (Math.abs(v) < 1e-15 ? 0 : v));
  return {
    map: (point) => plus(between(center, point, cos), leftOf(minus(point, center)), sin),
  };
}

export function reflection(mirror: Point | Line): Similarity | undefined {
  if (isPoint(mirror)) return dilation(mirror, -1);
  if (coincide(mirror.start, mirror.end)) return undefined;
  return { map: (point) => between(point, footOn(mirror, point), 2), mirrors: true };
}

export function transform(
  figure: Transformable,
  { map, scale = 1, mirrors }: Similarity,
): Transformable | undefined {
  if (isPoint(figure)) return map(figure);
  if (isLine(figure)) return join(map(figure.start), map(figure.end), figure.kind);
  if (figure.kind === 'polygon') return { kind: 'polygon', vertices: figure.vertices.map(map) };
  const round = { center: map(figure.center), radius: figure.radius * scale };
  if (figure.kind === 'circle') return { kind: 'circle', ...round };
  const start = map(polar(figure.center, 1, mirrors ? figure.endAngle : figure.startAngle));
  const startAngle = heading(minus(start, round.center));
  const endAngle = startAngle + figure.endAngle - figure.startAngle;
  return { kind: figure.kind, ...round, startAngle, endAngle };
}
