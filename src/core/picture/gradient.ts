import { splitOutsideBrackets } from '../text.js';
import type { Box } from './box.js';
import type { Palette } from './paint.js';

const MAX_STOPS = 256;

export type Stop = readonly [offset: number, color: string];

export interface Gradient {
  readonly stops: readonly Stop[];
  /** `x1, y1, x2, y2` of a linear gradient over that box, or `x, y, radius` of a radial one. */
  span(box: Box): number[];
}

const NUMBER = '([+-]?\\d{0,9}\\.?\\d{1,9})';
const TURNS: Record<string, number> = { deg: 360, turn: 1, rad: 2 * Math.PI };
const ANGLE = RegExp(`^${NUMBER}(deg|turn|rad)$`);
const SIDES = /^to( (top|bottom))?( (left|right))?( (top|bottom))?$/;
const CIRCLE = RegExp(`^(?:circle ?)?(closest-side ?)?(?:at ${NUMBER}% ${NUMBER}%)?$`);
const STOP = RegExp(` ${NUMBER}%$`);

const refuse = (): never => {
  throw new SyntaxError(
    `Give 2 to ${MAX_STOPS} colours, as in "linear-gradient(90deg, gold, teal 80%)" or "radial-gradient(at 30% 30%, white, navy)".`,
  );
};

function linearSpan(head: string): Gradient['span'] | undefined {
  const [, amount, unit] = ANGLE.exec(head) ?? [];
  if (!unit && !SIDES.test(head)) return undefined;
  const toward = (far: string, near: string) => +head.includes(far) - +head.includes(near);
  return ({ minX, minY, maxX, maxY }) => {
    const [width, height] = [maxX - minX, maxY - minY];
    const angle = unit
      ? (2 * Math.PI * Number(amount)) / TURNS[unit]
      : Math.atan2(toward('right', 'left') * (height || 1), toward('top', 'bottom') * (width || 1));
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const half = (Math.abs(width * sin) + Math.abs(height * cos)) / 2 || 1;
    const [x, y] = [minX + width / 2, minY + height / 2];
    return [x - half * sin, y + half * cos, x + half * sin, y - half * cos];
  };
}

function radialSpan(head: string): Gradient['span'] | undefined {
  const [isCircle, closest, across = 50, down = 50] = CIRCLE.exec(head) ?? [];
  if (!isCircle) return undefined;
  return ({ minX, minY, maxX, maxY }) => {
    const x = minX + ((maxX - minX) * Number(across)) / 100;
    const y = minY + ((maxY - minY) * Number(down)) / 100;
    const [left, right, up, low] = [x - minX, x - maxX, y - minY, y - maxY].map(Math.abs);
    const farthest = Math.hypot(Math.max(left, right), Math.max(up, low));
    return [x, y, (closest ? Math.min(left, right, up, low) : farthest) || 1e-3];
  };
}

/** Reads a CSS `linear-gradient()` or `radial-gradient()`. `checkColor` throws on a bad colour. */
export function parseGradient(text: string, checkColor: (color: string) => string): Gradient {
  const [, kind, list] =
    /^(linear|radial)-gradient\((.*)\)$/i.exec(text.trim().replace(/\s+/g, ' ')) ?? refuse();
  const parts = splitOutsideBrackets(list, /,/);
  const isLinear = /^l/i.test(kind);
  const spanOf = isLinear ? linearSpan : radialSpan;
  const span = spanOf(parts[0].toLowerCase());
  if (span) parts.shift();
  if (parts.length < 2 || parts.length > MAX_STOPS) refuse();

  const given = parts.map((part) => Number(STOP.exec(part)?.[1]) / 100);
  if (isNaN(given[0])) given[0] = 0;
  if (isNaN(given.at(-1)!)) given[given.length - 1] = 1;
  let offset = 0;
  const stops = parts.map((part, index): Stop => {
    // Stops with no place share the way to the next that has one.
    const steps = given.slice(index).findIndex((place) => !isNaN(place));
    offset += Math.max(0, Math.min(1, given[index + steps]) - offset) / (steps + 1);
    return [Math.min(1, offset), checkColor(part.replace(STOP, ''))];
  });
  return { stops, span: span ?? spanOf(isLinear ? 'to bottom' : 'circle')! };
}

/** The stops as `rgba()`. A clear one takes its neighbours' hues, or the fade would pass through grey. */
export function fixedStops({ stops }: Gradient, palette: Palette): Stop[] {
  const colors = stops.map(([, color]) => palette.rgba(color));
  return stops.flatMap(([offset], index) => {
    const own = colors[index];
    const hues = own[3] ? [own] : [colors[index - 1] ?? own, colors[index + 1] ?? own];
    return hues.map((hue): Stop => [offset, `rgba(${hue.slice(0, 3)},${own[3]})`]);
  });
}
