import { align } from './align.js';
import { contoursOf, windsAround, type Contour } from './contours.js';
import { blend, segmentsOf, type CubicChain } from './cubics.js';
import { checkNumber } from './limits.js';
import { distanceBetween, straight, type Path, type Point } from './segment.js';

/** One subpath of the blend. */
interface ContourPair {
  readonly from: CubicChain;
  readonly to: CubicChain;
  readonly closed: boolean;
  /** The end at which it is only a point. Past that end it must not grow again. */
  readonly vanishesAt?: 0 | 1;
}

/** The matched contours that others lie in, and the direction they are given in the blend. */
interface Parents {
  readonly pair: readonly [Contour, Contour];
  readonly direction: number;
}

const GRID = 12;

/** Pairs contours that are alike in place and size. The largest choose first. */
function match(as: Contour[], bs: Contour[]): [Contour, Contour][] {
  if (as.length > bs.length) return match(bs, as).map(([b, a]) => [a, b]);
  const free = [...bs];
  return as.map((a) => {
    const costs = free.map(
      ({ center, bounds }) =>
        distanceBetween(a.center, center) +
        Math.hypot(a.bounds.width - bounds.width, a.bounds.height - bounds.height),
    );
    return [a, free.splice(costs.indexOf(Math.min(...costs)), 1)[0]];
  });
}

/** Where a hole in `home` closes: the nearest spot to the same place that is solid in `other`. */
function vanishingPoint(hole: Contour, home: Contour, other: Contour): Point {
  const { minX, minY, width, height } = other.bounds;
  const place = (u: number, v: number): Point => [minX + u * width, minY + v * height];
  const isSolid = (point: Point) =>
    windsAround(other, point) && !other.children.some((child) => windsAround(child, point));
  const same = place(
    (hole.center[0] - home.bounds.minX) / home.bounds.width,
    (hole.center[1] - home.bounds.minY) / home.bounds.height,
  );
  if (isSolid(same)) return same;
  const spots = Array.from({ length: GRID * GRID }, (_, index) =>
    place(((index % GRID) + 0.5) / GRID, (Math.floor(index / GRID) + 0.5) / GRID),
  );
  return (
    spots.sort((a, b) => distanceBetween(a, same) - distanceBetween(b, same)).find(isSolid) ?? same
  );
}

/** Shrinks a contour that has no partner to `point`, along with all that it holds. */
function vanish(contour: Contour, side: number, point: Point, flip: boolean): ContourPair[] {
  const chain = flip ? contour.chain.toReversed() : contour.chain;
  const dot = chain.map(() => point);
  const { closed } = contour;
  return [
    side === 0
      ? { from: chain, to: dot, closed, vanishesAt: 1 }
      : { from: dot, to: chain, closed, vanishesAt: 0 },
    ...contour.children.flatMap((child) => vanish(child, side, point, flip)),
  ];
}

/** Which way a matched pair runs in the blend, or 0 where that makes no difference to the fill. */
function directionOf(pair: Parents['pair'], parents?: Parents): number {
  const [a, b] = pair;
  if (parents?.direction) {
    // A hole runs against its outline, which opens it under both fill rules.
    const isHole = pair.some(({ area }, side) => area * parents.pair[side].area < 0);
    return isHole ? -parents.direction : parents.direction;
  }
  const isFilled = (a.isLoop && b.isLoop) || a.children.length + b.children.length > 0;
  return isFilled ? Math.sign(a.area || b.area) : 0;
}

function tracksOf(as: Contour[], bs: Contour[], parents?: Parents): ContourPair[] {
  const pairs = match(as, bs);
  const matched = pairs.flatMap((pair) => {
    const [a, b] = pair;
    const direction = directionOf(pair, parents);
    const [from, to] = align(a, b, direction);
    const closed = a.isLoop && b.isLoop && (a.closed || b.closed);
    return [{ from, to, closed }, ...tracksOf(a.children, b.children, { pair, direction })];
  });
  const taken = new Set(pairs.flat());
  const alone = [as, bs].flatMap((contours, side) =>
    contours
      .filter((contour) => !taken.has(contour))
      .flatMap((contour) => {
        if (!parents) return vanish(contour, side, contour.center, false);
        const home = parents.pair[side];
        const point = vanishingPoint(contour, home, parents.pair[1 - side]);
        return vanish(contour, side, point, home.area * parents.direction < 0);
      }),
  );
  return [...matched, ...alone];
}

/**
 * A function that gives `a` at 0, `b` at 1, and a blend between, or a little beyond for a spring.
 * Outlines turn into outlines and holes into holes; one with no partner shrinks to a point.
 */
export function morphPaths(a: Path, b: Path): (t: number) => Path {
  const tracks = tracksOf(contoursOf(a), contoursOf(b));
  return (t) => {
    if (checkNumber('t', t) === 0) return a;
    if (t === 1) return b;
    return tracks.flatMap(({ from, to, closed, vanishesAt }) => {
      if ((vanishesAt === 0 && t < 0) || (vanishesAt === 1 && t > 1)) return [];
      const chain = blend(from, to, t);
      const end = closed ? [straight('Z', ...chain[0])] : [];
      return [straight('M', ...chain[0]), ...segmentsOf(chain), ...end];
    });
  };
}
