import { checkNumber } from './limits.js';
import { linesPath, toPoint, type PointLike } from './lines.js';
import { roundCorners, type CornerRadius } from './round.js';
import { DEGREE, type Path, type Point } from './segment.js';

interface RadialOptions {
  /** From the centre to each vertex or tip. Default 1. */
  radius?: number;
  /** Degrees, clockwise on screen. */
  rotate?: number;
  /** Default `[0, 0]`. */
  center?: PointLike;
  cornerRadius?: CornerRadius;
}

export interface PolygonOptions extends RadialOptions {
  /** Also joins every pair of vertices. */
  connectAll?: boolean;
}

export interface StarOptions extends RadialOptions {
  /** From the centre to each notch. Default half the radius. */
  innerRadius?: number;
}

export const MAX_SIDES = 10_000;
const MAX_CONNECTED_SIDES = 500;

/** `count` points round the centre, at each of `radii` in turn. */
function vertices(count: number, radii: number[], firstAngle: number, options: RadialOptions) {
  const [x, y] = toPoint(options.center ?? [0, 0]);
  const rotate = checkNumber('rotate', options.rotate ?? 0) % 360;
  return Array.from({ length: Math.ceil(count - 1e-9) }, (_, index): Point => {
    const angle = (firstAngle + rotate + (index * 360) / count) * DEGREE;
    const radius = checkNumber('A radius', radii[index % radii.length], 0);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/**
 * A regular polygon whose first vertex points right; the rest follow clockwise. Fractional `sides`
 * leave one short edge, so the count can be animated, and it may dip under 3 on the way.
 */
export function polygonPath(sides: number, options: PolygonOptions = {}): Path {
  checkNumber('sides', sides, 2, options.connectAll ? MAX_CONNECTED_SIDES : MAX_SIDES);
  const points = vertices(sides, [options.radius ?? 1], 0, options);
  const outline = roundCorners(linesPath(points), options.cornerRadius ?? 0);
  if (!options.connectAll) return outline;
  const diagonals = points.flatMap((from, index) =>
    points
      .slice(index + 2, index === 0 ? -1 : undefined)
      .flatMap((to) => linesPath([from, to], false)),
  );
  return outline.concat(diagonals);
}

/** A star whose first tip points up. */
export function starPath(tips = 5, options: StarOptions = {}): Path {
  checkNumber('tips', tips, 2, MAX_SIDES);
  const { radius = 1, innerRadius = radius / 2, cornerRadius = 0 } = options;
  const points = vertices(2 * tips, [radius, innerRadius], -90, options);
  return roundCorners(linesPath(points), cornerRadius);
}
