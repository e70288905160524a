import { exists, type Interval, type Point } from './figures.js';
import { type Anchor, anchorAmong } from './labels.js';
import { positionOnSteps } from './nearest-step.js';
import { clipped } from './outline.js';
import { Track } from './track.js';
import {
  areaOf,
  between,
  coincide,
  distance,
  heading,
  mean,
  minus,
  modulo,
  norm,
  ORIGIN,
  plus,
  polar,
  sidesOf,
  TOLERANCE,
  TURN,
  turnOf,
} from './vectors.js';
import { middleOf, type View } from './view.js';

export const MAX_VERTICES = 1000;

type Vertices = readonly Point[];

/** Its positions count the sides that are passed. */
export class Polygon extends Track {
  readonly kind = 'polygon';

  constructor(readonly vertices: Vertices) {
    super();
  }

  get domain(): Interval {
    return [0, this.vertices.length];
  }

  get exists(): boolean {
    return this.vertices.every(exists);
  }

  override get isClosed(): boolean {
    return true;
  }

  trace(position: number): Point {
    const side = Math.floor(position);
    return between(this.#vertex(side), this.#vertex(side + 1), position - side);
  }

  positionNear(target: Point, aspect?: number): number | undefined {
    const ring = [...this.vertices, this.vertices[0]];
    return positionOnSteps(
      [ring.map(({ x, y }, position) => ({ x, y, position }))],
      target,
      aspect,
    );
  }

  outline(view: View): string {
    return clipped(this.vertices, view);
  }

  labelAnchor(view: View): Anchor | undefined {
    return anchorAmong([centroid(this.vertices), this.nearestPoint(middleOf(view))!], view);
  }

  /** By the even-odd rule. */
  encloses(point: Point): boolean {
    const crossed = sidesOf(this.vertices).filter(
      ([a, b]) => a.y > point.y !== b.y > point.y && turnOf(a, b, point) > 0 === b.y > a.y,
    );
    return crossed.length % 2 === 1;
  }

  override measureLength(): number {
    return perimeterOf(this.vertices);
  }

  override measureArea(): number {
    return areaOf(this.vertices);
  }

  #vertex(index: number): Point {
    return this.vertices[index % this.vertices.length];
  }
}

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
  return new Polygon(vertices);
}

const perimeterOf = (vertices: Vertices): number =>
  sidesOf(vertices).reduce((sum, [a, b]) => sum + distance(a, b), 0);

/** The centre of mass of the area; of the vertices, where there is no area. */
export function centroid(vertices: Vertices): Point {
  if (vertices.length < 4 || areaOf(vertices) <= TOLERANCE * perimeterOf(vertices) ** 2)
    return mean(vertices);
  // The triangles that fan out from the first vertex, each weighed by its signed area.
  const fan = sidesOf(vertices).map(([a, b]) => ({
    middle: mean([vertices[0], a, b]),
    weight: turnOf(vertices[0], a, b),
  }));
  const total = fan.reduce((sum, { weight }) => sum + weight, 0);
  return fan.reduce((sum, { middle, weight }) => plus(sum, middle, weight / total), ORIGIN);
}
