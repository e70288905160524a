import type { ValidationError } from '../../base/controllers/form-controller.js';
import { htmlElement } from '../../base/dom/elements.js';
import { fitNumber, type Limits } from './limits.js';
import { errorOf } from './native-validity.js';
import type { ParsedNumber } from './parse-number.js';

/** What a person has typed into a number field. It stays for as long as it differs from the value. */
export interface Draft extends ParsedNumber {
  readonly text: string;
  /** What formulas go on reading while the text is on its way to a number, as "-" is. */
  readonly previous?: number;
}

/** What a number field shows for its value. */
export const textFor = (value: number | undefined, { exact }: Limits): string =>
  value === undefined ? '' : (exact?.format(value) ?? String(value));

/** The browser's own message would spell π/12 in decimals. */
function exactError(number: number, limits: Limits): ValidationError | undefined {
  const { min = -Infinity, max = Infinity, step = 0 } = limits;
  const nearest = fitNumber(number, limits);
  if (Math.abs(number - nearest) <= step * 1e-9) return undefined;
  const [rangeUnderflow, rangeOverflow] = [number < min, number > max];
  return {
    flags: { rangeUnderflow, rangeOverflow, stepMismatch: !rangeUnderflow && !rangeOverflow },
    message: `The nearest valid value is ${textFor(nearest, limits)}.`,
  };
}

/** What is wrong with typed text: it is no number, or one outside the limits or off a step. */
export function draftError(
  { number, problem }: Draft,
  limits: Limits,
): ValidationError | undefined {
  if (problem) return { flags: { badInput: true }, message: problem };
  if (number === undefined || number === fitNumber(number, limits)) return undefined;
  if (limits.exact) return exactError(number, limits);
  const { min, max, step = 'any' } = limits;
  const native = htmlElement('input', { type: 'number', min, max, step });
  native.valueAsNumber = number;
  return errorOf(native);
}
