import { printPath } from '../../../core/path/print.js';
import type { Path, Position } from '../../../core/path/segment.js';

export const short = (value: number): number => Math.round(value * 1000) / 1000;

export const print = (path: Path): string => printPath(path, 3);

/** Gives the path's data at any place. It is printed once, in relative steps, so a copy is cheap. */
export function copierOf(path: Path): (place: Position) => string {
  let [pen, start] = [
    [0, 0],
    [0, 0],
  ];
  const steps = print(path).replace(/([A-Z])([^A-Z]*)/g, (_, letter: string, text: string) => {
    const from = pen;
    const values = text ? text.split(' ').map(Number) : [];
    pen = letter === 'Z' ? start : values.slice(-2);
    if (letter === 'M') start = pen;
    // An arc has five numbers before its point.
    const skipped = letter === 'A' ? 5 : 0;
    const moved = values.map((value, index) =>
      index < skipped ? value : short(value - from[(index - skipped) % 2]),
    );
    return letter.toLowerCase() + moved.join(' ');
  });
  const rest = steps.replace(/^m[^a-z]*/, '');
  return ({ x, y }) => (rest ? `M${short(x + path[0].x)} ${short(y + path[0].y)}${rest}` : '');
}
