import { DEGREE, type ArcSegment, type Point, type Position } from './segment.js';

/** An arc by its centre: the points `centre + u cos(angle) + v sin(angle)`. */
export interface Ellipse {
  readonly cx: number;
  readonly cy: number;
  readonly ux: number;
  readonly uy: number;
  readonly vx: number;
  readonly vy: number;
  /** The first angle, in radians. */
  readonly start: number;
  /** The angle covered: positive when clockwise. */
  readonly sweep: number;
}

const TURN = 2 * Math.PI;

/** The ellipse that an arc follows, or `undefined` when SVG draws it as a line or not at all. */
export function ellipseOf(from: Position, arc: ArcSegment): Ellipse | undefined {
  const cos = Math.cos(arc.rotate * DEGREE);
  const sin = Math.sin(arc.rotate * DEGREE);
  const dx = (from.x - arc.x) / 2;
  const dy = (from.y - arc.y) / 2;
  // Half the chord, in the frame where the ellipse is the unit circle.
  const chordX = (cos * dx + sin * dy) / arc.rx;
  const chordY = (cos * dy - sin * dx) / arc.ry;
  const reach = Math.hypot(chordX, chordY);
  if (!(reach > 1e-100 && reach < 1e100)) return undefined;

  // Radii too small to span the chord grow until they do. Near a half turn the centre moves with
  // the square root of any rounding error, so that is snapped too.
  const isHalf = reach > 1 - 1e-13;
  const rx = isHalf ? arc.rx * reach : arc.rx;
  const ry = isHalf ? arc.ry * reach : arc.ry;
  const side = arc.large === arc.clockwise ? -1 : 1;
  const offset = isHalf ? 0 : (side * Math.sqrt(1 - reach * reach)) / reach;
  const centerX = offset * chordY;
  const centerY = -offset * chordX;
  const shortWay = isHalf ? Math.PI : 2 * Math.asin(reach);
  return {
    cx: arc.x + dx + cos * rx * centerX - sin * ry * centerY,
    cy: arc.y + dy + sin * rx * centerX + cos * ry * centerY,
    ux: cos * rx,
    uy: sin * rx,
    vx: -sin * ry,
    vy: cos * ry,
    start: Math.atan2(chordY - centerY, chordX - centerX),
    sweep: (arc.large ? TURN - shortWay : shortWay) * (arc.clockwise ? 1 : -1),
  };
}

/** The point at share `t` of the sweep. */
export function pointOnEllipse(
  { cx, cy, ux, uy, vx, vy, start, sweep }: Ellipse,
  t: number,
): Point {
  const cos = Math.cos(start + sweep * t);
  const sin = Math.sin(start + sweep * t);
  return [cx + ux * cos + vx * sin, cy + uy * cos + vy * sin];
}

/** The points where the arc turns back in x or in y, in drawing order. */
export function ellipseExtremes(ellipse: Ellipse): Point[] {
  const { ux, uy, vx, vy, start, sweep } = ellipse;
  return [Math.atan2(vx, ux), Math.atan2(vy, uy)]
    .flatMap((angle) => [angle, angle + Math.PI])
    .map((angle) => (((angle - start) * Math.sign(sweep) + 2 * TURN) % TURN) / Math.abs(sweep))
    .sort((a, b) => a - b)
    .filter((t, index, all) => t > (all[index - 1] ?? 0) + 1e-9 && t < 1 - 1e-9)
    .map((t) => pointOnEllipse(ellipse, t));
}

/** The part of an arc between two shares of its sweep. */
export function sliceArc(arc: ArcSegment, ellipse: Ellipse, from: number, to: number): ArcSegment {
  const [x, y] = to === 1 ? [arc.x, arc.y] : pointOnEllipse(ellipse, to);
  const rx = Math.hypot(ellipse.ux, ellipse.uy);
  const ry = Math.hypot(ellipse.vx, ellipse.vy);
  return { ...arc, rx, ry, large: Math.abs(ellipse.sweep) * (to - from) > Math.PI, x, y };
}
