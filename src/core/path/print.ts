import { ellipseOf, sliceArc } from './ellipse.js';
import { checkNumber } from './limits.js';
import type { ArcSegment, Path, Position } from './segment.js';
import { PathWriter } from './writer.js';

const SIGNIFICANT_DIGITS = 7;
const MIN_DIGITS = 3;
const MAX_DIGITS = 100;
const ANGLE_SCALE = 1e6;

/** The decimals that keep seven digits of a length of `size`. */
function digitsFor(size: number): number {
  const digits = SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(size || 1));
  return Math.min(Math.max(digits, MIN_DIGITS), MAX_DIGITS);
}

/** About how large a path is: cheaper than its bounds, and enough to choose the decimals. */
function roughSize(path: Path): number {
  if (path.length === 0) return 0;
  const { x, y } = path[0];
  let size = 0;
  for (const end of path) size = Math.max(size, Math.abs(end.x - x), Math.abs(end.y - y));
  return size || Math.max(Math.abs(x), Math.abs(y));
}

const survives = (value: number, scale: number) =>
  Math.abs(value * scale - Math.round(value * scale)) < 1e-7;

/** Near a half or a whole turn, the least change to an arc's numbers moves its centre far. */
function isFragile(from: Position, arc: ArcSegment, scale: number): boolean {
  const chordSquared = (arc.x - from.x) ** 2 + (arc.y - from.y) ** 2;
  if (!arc.large && chordSquared < 3 * Math.min(arc.rx, arc.ry) ** 2) return false;
  return !(
    [from.x, from.y, arc.x, arc.y, arc.rx, arc.ry].every((value) => survives(value, scale)) &&
    survives(arc.rotate, ANGLE_SCALE) &&
    chordSquared * scale * scale > 0.5
  );
}

/** The same arc in parts of at most a third of a turn, which rounding does not disturb. */
function sturdyArcs(from: Position, arc: ArcSegment): ArcSegment[] {
  const ellipse = ellipseOf(from, arc);
  if (!ellipse) return [arc];
  const count = Math.ceil(Math.abs(ellipse.sweep) / 2.1);
  return Array.from({ length: count }, (_, index) =>
    sliceArc(arc, ellipse, index / count, (index + 1) / count),
  );
}

function writeArc(writer: PathWriter, arc: ArcSegment, scale: number): void {
  writer.letter('A');
  writer.number(arc.rx, scale);
  writer.number(arc.ry, scale);
  writer.number(arc.rotate, ANGLE_SCALE);
  writer.number(arc.large ? 1 : 0, 1);
  writer.number(arc.clockwise ? 1 : 0, 1);
  writer.number(arc.x, scale);
  writer.number(arc.y, scale);
}

/**
 * SVG path data, with `digits` decimals at most. The default keeps seven digits of the path's size,
 * however small that is. Throws rather than print a number that is not finite.
 */
export function printPath(path: Path, digits?: number): string {
  if (digits !== undefined) checkNumber('digits', digits, 0, MAX_DIGITS);
  const scale = Math.round(10 ** Math.floor(digits ?? digitsFor(roughSize(path))));
  const writer = new PathWriter();
  for (let index = 0; index < path.length; index++) {
    const segment = path[index];
    if (segment.type === 'A') {
      const from = path[index - 1];
      if (!isFragile(from, segment, scale)) writeArc(writer, segment, scale);
      else for (const arc of sturdyArcs(from, segment)) writeArc(writer, arc, scale);
      continue;
    }
    writer.letter(segment.type);
    if (segment.type === 'Z') continue;
    if (segment.type === 'C' || segment.type === 'Q') {
      writer.number(segment.x1, scale);
      writer.number(segment.y1, scale);
    }
    if (segment.type === 'C') {
      writer.number(segment.x2, scale);
      writer.number(segment.y2, scale);
    }
    writer.number(segment.x, scale);
    writer.number(segment.y, scale);
  }
  return writer.finish();
}
