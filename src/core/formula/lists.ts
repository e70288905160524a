import { ITEM_STEPS } from './arithmetic.js';
import { FormulaError } from './errors.js';
import { add, nearlyWhole } from './maths/numbers.js';
import { takeSteps } from './steps.js';

export const MAX_RANGE = 1_000_000;

/** From `from` up to `to` by ones, or by the step to `second`. Empty if `to` lies the other way. */
export function rangeOf(from: number, to: number, second?: number): number[] | undefined {
  const step = second === undefined ? 1 : second - from;
  if (step === 0) throw new FormulaError('The first two items of a range must differ.');
  const length = Math.floor(nearlyWhole((to - from) / step)) + 1;
  if (Number.isNaN(length)) return undefined;
  if (length > MAX_RANGE)
    throw new FormulaError(`A range can have ${MAX_RANGE} items at most, not ${length}.`);
  if (!takeSteps(Math.max(0, length) * ITEM_STEPS)) return undefined;
  return Array.from({ length }, (_, index) => (index ? add(from, index * step) : from));
}
