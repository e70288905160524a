import type { FormulaFunction } from '../../../core/formula/built-ins.js';
import { createFunction } from '../../../core/formula/defined-function.js';
import { definitionOf } from '../../../core/formula/definition.js';
import { FormulaError } from '../../../core/formula/errors.js';
import { compileFormula, type Formula } from '../../../core/formula/formula.js';
import type { Scope } from '../../../core/formula/scope.js';
import { isStepLimit, StepCounter } from '../../../core/formula/steps.js';
import type { Expression } from '../../../core/formula/tree.js';
import type { InputResult } from './control.js';
import type { FieldScope } from './field-scope.js';

/** `y =`, `f(x) =` or only `=`. A longer name, as in `xy = 1` or `sin(x) = 0`, is an equation's. */
const LEFT_SIDE = /^\s*(?:(\p{L}(?:_?\d+|[₀-₉]+)?)['′]*\s*(?:\(([^()]*)\)\s*)?)?=(?!=)/u;

/** Where a function is tried, to find the mistakes that only show when it is worked out. */
const SAMPLES = [0.7, -1.3, 4.1];

/** The text without a left side that only names the function. Offsets stay as they are. */
function rightSideOf(text: string, variables: readonly string[]): string {
  const [left, name, parameters] = LEFT_SIDE.exec(text) ?? [];
  if (left === undefined) return text;
  if (variables.includes(name))
    throw new FormulaError(`Leave out "${left.trim()}", and give a formula in ${name}.`);
  if (variables.length > 0 && parameters && parameters.replace(/\s/g, '') !== variables.join())
    throw new FormulaError(`Give a function of ${variables.join(', ')}.`);
  return ' '.repeat(left.length) + text.slice(left.length);
}

const isNumeric = (value: unknown) => value == null || /number|boolean/.test(typeof value);

/** The function that the text of a formula field stands for. */
export class TypedFormula {
  /** It gives a missing value where the formula fails, since that is no error of whoever calls it. */
  readonly call: FormulaFunction;
  readonly #strictCall: FormulaFunction;

  /** Throws a `FormulaError` if the text is malformed. */
  constructor(
    readonly text: string,
    private readonly variables: readonly string[],
    private readonly scope: FieldScope,
    /** Whether it may give a point or a list, and not only a number. */
    readonly takesPoints: boolean,
  ) {
    const formula = compileFormula(rightSideOf(text, variables));
    const evaluate = (names: Scope) => this.#checked(formula.evaluate(names));
    const lenient: Formula = {
      ...formula,
      evaluate(names) {
        try {
          return evaluate(names);
        } catch (thrown) {
          if (thrown instanceof FormulaError && !isStepLimit(thrown)) return undefined;
          throw thrown;
        }
      },
    };
    this.call = createFunction(lenient, variables, scope);
    this.#strictCall = createFunction({ ...formula, evaluate }, variables, scope);
  }

  /** What formulas read: the function, or with no variables its value. */
  get result(): InputResult | undefined {
    if (this.variables.length > 0) return this.call;
    const value = this.call() as InputResult | undefined;
    return typeof value === 'number' && !Number.isFinite(value) ? undefined : value;
  }

  /** Its tree, and the values that it has been tried for. Throws a `FormulaError` for a mistake. */
  check(maxSteps: number): { tree: Expression; values: unknown[] } {
    const { variables, scope } = this;
    const { tree, names } = definitionOf(this.call)!.parsed();
    scope.checkNames(names, variables);
    if (variables.length > 0)
      return { tree, values: SAMPLES.map((at) => this.#tryAt(at, maxSteps)) };
    const value = this.#strictCall();
    const isFixed = !scope.names().some((name) => names.has(name));
    if (isFixed && (value == null || (typeof value === 'number' && !Number.isFinite(value))))
      throw new FormulaError('This has no value as a real number.');
    return { tree, values: [value] };
  }

  #tryAt(start: number, maxSteps: number): unknown {
    const args = this.variables.map((_, index) => start + index);
    try {
      return new StepCounter(maxSteps).count(0, () => this.#strictCall(...args), null);
    } catch (thrown) {
      throw isStepLimit(thrown) ? new FormulaError('This takes too long to work out.') : thrown;
    }
  }

  #checked(value: unknown): unknown {
    if (isNumeric(value) || (this.takesPoints && typeof value === 'object')) return value;
    if (typeof value === 'function')
      throw new FormulaError('Give the function its argument, as in sin(x).');
    const isPair = Array.isArray(value) && value.length === 2;
    const hint = isPair ? ' Write a point for a decimal comma, as in 1.5.' : '';
    throw new FormulaError(`The formula must come to one number.${hint}`);
  }
}
