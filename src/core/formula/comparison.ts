import { absolute, binaryOperation, ITEM_STEPS } from './arithmetic.js';
import { checkDateText, compareDates } from './dates.js';
import { FormulaError } from './errors.js';
import { isClose } from './maths/numbers.js';
import { AXES, coordinatesOf } from './points.js';
import { takeSteps } from './steps.js';
import { fractionIn, toNumber } from './values.js';

/** A row of data is no point, even if it has an x and a y. It equals only itself. */
function itemsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const point = coordinatesOf(value);
  return point && Object.keys(value).every((key) => AXES.includes(key)) ? point : undefined;
}

function haveEqualItems(a: object, b: object): boolean {
  const [first, second] = [itemsOf(a), itemsOf(b)];
  if (!first || first.length !== second?.length) return false;
  return first.every((item, index) => takeSteps(ITEM_STEPS) && equal(item, second[index]));
}

const spellsFraction = (text: unknown, number: unknown) =>
  typeof number === 'number' && isClose(fractionIn(text) ?? NaN, number);

/** Numbers are equal but for rounding, points and lists item by item, and 2 equals "2". */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') return isClose(a, b) || Object.is(a, b);
  if (a == null || b == null) return a == null && b == null;
  if (typeof a === 'string' && typeof b === 'string') return false;
  if (a instanceof Date && b instanceof Date) return Number(a) === Number(b);
  if (typeof a === 'object' && typeof b === 'object') return haveEqualItems(a, b);
  if (typeof a === 'function' || typeof b === 'function') return false;
  if (compareDates(a, b) === 0 || spellsFraction(a, b) || spellsFraction(b, a)) return true;
  return typeof a !== 'object' && typeof b !== 'object' && String(a) === String(b);
}

const orderOfNumbers = (a: number, b: number) => (isClose(a, b) ? 0 : a - b);

/** Below 0, 0 or above 0 as `a` comes before, with or after `b`. NaN if they have no order. */
function orderOf(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return orderOfNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : Number(a > b);
  const order = compareDates(a, b);
  if (order !== undefined) return order;
  checkDateText(a, b);
  return orderOfNumbers(fractionIn(a) ?? toNumber(a), fractionIn(b) ?? toNumber(b));
}

export const COMPARISONS: Record<string, (a: unknown, b: unknown) => boolean> = {
  '<': (a, b) => orderOf(a, b) < 0,
  '<=': (a, b) => orderOf(a, b) <= 0,
  '>': (a, b) => orderOf(a, b) > 0,
  '>=': (a, b) => orderOf(a, b) >= 0,
};

const minus = binaryOperation('-');

/** Whether numbers, points or the items of lists are at most `tolerance` apart. */
export function near(a: unknown, b: unknown, tolerance: unknown = 1e-6): boolean {
  const limit = toNumber(tolerance);
  if (!(limit >= 0)) throw new FormulaError('Give near() a tolerance of 0 or more.');
  const distances = [absolute(minus(a, b))].flat();
  return distances.every((distance) => distance != null && orderOf(distance, limit) <= 0);
}
