import { compileFormula } from '../../../core/formula/formula.js';
import type { Scope } from '../../../core/formula/scope.js';
import { toText } from '../../../core/formula/values.js';
import { suggest } from '../../../core/spelling.js';
import { describe } from '../../../core/text.js';
import { booleanType } from '../../base/attributes/boolean.js';
import { colorType } from '../../base/attributes/color.js';
import { toFinite } from '../../base/attributes/number.js';
import type { Choice, InputValue } from './options.js';

export const INPUT_TYPES = ['range', 'number', 'color', 'select', 'checkbox'] as const;
export type InputType = (typeof INPUT_TYPES)[number];

/** What decides which values a control can have. */
export interface Limits {
  readonly type: InputType;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly options: readonly Choice[];
  readonly required: boolean;
}

const checkbox = booleanType('on');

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

/** The nearest number that is within the limits and on a step. */
export function fitNumber(wanted: number | undefined, limits: Limits): number {
  const { min = -Infinity, max = Infinity } = endsOf(limits);
  const start = limits.type === 'range' ? (min + max) / 2 : 0;
  const value = Math.max(min, Math.min(max, wanted ?? start));
  // A value that the page wrote is only moved onto a step that the page asked for.
  const step = wanted === undefined ? stepOf(limits) : limits.step;
  if (step === undefined) return value;
  const base = min > -Infinity ? min : 0;
  const steps = Math.min(
    Math.round((value - base) / step),
    Math.floor(Math.max(0, max - base) / step + 1e-9),
  );
  const decimals = Math.max(0, 12 - Math.ceil(Math.log10(step)));
  // Such a step is finer than numbers can be counted in, or rounded to.
  if (!Number.isSafeInteger(steps) || decimals > 100) return value;
  return Number((base + steps * step).toFixed(decimals));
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

/** The value of a slider or a number field is a formula as it stands. */
export const numberIn = (wanted: unknown, scope: Scope): unknown =>
  typeof wanted === 'string' && wanted.trim() ? compileFormula(wanted).evaluate(scope) : wanted;

/** The value that a control has when `wanted` is asked of it. Throws if that makes no sense. */
export function valueFor(wanted: unknown, limits: Limits, scope: Scope): InputValue | undefined {
  const { type, options, required } = limits;
  if (typeof wanted === 'string' && !wanted.trim()) {
    if (type === 'number') return undefined;
    if (type === 'select' && options.some(({ value }) => value === '')) return '';
    wanted = undefined;
  }
  if (type === 'checkbox') return checkbox.convert(wanted ?? false);
  if (type === 'color') return colorType.convert(wanted ?? '#000000');
  if (type === 'select') {
    if (wanted === undefined || options.length === 0) return options[0]?.value;
    const text = toText(wanted);
    const choice = options.find(({ value, label }) => toText(value) === text || label === text);
    if (choice) return choice.value;
    const values = options.map(({ value }) => toText(value));
    throw new RangeError(`${describe(text)} is not among the options. ${suggest(text, values)}`);
  }
  const number = numberIn(wanted, scope);
  if (number == null && type === 'number' && required) return undefined;
  return fitNumber(number == null ? undefined : toFinite(number), limits);
}
