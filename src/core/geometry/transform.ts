import { cos, sin } from '../formula/maths/trigonometry.js';
import { Arc } from './arcs.js';
import { Circle } from './circles.js';
import { isLine, isPoint, type Point } from './figures.js';
import { join, type Line } from './lines.js';
import { Polygon } from './polygons.js';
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
  const [along, across] = [cos(angle), sin(angle)];
  return {
    map: (point) => plus(between(center, point, along), leftOf(minus(point, center)), across),
  };
}

export function reflection(mirror: Point | Line): Similarity | undefined {
  if (isPoint(mirror)) return dilation(mirror, -1);
  if (coincide(mirror.start, mirror.end)) return undefined;
  return { map: (point) => between(point, mirror.footFrom(point), 2), mirrors: true };
}

export function transform(
  figure: Transformable,
  { map, scale = 1, mirrors }: Similarity,
): Transformable | undefined {
  if (isPoint(figure)) return map(figure);
  if (isLine(figure)) return join(map(figure.start), map(figure.end), figure.kind);
  if (figure.kind === 'polygon') return new Polygon(figure.vertices.map(map));
  const [center, radius] = [map(figure.center), figure.radius * scale];
  if (figure.kind === 'circle') return new Circle(center, radius);
  const start = map(polar(figure.center, 1, mirrors ? figure.endAngle : figure.startAngle));
  const startAngle = heading(minus(start, center));
  const endAngle = startAngle + figure.endAngle - figure.startAngle;
  return new Arc(figure.kind, center, radius, startAngle, endAngle);
}
