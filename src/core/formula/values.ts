import { describe } from '../text.js';
import { FormulaError } from './errors.js';
import { coordinatesOf, isList } from './points.js';

function numberFix(value: unknown): string {
  if (typeof value === 'function') return 'Put brackets around its argument, as in f(x).';
  if (isList(value))
    return 'Pick one, as in list[0], or go through it: [k for k in list if k > 4].';
  if (Array.isArray(value)) return 'Pick one, or write a point for a decimal comma, as in 1.5.';
  if (typeof value !== 'object' || !value) return 'Give a number.';
  const parts = Object.entries(value).flatMap(([key, part]) =>
    typeof part === 'number' ? `.${key}` : [],
  );
  const choice =
    coordinatesOf(value) || parts.length === 0
      ? ', as in A.x'
      : `: ${parts.slice(0, 8).join(', ')}`;
  return `Pick one of its parts${choice}.`;
}

/** A value as a number for arithmetic. Text counts only if it spells one. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean' || value instanceof Date) return Number(value);
  if (typeof value === 'string' && value.trim() && !Number.isNaN(Number(value)))
    return Number(value);
  throw new FormulaError(`Expected a number, not ${describe(value)}. ${numberFix(value)}`);
}

/** What text such as "1/3" or "15%" comes to. The options of an input are often written so. */
export function fractionIn(value: unknown): number | undefined {
  const parts = typeof value === 'string' && /^(-?\d*\.?\d+)(?:\/(\d+)|%)$/.exec(value);
  return parts ? Number(parts[1]) / Number(parts[2] ?? 100) : undefined;
}

/** A number to 12 digits. Where a short one lies within 1e-9, as 3 does of 3.00000000009, that one. */
function withoutNoise(number: number): number {
  if (Number.isInteger(number)) return number;
  const short = Number(number.toPrecision(6));
  const isNoise = Math.abs(number - short) < 1e-9 * Math.min(1, Math.abs(number));
  return isNoise ? short : Number(number.toPrecision(12));
}

/** A value as people would write it: 0.1 + 0.2 is "0.3". */
export function toText(value: unknown): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new FormulaError('The result is not a finite number.');
    return String(withoutNoise(value));
  }
  if (typeof value === 'string' || typeof value === 'boolean') return String(value);
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '';
  const fix =
    typeof value === 'function' ? 'Call it, as in f(2).' : 'Pick one of its parts, as in A.x.';
  throw new FormulaError(`Expected text, not ${describe(value)}. ${fix}`);
}

/** Of a longer list, the rest is left out. */
const MAX_WRITTEN_ITEMS = 1000;

/** Writes points as `(1, 2)` and lists as `1, 2, 3`, and each plain value by `write`. */
export function writeValue(
  value: unknown,
  write: (plain: unknown) => string,
  ellipsis = '…',
): string {
  let left = MAX_WRITTEN_ITEMS;
  function visit(item: unknown, isInner: boolean): string {
    const point = coordinatesOf(item);
    const items = point ?? item;
    if (!Array.isArray(items)) return write(item);
    const texts = [];
    while (texts.length < items.length && left-- > 0) texts.push(visit(items[texts.length], true));
    const text = (texts.length < items.length ? [...texts, ellipsis] : texts).join(', ');
    return point ? `(${text})` : isInner ? `[${text}]` : text;
  }
  return visit(value, false);
}

/** The digits of a number for a reader, and its power of ten if it is very large or small. */
export function digitsOf(number: number): [digits: string, exponent?: number] {
  const shown = Math.abs(number) < 1e21 ? withoutNoise(number) : Number(number.toPrecision(12));
  const [digits, exponent] = String(shown).split('e');
  return exponent ? [digits, Number(exponent)] : [digits];
}

const raised = (exponent: number) =>
  String(exponent).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻');

function readable(value: unknown): string {
  if (value == null) return '?';
  if (typeof value !== 'number') return toText(value);
  if (Number.isNaN(value)) return 'undefined';
  const [digits, exponent] = digitsOf(value);
  return exponent ? `${digits}×10${raised(exponent)}` : digits.replace('Infinity', '∞');
}

/** Any value as a reader should see it: 1.6×10⁻¹⁹, (1, 2). Throws for one that has no text. */
export const toReadable = (value: unknown): string => writeValue(value, readable);
