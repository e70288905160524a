import type { FormulaFunction } from './built-ins.js';
import { FormulaError } from './errors.js';
import type { ParsedFormula } from './formula.js';
import { derivativeAt } from './maths/difference.js';
import type { Scope } from './scope.js';
import { takeSteps } from './steps.js';
import { toNumber } from './values.js';

/** What a function is made of, if it comes from a formula. */
export interface Definition {
  readonly parameters: readonly string[];
  /** The other names that it reads. */
  readonly scope: Scope;
  /** Its formula as it parses now. Throws a `FormulaError` if it does not. */
  parsed(): ParsedFormula;
  derivative(): FormulaFunction;
}

/** What one call of a function costs in steps, besides the parts of its formula. */
export const CALL_STEPS = 25;

const DEFINITION = Symbol.for('shapley-elements/definition');

export const withDefinition = <Callable extends FormulaFunction>(
  callable: Callable,
  definition: Definition | undefined,
): Callable => Object.assign(callable, { [DEFINITION]: definition });

export const definitionOf = (value: unknown): Definition | undefined =>
  typeof value === 'function' ? (value as { [DEFINITION]?: Definition })[DEFINITION] : undefined;

/** For numerical work: NaN where there is no value, and each call is counted. */
export const asRealFunction =
  (work: FormulaFunction) =>
  (...args: number[]): number =>
    takeSteps(CALL_STEPS) ? toNumber(work(...args) ?? NaN) : NaN;

/** Differences of differences would lose most digits, so each order goes back to the function. */
const origins = new WeakMap<FormulaFunction, { of: FormulaFunction; order: number }>();

export function numericalDerivativeOf(work: FormulaFunction): FormulaFunction {
  const { of, order } = origins.get(work) ?? { of: work, order: 0 };
  const derivative: FormulaFunction = (...args) => {
    if (args.length !== 1)
      throw new FormulaError(`A derivative takes 1, not ${args.length} values.`);
    return derivativeAt(asRealFunction(of), toNumber(args[0]), order + 1);
  };
  origins.set(derivative, { of, order: order + 1 });
  return derivative;
}

/** Exact for a function that comes from a formula, and by differences for a script's. */
export const derivativeOf = (work: FormulaFunction): FormulaFunction =>
  definitionOf(work)?.derivative() ?? numericalDerivativeOf(work);
