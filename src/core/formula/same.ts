import type { FormulaFunction } from './built-ins.js';
import { equal } from './comparison.js';
import { CALL_STEPS, definitionOf } from './definition.js';
import { FormulaError } from './errors.js';
import { coordinatesOf } from './points.js';
import { seededRandom } from './random.js';
import type { Scope } from './scope.js';
import { takeSteps } from './steps.js';
import { withoutPrimes } from './syntax/tokens.js';
import { type Expression, freeNames, isNumber, nodesOf, sizeOf } from './tree.js';

const SAMPLES = 16;
/** Close to 0 first: far out, rounding parts functions that are the same, such as cosh² - sinh² and 1. */
const RADII = [1, 3, 6];
const OTHER_RADII = [0.1, 0.001, 100, 10_000];
/** Fewer agreeing samples than this are no evidence. */
const ENOUGH = 5;
const MAX_LANDMARKS = 16;

interface Source {
  readonly tree: Expression;
  readonly scope: Scope;
  readonly parameters: readonly string[];
}

const sources = new WeakMap<object, Source>();

/** Tells `same` the formula of a function that is written in place, as the `|x|` of `same(|x|, f)` is. */
export function withSource(work: FormulaFunction, source: Source): FormulaFunction {
  sources.set(work, source);
  return work;
}

function sourceOf(work: object): Source | undefined {
  const definition = definitionOf(work);
  if (!definition) return sources.get(work);
  try {
    return { ...definition, tree: definition.parsed().tree };
  } catch (error) {
    // A numerical derivative has no formula.
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** Numbers in these functions and in those that they call, near which one may turn or end, as |x - 20| does. */
function landmarksOf(pair: readonly unknown[]): number[] {
  const found = new Set(pair.filter((value) => typeof value === 'function') as unknown[]);
  for (const value of found) {
    const source = typeof value === 'function' && sourceOf(value);
    if (!source || !takeSteps(CALL_STEPS * sizeOf(source.tree))) continue;
    for (const node of nodesOf(source.tree)) if (isNumber(node)) found.add(node.value);
    for (const name of freeNames(source.tree))
      if (!source.parameters.includes(name)) found.add(source.scope.lookup(withoutPrimes(name)));
  }
  const sizes = [...found].flatMap((x) =>
    typeof x === 'number' ? [Math.abs(x), 1 / Math.abs(x)] : [],
  );
  return [...new Set(sizes)]
    .filter((x) => x >= RADII.at(-1)! - 1 && x < 1e9)
    .slice(0, MAX_LANDMARKS);
}

const isUndefined = (value: unknown) => value == null || Number.isNaN(value);
const overflows = (value: unknown) => value === Infinity || value === -Infinity;

/** Near a zero, rounding is measured against the `scale` of the values around it. */
function agree(a: unknown, b: unknown, scale: number): boolean {
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b), 1e-3 * scale);
  const [first, second] = [coordinatesOf(a), coordinatesOf(b)];
  if (!first || first.length !== second?.length) return equal(a, b);
  return first.every((x, axis) =>
    agree(x, second[axis], Math.max(...first.map(Number).map(Math.abs))),
  );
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
    const values: [unknown, unknown][] = [];
    for (let sample = 0; sample < SAMPLES; sample++) {
      const args = Array.from({ length: arity }, (_, axis) => {
        const x = center + radius * (2 * seededRandom(`${center} ${radius} ${sample} ${axis}`) - 1);
        return isWhole ? Math.round(x) : x;
      });
      const [a, b] = pair.map((value) => valueOf(value, args));
      const gaps = Number(isUndefined(a)) + Number(isUndefined(b));
      if (gaps === 2 || (gaps === 1 && isWhole) || overflows(a) || overflows(b)) continue;
      if (gaps === 1) return false;
      values.push([a, b]);
    }
    agreed += values.length;
    const scale = Math.max(...values.map(([a]) => (typeof a === 'number' ? Math.abs(a) : 0)));
    return values.every(([a, b]) => agree(a, b, scale));
  }

  const isSame =
    RADII.every((radius) => agreeAround(0, radius)) &&
    agreeAround(3, 5, true) &&
    landmarksOf(pair).every((x) => agreeAround(x, 2) && agreeAround(-x, 2)) &&
    OTHER_RADII.every((radius) => agreed >= ENOUGH || agreeAround(0, radius));
  return isSame && agreed >= ENOUGH;
}

/** `==`, for which two functions that come from formulas are equal if they are the same. */
export const equalOrSame = (a: unknown, b: unknown): boolean =>
  equal(a, b) || (definitionOf(a) !== undefined && definitionOf(b) !== undefined && same(a, b));
