import { FormulaError } from '../errors.js';

/** Numbers that agree to this share of their size are equal. */
const EQUALITY = 1e-12;
/** A difference that is this small a share of its terms is rounding noise. */
const CANCELLATION = 1e-13;
const MAX_DENOMINATOR = 99;

const agree = (a: number, b: number, share: number) =>
  Math.abs(a - b) <= share * Math.min(Math.abs(a), Math.abs(b)) &&
  !(Number.isInteger(a) && Number.isInteger(b)) &&
  Number.isFinite(a);

/** Equal but for rounding. Two whole numbers have none. */
export const isClose = (a: number, b: number): boolean => a === b || agree(a, b, EQUALITY);

/** 0.3 - 0.2 - 0.1 is 0, and not -2.8e-17. */
export const subtract = (a: number, b: number): number => (agree(a, b, CANCELLATION) ? 0 : a - b);

export const add = (a: number, b: number): number => (agree(a, -b, CANCELLATION) ? 0 : a + b);

/** A negative number has a real power where the exponent is a fraction with an odd denominator. */
export function power(base: number, exponent: number): number {
  if (!(base < 0) || Number.isInteger(exponent) || !Number.isFinite(base + exponent))
    return base ** exponent;
  for (let below = 3; below <= MAX_DENOMINATOR; below += 2) {
    const above = Math.round(exponent * below);
    if (!isClose(above, exponent * below)) continue;
    const root = (-base) ** (1 / below);
    return (-(Math.round(root) ** below === -base ? Math.round(root) : root)) ** above;
  }
  return NaN;
}

/** Whole where `x` is a whole power of the base, so that floor(log_5 125) is 3. */
export function log(x: number, base = 10): number {
  const rough = Math.log10(x) / Math.log10(base);
  return Number.isFinite(rough) && subtract(base ** Math.round(rough), x) === 0
    ? Math.round(rough) + 0
    : rough;
}

export const ln = (x: number): number => (subtract(x, 1) === 0 ? 0 : Math.log(x));

export function round(x: number, digits = 0): number {
  const scale = 10 ** digits;
  // 1.005 × 100 is 100.49999999999999, which nobody means.
  return Math.round(digits ? Number((x * scale).toPrecision(15)) : x) / scale;
}

/** The whole number that `x` is but for rounding, else `x`. */
export const nearlyWhole = (x: number): number => (isClose(x, Math.round(x)) ? Math.round(x) : x);

function whole(name: string, given: number): number {
  const x = nearlyWhole(given);
  if (!Number.isInteger(x)) throw new FormulaError(`${name}() takes whole numbers, not ${x}.`);
  return Math.abs(x);
}

export const commonDivisor = (a: number, b: number): number =>
  b ? commonDivisor(b, a % b) : Math.abs(a);

export const gcd = (numbers: readonly number[]): number =>
  numbers.reduce((result, x) => commonDivisor(result, whole('gcd', x)), 0);

export const lcm = (numbers: readonly number[]): number =>
  numbers.reduce((result, given) => {
    const x = whole('lcm', given);
    return x && Number.isFinite(result) ? (result / commonDivisor(result, x)) * x : x && result;
  }, 1);
