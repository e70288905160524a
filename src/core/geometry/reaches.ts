import type { Round } from './circles.js';
import { isLine, type Point } from './figures.js';
import { type Line, shareAlong } from './lines.js';
import { heading, minus, modulo, TURN } from './vectors.js';

/** A point may miss the end of a segment or an arc by this share of it. */
const OVERSHOOT = 1e-9;

/** Whether a point of the whole line or circle is within the ends of the figure. */
export function reaches(figure: Line | Round, point: Point): boolean {
  if (figure.isClosed) return true;
  const [from, to] = figure.domain;
  if (isLine(figure)) {
    const share = shareAlong(figure.start, figure.end, point);
    return share >= from - OVERSHOOT && share <= to + OVERSHOOT;
  }
  const turned = heading(minus(point, figure.center)) - from + OVERSHOOT;
  return modulo(turned, TURN) <= to - from + 2 * OVERSHOOT;
}
