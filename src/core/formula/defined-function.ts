import type { FormulaFunction } from './built-ins.js';
import { FormulaError } from './errors.js';
import type { Formula, ParsedFormula } from './formula.js';
import { RecordScope, type Scope } from './scope.js';

/** What a function is made of, if it comes from a formula. */
export interface Definition {
  readonly parameters: readonly string[];
  /** The other names that it reads. */
  readonly scope: Scope;
  /** Its formula as it parses now. Throws a `FormulaError` if it does not. */
  parsed(): ParsedFormula;
}

const DEFINITION = Symbol.for('shapley-elements/definition');

/** A function of `parameters`. Whoever calls it follows the other names that it reads. */
export function createFunction(
  formula: Formula,
  parameters: readonly string[],
  scope: Scope,
): FormulaFunction {
  const scopeFor = (args: readonly unknown[]) =>
    new RecordScope(Object.fromEntries(parameters.map((name, i) => [name, args[i]])), scope);
  const call: FormulaFunction = (...args) => {
    if (args.length !== parameters.length)
      throw new FormulaError(`It takes ${parameters.length}, not ${args.length} values.`);
    return formula.evaluate(scopeFor(args));
  };
  const parsed = () => formula.parsedIn(scopeFor([]));
  return Object.assign(call, { [DEFINITION]: { parameters, scope, parsed } });
}

export const definitionOf = (value: unknown): Definition | undefined =>
  typeof value === 'function' ? (value as { [DEFINITION]?: Definition })[DEFINITION] : undefined;
