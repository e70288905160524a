import type { FormulaFunction } from './built-ins.js';
import { equal } from './comparison.js';
import { CALL_STEPS, definitionOf } from './definition.js';
import { coordinatesOf } from './points.js';
import { seededRandom } from './random.js';
import { takeSteps } from './steps.js';
import { isNumber, nodesOf } from './tree.js';

const SAMPLES = 16;
/** Close to 0 first: far out, rounding parts functions that are the same, such as cosh² - sinh² and 1. */
const RADII = [1, 3, 6];
const OTHER_RADII = [0.1, 0.001, 100, 10_000];
/** Fewer agreeing samples than this are no evidence. */
const ENOUGH = 5;
const MAX_LANDMARKS = 16;

/** Numbers in a function's formula, near which it may turn or end, as |x - 20| does. */
function landmarksOf(value: unknown): number[] {
  const definition = definitionOf(value);
  if (!definition) return [];
  const { tree, names } = definition.parsed();
  const named = [...names].filter((name) => !definition.parameters.includes(name));
  return [
    ...nodesOf(tree).flatMap((node) => (isNumber(node) ? node.value : [])),
    ...named.map((name) => definition.scope.lookup(name)).filter((x) => typeof x === 'number'),
  ];
}

const isUndefined = (value: unknown) => value == null || Number.isNaN(value);
const overflows = (value: unknown) => value === Infinity || value === -Infinity;

function agree(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= Math.max(1e-9 * Math.max(Math.abs(a), Math.abs(b)), 1e-10);
  const [first, second] = [coordinatesOf(a), coordinatesOf(b)];
  if (!first || first.length !== second?.length) return equal(a, b);
  return first.every((x, axis) => agree(x, second[axis]));
}

/** Whether two functions have the same values and, but for single points, the same domain. */
export function same(...pair: unknown[]): boolean {
  const arity = Math.max(1, ...pair.map((value) => definitionOf(value)?.parameters.length ?? 1));
  const valueOf = (value: unknown, args: number[]) => {
    if (typeof value !== 'function') return value;
    const count = definitionOf(value)?.parameters.length;
    return takeSteps(CALL_STEPS) ? (value as FormulaFunction)(...args.slice(0, count)) : undefined;
  };
  let agreed = 0;

  /** At whole numbers a function may have a hole, and a sequence has its only values. */
  function agreeAround(center: number, radius: number, isWhole = false): boolean {
    for (let sample = 0; sample < SAMPLES; sample++) {
      const args = Array.from({ length: arity }, (_, axis) => {
        const x = center + radius * (2 * seededRandom(`${center} ${radius} ${sample} ${axis}`) - 1);
        return isWhole ? Math.round(x) : x;
      });
      const [a, b] = pair.map((value) => valueOf(value, args));
      const gaps = Number(isUndefined(a)) + Number(isUndefined(b));
      if (gaps === 2 || (gaps === 1 && isWhole) || overflows(a) || overflows(b)) continue;
      if (gaps === 1 || !agree(a, b)) return false;
      agreed++;
    }
    return true;
  }

  const landmarks = [...new Set(pair.flatMap(landmarksOf).map(Math.abs))]
    .filter((x) => x >= RADII.at(-1)! - 1 && x < 1e9)
    .slice(0, MAX_LANDMARKS);
  const isSame =
    RADII.every((radius) => agreeAround(0, radius)) &&
    agreeAround(3, 5, true) &&
    landmarks.every((x) => agreeAround(x, 2) && agreeAround(-x, 2)) &&
    OTHER_RADII.every((radius) => agreed >= ENOUGH || agreeAround(0, radius));
  return isSame && agreed >= ENOUGH;
}

/** `==`, for which two functions that come from formulas are equal if they are the same. */
export const equalOrSame = (a: unknown, b: unknown): boolean =>
  equal(a, b) || (definitionOf(a) !== undefined && definitionOf(b) !== undefined && same(a, b));
