// The arithmetic of numbers, and from it that of lists, points and text.
import { FormulaError } from './errors.js';
import { factorial } from './maths/combinatorics.js';
import { add, power, subtract } from './maths/numbers.js';
import { asPoint, coordinatesOf, isList } from './points.js';
import { takeSteps } from './steps.js';
import { fractionIn, toNumber, toText, writeValue } from './values.js';

/** What an item of a new list costs in steps, since it also takes memory. */
export const ITEM_STEPS = 4;
const LIST_STEPS = 50;
const CHARACTERS_PER_STEP = 8;

/** Applies `work` to the items of lists in step, with the other values as they are. */
export function mapLists(
  values: readonly unknown[],
  work: (...items: unknown[]) => unknown,
): unknown[] | undefined {
  const [length, ...others] = values.filter(isList).map((list) => list.length);
  const other = others.find((count) => count !== length);
  if (other !== undefined)
    throw new FormulaError(`The lists have ${length} and ${other} items. Give them one length.`);
  if (!takeSteps(LIST_STEPS + length * ITEM_STEPS)) return undefined;
  return Array.from({ length }, (_, index) => {
    const items = values.map((value) => (isList(value) ? value[index] : value));
    return items.some((item) => item == null) ? undefined : work(...items);
  });
}

/** A point with a missing coordinate is missing. */
function mapPoint(point: readonly unknown[], work: (x: number, axis: number) => number) {
  if (point.some((x) => x == null)) return undefined;
  return asPoint(point.map((x, axis) => work(toNumber(x), axis)));
}

const ON_NUMBERS: Record<string, (a: number, b: number) => number> = {
  '+': add,
  '-': subtract,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': power,
};

const isPlainList = (value: unknown) => isList(value) && typeof value[0] === 'number';

function onPoints(operator: string, a: unknown, b: unknown): unknown {
  const work = ON_NUMBERS[operator];
  const [first, second] = [coordinatesOf(a), coordinatesOf(b)];
  if (first && second && !/[-+]/.test(operator)) {
    throw new FormulaError(
      `Two points have no "${operator}". Their distance is |A - B|, and their dot product A.x B.x + A.y B.y.`,
    );
  }
  if (first && second) {
    if (first.length !== second.length)
      throw new FormulaError(`The points have ${first.length} and ${second.length} coordinates.`);
    if (second.some((x) => x == null)) return undefined;
    return mapPoint(first, (x, axis) => work(x, toNumber(second[axis])));
  }
  if (first && /[*/]/.test(operator)) return mapPoint(first, (x) => work(x, toNumber(b)));
  if (second && operator === '*') return mapPoint(second, (x) => work(toNumber(a), x));
  return work(toNumber(a), toNumber(b));
}

function join(a: unknown, b: unknown): string | undefined {
  const write = (plain: unknown) => (plain == null ? '?' : toText(plain));
  const text = writeValue(a, write) + writeValue(b, write);
  return takeSteps(Math.floor(text.length / CHARACTERS_PER_STEP)) ? text : undefined;
}

/** The work of `+`, `-`, `*`, `/`, `%` or `^` on two values that are not missing.
 * Text such as "15%" counts as its number, unless the formula plainly `joinsText`. */
export function binaryOperation(
  operator: string,
  joinsText = false,
): (a: unknown, b: unknown) => unknown {
  const work = ON_NUMBERS[operator];
  const isSum = /[-+]/.test(operator);
  return function operate(a, b): unknown {
    if (typeof a === 'number' && typeof b === 'number') return work(a, b);
    if (!joinsText && (operator !== '+' || typeof a !== typeof b)) {
      const [x, y] = [fractionIn(a), fractionIn(b)];
      if (x !== undefined || y !== undefined) return operate(x ?? a, y ?? b);
    }
    if (operator === '+' && (typeof a === 'string' || typeof b === 'string')) return join(a, b);
    // Data and attributes write a point as [1, 2].
    if (isSum && coordinatesOf(a) && isPlainList(b)) b = asPoint([...(b as number[])]);
    if (isSum && coordinatesOf(b) && isPlainList(a)) a = asPoint([...(a as number[])]);
    return isList(a) || isList(b) ? mapLists([a, b], operate) : onPoints(operator, a, b);
  };
}

/** Makes a function of a number take lists too, and points if it has a meaning for them. */
export function unaryOperation(
  work: (x: number) => unknown,
  onPoint?: (point: readonly unknown[]) => unknown,
): (value: unknown) => unknown {
  return function operate(value): unknown {
    if (typeof value === 'number') return work(value);
    if (isList(value)) return mapLists([value], operate);
    const point = onPoint && coordinatesOf(value);
    return point ? onPoint(point) : work(toNumber(value));
  };
}

const linear = (work: (x: number) => number) =>
  unaryOperation(work, (point) => mapPoint(point, work));

export const absolute = unaryOperation(Math.abs, (point) =>
  mapPoint(point, (x) => x)?.reduce((length, x) => Math.hypot(length, x), 0),
);

export const UNARY_OPERATIONS: Record<string, (value: unknown) => unknown> = {
  '-': linear((x) => 0 - x),
  '+': linear((x) => x),
  '√': unaryOperation(Math.sqrt),
  abs: absolute,
  factorial: unaryOperation(factorial),
};
