import type { Point, Polygon } from './figures.js';
import {
  coincide,
  cross,
  distance,
  heading,
  mean,
  minus,
  modulo,
  norm,
  plus,
  polar,
  TOLERANCE,
  TURN,
} from './vectors.js';

export const MAX_VERTICES = 1000;

type Vertices = readonly Point[];

export const sidesOf = (vertices: Vertices): (readonly [Point, Point])[] =>
  vertices.map((vertex, index) => [vertex, vertices[(index + 1) % vertices.length]]);

const turnOf = (a: Point, b: Point, c: Point) =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Touching counts, since an outline can cross itself right at a vertex. */
function meet([a, b]: Vertices, [c, d]: Vertices): boolean {
  const [first, second] = [turnOf(a, b, c), turnOf(a, b, d)];
  if (first || second) return first * second <= 0 && turnOf(c, d, a) * turnOf(c, d, b) <= 0;
  return distance(plus(a, b), plus(c, d)) <= distance(a, b) + distance(c, d);
}

function crossesItself(vertices: Vertices): boolean {
  const sides = sidesOf(vertices);
  return sides.some((side, index) =>
    sides.slice(index + 2, index ? undefined : -1).some((other) => meet(side, other)),
  );
}

/** The given order if its sides do not cross; else by angle about the mean, from the first. */
export function untangled(vertices: Vertices): Vertices {
  if (!crossesItself(vertices)) return vertices;
  const middle = mean(vertices);
  const angleOf = (vertex: Point) => heading(minus(vertex, middle));
  const sorted = [...vertices].sort(
    (a, b) => angleOf(a) - angleOf(b) || distance(a, middle) - distance(b, middle),
  );
  return [...sorted.splice(sorted.indexOf(vertices[0])), ...sorted];
}

/** It lies to the left of the side from `first` to `second`. */
export function regularPolygon([first, second]: Vertices, sides: number): Polygon | undefined {
  if (coincide(first, second)) return undefined;
  const side = minus(second, first);
  const vertices = [first, second];
  for (let index = 1; index < sides - 1; index++) {
    const angle = modulo(heading(side) + (TURN * index) / sides, TURN);
    vertices.push(polar(vertices[index], norm(side), angle));
  }
  return { kind: 'polygon', vertices };
}

/** The triangles that fan out from the first vertex, each with twice its signed area. */
const fanOf = (vertices: Vertices) =>
  sidesOf(vertices).map(([a, b]) => ({
    corners: [vertices[0], a, b],
    weight: cross(minus(a, vertices[0]), minus(b, vertices[0])),
  }));

/** By the even-odd rule. */
export const encloses = (vertices: Vertices, point: Point): boolean =>
  sidesOf(vertices).filter(
    ([a, b]) => a.y > point.y !== b.y > point.y && turnOf(a, b, point) > 0 === b.y > a.y,
  ).length %
    2 ===
  1;

export const areaOf = (vertices: Vertices): number =>
  Math.abs(fanOf(vertices).reduce((sum, { weight }) => sum + weight, 0)) / 2;

export const perimeterOf = (vertices: Vertices): number =>
  sidesOf(vertices).reduce((sum, [a, b]) => sum + distance(a, b), 0);

/** The centre of mass of the area; of the vertices, where there is no area. */
export function centroid(vertices: Vertices): Point {
  if (vertices.length < 4 || areaOf(vertices) <= TOLERANCE * perimeterOf(vertices) ** 2)
    return mean(vertices);
  const fan = fanOf(vertices);
  const total = fan.reduce((sum, { weight }) => sum + weight, 0);
  return fan.reduce<Point>((sum, { corners, weight }) => plus(sum, mean(corners), weight / total), {
    x: 0,
    y: 0,
  });
}
