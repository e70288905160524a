import type { Calculation, Rule } from '../../base/attributes/rule.js';
import type { Instance } from './instance.js';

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
    const calculate = given?.(instance.scope ?? instance.node.formulaScope);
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
