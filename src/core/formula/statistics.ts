import { deviation, quantile } from 'd3-array';
import { binaryOperation, ITEM_STEPS } from './arithmetic.js';
import { FormulaError } from './errors.js';
import { add, subtract } from './maths/numbers.js';
import { coordinatesOf, isList } from './points.js';
import { takeSteps } from './steps.js';
import { toNumber } from './values.js';

/** Tables and measurements also leave a gap as empty text or NaN. */
export const isPresent = (item: unknown): boolean =>
  item != null && item !== '' && !Number.isNaN(item);

const [plus, over] = [binaryOperation('+'), binaryOperation('/')];

export function sum(items: unknown[]): unknown {
  if (items.some(coordinatesOf)) return items.reduce((total, item) => total && plus(total, item));
  return items.map(toNumber).reduce(add, 0);
}

export function mean(items: unknown[]): unknown {
  const total = items.length > 0 ? sum(items) : undefined;
  return total && over(total, items.length);
}

export function sd(items: unknown[]): number | undefined {
  const numbers = items.map(toNumber);
  // From the first, so that numbers that differ only by rounding have none.
  return deviation(numbers, (x) => subtract(x, numbers[0]));
}

export function quantileOf(list: unknown, share: unknown): number | undefined {
  const p = isList(list) ? toNumber(share) : NaN;
  if (!isList(list) || !(p >= 0 && p <= 1))
    throw new FormulaError('Write quantile(list, p), with p from 0 to 1.');
  return takeSteps(ITEM_STEPS * list.length)
    ? quantile(list.filter(isPresent).map(toNumber), p)
    : undefined;
}
