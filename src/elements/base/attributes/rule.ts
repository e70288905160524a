import { RecordScope, type Scope } from '../../../core/formula/scope.js';
import { toText } from '../../../core/formula/values.js';
import { attribute, type ResolvesTo } from './declaration.js';
import { alwaysFormula } from './formula-text.js';

export type Calculation = (...inputs: number[]) => unknown;

/** A function of some numbers, once it is told the other names that it may read. */
export type Rule = (scope: Scope) => Calculation;

/** What a property takes that is a formula in some variables: its text, or a function of them. */
export type RuleOf<Callback> = string | Callback | ResolvesTo<Rule | undefined> | null;

const compilers = { single: alwaysFormula(), vector: alwaysFormula({ vector: true }) };

/** The rule of a function, or of a formula in these variables. A vector has commas between. */
export function toRule(value: unknown, variables: readonly string[], isVector = false): Rule {
  if (typeof value === 'function') return () => value as Calculation;
  const { evaluate } = compilers[isVector ? 'vector' : 'single'](toText(value));
  return (outer) => {
    const scope = new RecordScope<Record<string, number>>({}, outer);
    return (...inputs) => {
      for (let at = 0; at < variables.length; at++) scope.values[variables[at]] = inputs[at];
      return evaluate(scope);
    };
  };
}

/** An attribute that `convert` makes a rule of. */
export const declareRule = (convert: (value: unknown) => Rule) =>
  attribute({ kind: 'formula', convert, keepsFunctions: true });

/** A formula that is worked out for many values of its `variables`. */
export const rule = (variables: readonly string[], { vector = false } = {}) =>
  declareRule((value) => toRule(value, variables, vector));
