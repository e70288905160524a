import { roundTo } from './vectors.js';

/** The least of 1, 2 or 5 times a power of ten that is at least `least`. */
export function niceStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return roundTo(power * ([1, 2, 5].find((n) => n * power >= least * 0.999) ?? 10), power);
}

/** The step that was asked for, thinned out if it is under `least`; else a round one. */
export const stepFor = (wanted: number | undefined, least: number, usual: number): number =>
  wanted === undefined ? niceStep(usual) : wanted * Math.max(1, niceStep(least / wanted));

/** The multiples of `step` from `from` to `to`. */
export function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.min(Math.floor(to / step + 1e-9) - first + 1, 5000);
  return Array.from({ length }, (_, index) => roundTo((first + index) * step, step));
}

const isWhole = (value: number) => Math.abs(value - Math.round(value)) < 1e-9;

/** The smallest denominator that writes a number as a fraction of π. */
const overPi = (value: number) =>
  [1, 2, 3, 4, 6, 8, 12].find((n) => Math.abs(value) > 0.2 && isWhole((value * n) / Math.PI));

/** A number for people to read, with a true minus sign. */
export const numeral = (value: number): string =>
  String(Number(value.toPrecision(12))).replace('-', '−');

/** The number at a tick: in fractions of π if the step is one. */
export function tickText(value: number, step: number): string {
  const denominator = overPi(step) && overPi(value);
  if (!denominator) return numeral(value);
  const count = numeral(Math.round((value * denominator) / Math.PI)).replace(/^(−?)1$/, '$1');
  return `${count}π${denominator > 1 ? `/${denominator}` : ''}`;
}
