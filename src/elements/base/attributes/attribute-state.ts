import type { Formula } from '../../../core/formula/formula.js';
import { NO_NAMES, type Scope, scopeAsObject } from '../../../core/formula/scope.js';
import { asError } from '../../../core/guard.js';
import { isCycle, isDeriving } from '../../../core/reactive/derived.js';
import { Revision } from '../../../core/reactive/signals.js';
import type { ItemScope } from '../repeat/datum-scope.js';
import { type Declaration, PartlyValid } from './declaration.js';

/** Takes one attribute's constants straight to what is drawn. Returns false once it no longer can. */
export interface Shortcut {
  take(value: unknown): boolean;
}

/** One attribute of one element, from the first time that it is written. */
export class AttributeState extends Revision {
  readonly property: string;
  /** The element's next attribute. */
  next?: AttributeState = undefined;
  written: unknown = undefined;
  /** The constant, or the latest result. `undefined` stands for the default. */
  value: unknown = undefined;
  /** What was last read, for motion that is switched on later to start from. */
  shown: unknown = undefined;
  /** What is wrong with `value`, if anything. */
  error?: Error = undefined;
  /** Set unless the value is constant. */
  evaluate?: (scope: Scope) => unknown = undefined;
  shortcut?: Shortcut = undefined;
  /** Set if `evaluate` comes from a formula, and not from a function. */
  formula?: Formula = undefined;
  /** The latest run of a reaction in which it had a value for some item of a repeat. */
  succeededIn = -1;
  #lastResult: unknown;

  constructor(readonly declaration: Declaration) {
    super();
    this.property = declaration.property;
  }

  /** Takes what was written. Returns false if it comes to the same as before. */
  assign(written: unknown): boolean {
    const { valueType } = this.declaration;
    const { value: former, evaluate: wasLive, error: hadError } = this;
    const isBlank = typeof written === 'string' && !valueType.keepsBlank && !written.trim();
    this.written = isBlank ? undefined : (written ?? undefined);
    this.value = this.error = this.evaluate = this.formula = this.#lastResult = undefined;
    this.succeededIn = -1;
    try {
      if (this.written !== undefined) this.#parse(this.written);
    } catch (thrown) {
      this.#fail(thrown);
    }
    if (this.evaluate || this.error || wasLive || hadError) return true;
    if (former === undefined || this.value === undefined) return former !== this.value;
    if (!(valueType.equals ?? Object.is)(former, this.value)) return true;
    this.value = former;
    return false;
  }

  /** Works out the formula or function, leaving the outcome in `value` and `error`. */
  refresh(scope: Scope): void {
    const wasCycle = isCycle(this.error);
    // A reader outside the cycle would not see it, and would take the error for fixed.
    if (wasCycle && !isDeriving()) return;
    this.#evaluateIn(scope);
    if (wasCycle && !isCycle(this.error)) this.bump();
  }

  #evaluateIn(scope: Scope): void {
    const { convert, equals, isVolatile } = this.declaration.valueType;
    try {
      const result = this.evaluate!(scope);
      // Text can be costly to convert, and a formula often gives the same text again.
      if (typeof result === 'string' && result === this.#lastResult && !isVolatile?.(result))
        return;
      const value = result == null ? undefined : convert(result);
      const isSame = value !== undefined && this.value !== undefined && equals?.(this.value, value);
      if (!isSame) this.value = value;
      this.error = undefined;
      this.#lastResult = result;
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  #parse(written: unknown): void {
    const { formulaIn, templateIn, convert, keepsFunctions, isVolatile } =
      this.declaration.valueType;
    const formula = typeof written === 'string' ? formulaIn?.(written) : undefined;
    const template = typeof written === 'string' ? templateIn?.(written) : undefined;
    if (typeof written === 'function' && !keepsFunctions) {
      this.evaluate = (scope: ItemScope) => {
        const result = written(scope.object ?? scopeAsObject(scope));
        return (typeof result === 'string' && templateIn?.(result)?.(scope)) || result;
      };
    } else if (template) {
      this.evaluate = template;
    } else if (formula && !formula.isConstant) {
      this.formula = formula;
      this.evaluate = formula.evaluate;
    } else {
      const constant = formula ? formula.evaluate(NO_NAMES) : written;
      if (isVolatile?.(constant)) this.evaluate = () => constant;
      else if (constant != null) this.value = convert(constant);
    }
  }

  #fail(thrown: unknown): void {
    this.error = asError(thrown);
    this.value = thrown instanceof PartlyValid ? thrown.salvaged : undefined;
    this.#lastResult = undefined;
  }
}
