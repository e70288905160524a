import { describe } from '../text.js';
import { FormulaError } from './errors.js';
import { coordinatesOf } from './points.js';

function numberFix(value: unknown): string {
  if (typeof value === 'function') return 'Put brackets around its argument, as in f(x).';
  if (Array.isArray(value)) return 'Pick one, or write a point for a decimal comma, as in 1.5.';
  return typeof value === 'object' ? 'Pick one of its parts, as in A.x.' : 'Give a number.';
}

/** A value as a number for arithmetic. Text counts only if it spells one. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean' || value instanceof Date) return Number(value);
  if (typeof value === 'string' && value.trim() && !Number.isNaN(Number(value)))
    return Number(value);
  throw new FormulaError(`Expected a number, not ${describe(value)}. ${numberFix(value)}`);
}

/** A number to 12 digits. Where a short one lies within 1e-9, as 3 does of 3.00000000009, that one. */
export function withoutNoise(number: number): number {
  if (Number.isInteger(number)) return number;
  const short = Number(number.toPrecision(6));
  const isNoise = Math.abs(number - short) < Math.min(1e-9, 1e-10 * Math.abs(number));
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

const raised = (exponent: string) =>
  String(Number(exponent)).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻');

function readable(value: unknown): string {
  if (value == null) return '?';
  if (typeof value !== 'number') return toText(value);
  if (Number.isNaN(value)) return 'undefined';
  const [digits, exponent] = String(withoutNoise(value)).replace('Infinity', '∞').split('e');
  return exponent ? `${digits}×10${raised(exponent)}` : digits;
}

/** Any value as a reader should see it: 1.6×10⁻¹⁹, (1, 2). Throws for one that has no text. */
export const toReadable = (value: unknown): string => writeValue(value, readable);
