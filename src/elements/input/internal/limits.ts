import { numberCheck } from '../../base/attributes/number.js';
import type { ExactSteps } from './exact-steps.js';

/** What decides which numbers a slider or a number field can have. */
export interface Limits {
  readonly type: 'range' | 'number';
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  /** Set if `step` is a fraction or an angle that no decimal spells. */
  readonly exact?: ExactSteps;
}

/** A slider always has ends. They are 0 and 100 where that fits the end that is given. */
export function endsOf({ type, min, max }: Limits): { min?: number; max?: number } {
  if (type !== 'range') return { min, max };
  const low = min ?? (max !== undefined && max <= 0 ? max - 100 : 0);
  return { min: low, max: max ?? (low >= 100 ? low + 100 : 100) };
}

/** What to write, if a slider's value is beyond an end that the page did not set. */
export function clampAdvice(wanted: unknown, limits: Limits): string | undefined {
  const { min = -Infinity, max = Infinity } = endsOf(limits);
  if (typeof wanted !== 'number') return undefined;
  if (wanted > max && limits.max === undefined)
    return `A slider ends at ${max} unless it has a max. Add max="${wanted}", or more.`;
  if (wanted < min && limits.min === undefined)
    return `A slider starts at ${min} unless it has a min. Add min="${wanted}", or less.`;
  return undefined;
}

/** Where no step is given, a slider gets the round step that makes 100 to 999 of them. */
export function stepOf(limits: Limits): number | undefined {
  const { min = 0, max = 0 } = endsOf(limits);
  if (limits.step !== undefined || limits.type !== 'range' || max <= min) return limits.step;
  return Number(`1e${Math.floor(Math.log10(max - min)) - 2}`);
}

/** The steps that fit between two numbers. The margin keeps rounding from losing the last. */
export const stepsBetween = (from: number, to: number, step: number): number =>
  Math.floor((Math.max(0, to - from) / step) * (1 + 1e-14) + 1e-9);

/** The nearest number that is within the limits and on a step. */
export function fitNumber(wanted: number | undefined, limits: Limits): number {
  const { min = -Infinity, max = Infinity } = endsOf(limits);
  const start = limits.type === 'range' ? (min + max) / 2 : 0;
  const value = Math.max(min, Math.min(max, wanted ?? start));
  // A value that the page wrote is only moved onto a step that the page asked for.
  const step = wanted === undefined ? stepOf(limits) : limits.step;
  if (step === undefined) return value;
  const base = min > -Infinity ? min : 0;
  const steps = Math.min(Math.round((value - base) / step), stepsBetween(base, max, step));
  const decimals = Math.max(0, 12 - Math.ceil(Math.log10(step)));
  // Such a step is finer than numbers can be counted in, or rounded to.
  if (!Number.isSafeInteger(steps) || decimals > 100) return value;
  return limits.exact?.valueAt(steps) ?? Number((base + steps * step).toFixed(decimals));
}

/** The number one step up or down, as an arrow key gives it. An empty field counts from 0. */
export function stepNumber(from: number | undefined, direction: 1 | -1, limits: Limits): number {
  const [start, step] = [from ?? 0, limits.step ?? 1];
  const nearest = fitNumber(start, limits);
  if ((nearest - start) * direction > step * 1e-9) return nearest;
  // Rounded, so that 1.1 - 1 is 0.1.
  const decimals = 15 - Math.ceil(Math.log10(Math.abs(start) + step));
  const next = (start + direction * step).toFixed(Math.max(0, Math.min(100, decimals)));
  return fitNumber(Number(next), limits);
}

/** Any finite number. A field may hold the mass of the Earth, which nothing has to draw. */
export const toInputNumber = numberCheck({ min: -Number.MAX_VALUE, max: Number.MAX_VALUE });
