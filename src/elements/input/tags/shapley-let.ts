import { css, type CSSResultGroup } from 'lit';
import { createFunction } from '../../../core/formula/defined-function.js';
import { definitionOf } from '../../../core/formula/definition.js';
import { RecordScope } from '../../../core/formula/scope.js';
import { asError } from '../../../core/guard.js';
import { Derived, isCycle } from '../../../core/reactive/derived.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import { isSpeculating } from '../../../core/reactive/speculation.js';
import { attribute, type Declaration, type Live } from '../../base/attributes/declaration.js';
import { alwaysFormula } from '../../base/attributes/formula-text.js';
import { formula } from '../../base/attributes/formula.js';
import { tag } from '../../base/element/define.js';
import type { Problem } from '../../base/events/error-log.js';
import { claimName } from '../../base/tree/page-names.js';
import { firstUnknown, parseSignature, pathOf } from '../internal/names.js';
import { PageElement } from '../internal/page-element.js';

const compile = alwaysFormula();

/** It comes to the bare name. `g(x)` and `g(t)` differ all the same. */
const signature = attribute({
  kind: 'name',
  convert: (written) => parseSignature(written).name,
  equals: () => false,
  keepsFunctions: true,
});

/**
 * Names a value or a function for every formula on the page. It draws nothing.
 * @example <shapley-let name="g(x)" formula="x^2 - 1"></shapley-let>
 */
@tag('shapley-let')
export class ShapleyLet extends PageElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: contents !important;
    }
  `;

  /** The name, as in `area`. With variables, as in `g(x)` or `d(x, y)`, it names a function. */
  @signature name?: Live<string | undefined>;
  /** The value, or the body of the function. */
  @formula() formula?: Live<unknown>;

  protected override readonly isNamedOnPage = true;
  protected override readonly takesContent = false;

  readonly #current = signal<Derived<unknown> | undefined>(undefined);
  #releaseInHost?: () => void;

  /** The value or the function that formulas read. */
  get result(): unknown {
    return this.#current.value?.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return isSpeculating() && !this.#parameters ? this.#computeAfresh() : this.result;
  }

  /** The names in its formula, if that only refers to something else, as `board.P` does. @internal */
  get aliasPath(): string[] | undefined {
    const written = this.attributeStore.stateOf('formula')?.written;
    const isAlias = typeof written === 'string' && !this.#parameters;
    return isAlias ? pathOf(written.replace(/^\s*=/, '')) : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.#current.peek()?.dispose();
    this.#current.value = new Derived(
      () => untracked(() => this.inputs.name) ?? this.localName,
      () => this.#compute(),
    );
    this.react(() => this.#declareInHost()).run();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#releaseInHost?.();
    this.#releaseInHost = undefined;
    this.#current.peek()?.dispose();
    this.#current.value = undefined;
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (declaration.property !== 'name') return;
    // What was wrong with the formula as a value may be right in a function, so it starts afresh.
    const { formula } = this;
    this.formula = null;
    this.formula = formula;
  }

  protected override draw(): void {
    const store = this.attributeStore;
    this.requireFormula();
    store.report('no name', store.isSet('name') ? undefined : 'An attribute is missing. Set name.');
    store.report('formula', this.#parameters && this.#problemInBody());
  }

  get #parameters(): readonly string[] | undefined {
    return this.inputs.name ? parseSignature(this.name).parameters : undefined;
  }

  /** Inside a host it is one of that host's names too, as in `board.area`. */
  #declareInHost(): void {
    const [names, { name }] = [this.enclosingHost?.nodeNames, this.inputs];
    const report = (problem?: Problem) => this.attributeStore.report('name', problem, names);
    untracked(() => {
      this.#releaseInHost?.();
      this.#releaseInHost = names && name ? claimName(names, name, this, report) : undefined;
    });
  }

  #compute(): unknown {
    const [parameters, scope] = [this.#parameters, this.formulaScope];
    if (!parameters) return this.inputs.name ? this.inputs.formula : undefined;
    const state = this.attributeStore.stateOf('formula');
    if (!state || (!state.evaluate && state.value === undefined)) return undefined;
    const { written, evaluate, value } = state;
    if (typeof written === 'string')
      return createFunction(compile(written), parameters, scope, this.inputs.name);
    return (...args: unknown[]) => {
      const values = Object.fromEntries(parameters.map((name, i) => [name, args[i]]));
      return evaluate ? evaluate(new RecordScope(values, scope)) : value;
    };
  }

  /** Leaves the value and the errors that stand as they are. */
  #computeAfresh(): unknown {
    const { evaluate, value, error } = this.attributeStore.stateOf('formula') ?? {};
    if (!evaluate || isCycle(error)) return value;
    try {
      return evaluate(this.formulaScope);
    } catch {
      return undefined;
    }
  }

  /** A function's mistakes would else wait for its first call, and be laid to the caller. */
  #problemInBody(): Problem | undefined {
    const definition = definitionOf(this.result);
    if (!definition) return undefined;
    try {
      const { tree } = definition.parsed();
      return firstUnknown(tree, this.formulaScope, this, definition.parameters);
    } catch (thrown) {
      return asError(thrown);
    }
  }
}
