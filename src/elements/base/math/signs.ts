// The parts of maths that a browser draws itself, and not as text. All are path data to fill.
import type { Box } from '../../../core/picture/box.js';
import { short } from './drawing.js';

type Corner = readonly [x: number, y: number];

const polygon = (corners: Corner[]) =>
  `M${corners.map((corner) => corner.map(short).join(' ')).join('L')}Z`;

/** A straight stroke. All turn the same way, so they can overlap in one path. */
export function stroke([x1, y1]: Corner, [x2, y2]: Corner, width: number): string {
  const share = width / 2 / (Math.hypot(x2 - x1, y2 - y1) || 1);
  const [across, down] = [(y2 - y1) * share, (x1 - x2) * share];
  return polygon([
    [x1 + across, y1 + down],
    [x2 + across, y2 + down],
    [x2 - across, y2 - down],
    [x1 - across, y1 - down],
  ]);
}

/** A root sign that fills `box` up to `start`, and goes on from there as a bar along its top. */
export function radical({ minX, minY, maxX, maxY }: Box, start: number, width: number): string {
  const across = start - minX;
  const top = minY + width / 2;
  const hook = maxY - Math.min((maxY - minY) * 0.5, across * 1.1);
  const shoulder: Corner = [minX + across * 0.24, hook];
  const foot: Corner = [minX + across * 0.52, maxY - width / 2];
  return [
    stroke([minX + across * 0.06, hook + across * 0.1], shoulder, width * 0.8),
    stroke(shoulder, foot, width * 1.7),
    stroke(foot, [start, top], width * 0.9),
    stroke([start - width / 3, top], [maxX, top], width),
  ].join('');
}

const FENCES = '()[]{}⌊⌋⌈⌉';

/** A brace that lies along the top or the bottom of something: a `{` or a `}` with x and y swapped. */
export const lyingBrace = (
  isOver: boolean,
  { minX, minY, maxX, maxY }: Box,
  width: number,
): string =>
  fence(isOver ? '{' : '}', { minX: minY, minY: minX, maxX: maxY, maxY: maxX }, width)!.replace(
    /(-?[\d.]+) (-?[\d.]+)|V/g,
    (_, x, y) => (x ? `${y} ${x}` : 'H'),
  );

export function hat({ minX, minY, maxX, maxY }: Box, width: number): string {
  const [peak, inset]: [Corner, number] = [[(minX + maxX) / 2, minY + width / 2], width * 1.5];
  return stroke([minX + inset, maxY], peak, width) + stroke(peak, [maxX - inset, maxY], width);
}

/** An arrow of `→`, `←` or `↔` along the middle of its box. */
export function arrow(sign: string, { minX, minY, maxX, maxY }: Box, width: number): string {
  const middle = (minY + maxY) / 2;
  const head = (tip: number, way: number) =>
    [minY, maxY]
      .map((y) => stroke([tip - way * (maxY - middle) * 1.2, y], [tip, middle], width))
      .join('');
  const shaft = stroke([minX, middle], [maxX, middle], width);
  return shaft + (sign === '←' ? '' : head(maxX, 1)) + (sign === '→' ? '' : head(minX, -1));
}

/** A tall bracket in its box, if it is one whose shape would suffer from being scaled. */
export function fence(sign: string, box: Box, width: number): string | undefined {
  const index = FENCES.indexOf(sign);
  if (index < 0) return undefined;
  const { minX, minY: top, maxX, maxY: bottom } = box;
  const way = index % 2 ? -1 : 1;
  /** The x at a share of the way from its back to its tips. */
  const at = (share: number) => (way > 0 ? minX : maxX) + way * share * (maxX - minX);
  const middle = (top + bottom) / 2;
  const point = (x: number, y: number) => `${short(x)} ${short(y)}`;
  if (index < 2) {
    const arc = (x: number, from: number, to: number) =>
      `C${point(x, from + (to - from) * 0.25)} ${point(x, from + (to - from) * 0.75)} `;
    const [tip, thin] = [at(0.8), way * width * 0.7];
    const outer = arc(at(0.03), top, bottom) + point(tip, bottom);
    const inner = arc(at(0.03) + way * width * 2.1, bottom, top) + point(tip + thin, top);
    return `M${point(tip, top)}${outer}h${short(thin)}${inner}Z`;
  }
  if (index === 4 || index === 5) {
    const bend = Math.min((bottom - top) / 6, width * 6);
    const half = (end: number, down: number) => {
      const [near, far] = [at(0.5) - way * width * 0.8, at(0.5) + way * width * 0.8];
      const [upper, lower] = [end + down * bend, middle - down * bend];
      const [tip, beak, thin] = [at(0.85), at(0.15), (down * width) / 2];
      return (
        `M${point(tip, end)}Q${point(near, end)} ${point(near, upper)}V${short(lower)}` +
        `Q${point(near, middle - thin)} ${point(beak, middle - thin / 2)}V${short(middle + thin / 2)}` +
        `Q${point(far, middle)} ${point(far, lower)}V${short(upper)}` +
        `Q${point(far, end + thin)} ${point(tip, end + thin)}Z`
      );
    };
    return half(top, 1) + half(bottom, -1);
  }
  const serif = (y: number) => stroke([at(0.35), y], [at(0.9), y], width);
  return [
    stroke([at(0.35), top], [at(0.35), bottom], width * 1.3),
    /[⌊⌋]/.test(sign) ? '' : serif(top + width / 2),
    /[⌈⌉]/.test(sign) ? '' : serif(bottom - width / 2),
  ].join('');
}

/** Lines along a box or through it, by the names that `<menclose notation>` has for them. */
export function enclosure(notations: string[], box: Box, width: number): string {
  const [left, right] = [box.minX + width / 2, box.maxX - width / 2];
  const [top, bottom] = [box.minY + width / 2, box.maxY - width / 2];
  const middle = (top + bottom) / 2;
  const lines: [names: RegExp, from: Corner, to: Corner][] = [
    [/top|box|actuarial|longdiv/, [box.minX, top], [box.maxX, top]],
    [/bottom|box/, [box.minX, bottom], [box.maxX, bottom]],
    [/left|box|longdiv/, [left, top], [left, bottom]],
    [/right|box|actuarial/, [right, top], [right, bottom]],
    [/updiagonal/, [left, bottom], [right, top]],
    [/downdiagonal/, [left, top], [right, bottom]],
    [/horizontalstrike/, [left, middle], [right, middle]],
  ];
  return lines
    .filter(([names]) => notations.some((name) => names.test(name)))
    .map(([, from, to]) => stroke(from, to, width))
    .join('');
}
