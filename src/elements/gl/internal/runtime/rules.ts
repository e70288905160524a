import { RecordScope, type Scope } from '../../../../core/formula/scope.js';
import { toText } from '../../../../core/formula/values.js';
import { attribute, type ResolvesTo } from '../../../base/attributes/declaration.js';
import { alwaysFormula } from '../../../base/attributes/formula-text.js';
import type { Instance } from './instance.js';

type Calculation = (...inputs: number[]) => unknown;

/** A function of some numbers, once it is told the other names that it may read. */
export type Rule = (scope: Scope) => Calculation;

/** What a property takes that is a formula in some variables: its text, or a function of them. */
export type RuleOf<Callback> = string | Callback | ResolvesTo<Rule | undefined> | null;

/** A formula that is worked out for many values of its `variables`. A vector has commas between. */
export function rule(variables: readonly string[], { vector = false } = {}) {
  const compile = alwaysFormula({ vector });
  function convert(value: unknown): Rule {
    if (typeof value === 'function') return () => value as Calculation;
    const { evaluate } = compile(toText(value));
    return (outer) => {
      const scope = new RecordScope<Record<string, number>>({}, outer);
      return (...inputs) => {
        variables.forEach((name, at) => (scope.values[name] = inputs[at]));
        return evaluate(scope);
      };
    };
  }
  return attribute({ kind: 'formula', convert, keepsFunctions: true });
}

/** Thrown where a formula has no value yet, as while a name that it reads is pending. */
const PENDING = new Error('The formula has no value yet.');

/**
 * Gives `work` the rule as a function. What goes wrong is reported under `subject`, and then, as
 * while the formula has no value, the result is `undefined`.
 */
export function applyRule<Result>(
  instance: Instance,
  subject: string,
  given: Rule | undefined,
  work: (calculate: Calculation) => Result,
): Result | undefined {
  return instance.attempt(subject, () => {
    const calculate = given?.(instance.item ?? instance.node.formulaScope);
    if (!calculate) return undefined;
    try {
      return work((...inputs) => {
        const value = calculate(...inputs);
        if (value === undefined || (Array.isArray(value) && value.includes(undefined)))
          throw PENDING;
        return value;
      });
    } catch (error) {
      if (error !== PENDING) throw error;
    }
  });
}
