import type { Fields } from '../../../core/formula/scope.js';
import { Memo } from '../../../core/reactive/memo.js';
import { AttributeState } from '../attributes/attribute-state.js';
import type { Declaration } from '../attributes/declaration.js';
import type { DeclaringElement } from '../attributes/declaring-element.js';
import type { StoreOwner } from '../attributes/store.js';
import type { ItemScope } from './datum-scope.js';

/** Which attributes make up what a node draws for one item. */
export interface ReadPlan<Within extends ItemScope> {
  /** If one of these is a formula without a value, nothing is drawn. */
  readonly required: readonly string[];
  /** These take their default then. */
  readonly optional?: readonly string[];
  /** What takes the place of an attribute that is not set. */
  readonly implied?: Record<string, (scope: Within) => unknown>;
}

/** An item that can move. `target` holds the values that it was last given. */
export interface AnimatedItem {
  readonly target?: Fields;
}

/** Reads one node's store for many items at a time. What is constant is looked up once for all. */
export class ItemReader<Within extends ItemScope> {
  readonly #sorted = new Memo(() => this.#sort());

  constructor(
    private readonly owner: StoreOwner,
    private readonly plan: ReadPlan<Within>,
  ) {}

  /** The optional properties that are set, or ever were. */
  get optionalInUse(): readonly string[] {
    return this.#sorted.value.optionalInUse;
  }

  /** The optional properties that are the same for all items and do not move, with their values. */
  get steady(): Fields {
    return this.#sorted.value.steady;
  }

  /** One attribute's value in a scope. For an `item`, it is the value on its way there. */
  read(property: string, scope: Within, item?: AnimatedItem): unknown {
    const state = this.#sorted.value.states.get(property);
    if (!state) return this.declarationOf(property).fallback;
    const value = state.evaluate
      ? this.owner.attributeStore.evaluate(state, scope)
      : constantOf(state);
    return item ? this.animate(state.declaration, item, value, scope) : value;
  }

  /** All that the plan lists, or `undefined` if something required is missing. */
  readAll(scope: Within, item?: AnimatedItem): Fields | undefined {
    const { constants, live, animated, required } = this.#sorted.value;
    const values = { ...constants };
    for (const state of live) {
      const value = this.owner.attributeStore.evaluate(state, scope);
      if (value !== undefined) values[state.property] = value;
      else if (required.has(state)) return undefined;
    }
    if (item)
      for (const { declaration, property } of animated)
        values[property] = this.animate(declaration, item, values[property], scope);
    return values;
  }

  /** The value to draw now on the way to `value`, under the node's `spring` or `update-duration`. */
  animate(declaration: Declaration, item: AnimatedItem, value: unknown, scope: Within): unknown {
    const store = this.owner.attributeStore;
    if (!this.#sorted.value.hasMotion || scope.context?.isQuiet) return value;
    // The timing can be a formula of the item too.
    return store.within(scope, () =>
      store.animate(declaration, value, item, item.target?.[declaration.property]),
    );
  }

  declarationOf(property: string): Declaration {
    return (this.owner.constructor as typeof DeclaringElement).elementProperties.get(property)!;
  }

  #sort() {
    const store = this.owner.attributeStore;
    const { required, optional = [], implied = {} } = this.plan;
    const states = new Map(store.statesInUse().map((state) => [state.property, state]));
    // One that was set once is kept, so that whatever it drew is taken away.
    const optionalInUse = optional.filter((property) => store.stateOf(property));
    for (const property of [...required, ...optionalInUse, ...Object.keys(implied)]) {
      if (states.has(property)) continue;
      const unset = new AttributeState(this.declarationOf(property));
      unset.evaluate = implied[property] as AttributeState['evaluate'];
      states.set(property, unset);
    }
    const statesOf = (properties: readonly string[]) => properties.map((name) => states.get(name)!);
    const valuesOf = (list: AttributeState[]) =>
      Object.fromEntries(list.map((state) => [state.property, constantOf(state)]));
    const drawn = statesOf([...required, ...optionalInUse]);
    const { hasMotion } = store;
    return {
      states,
      hasMotion,
      optionalInUse,
      constants: valuesOf(drawn),
      steady: valuesOf(statesOf(optionalInUse).filter(({ evaluate }) => !evaluate && !hasMotion)),
      live: drawn.filter(({ evaluate }) => evaluate),
      animated: drawn.filter(({ declaration }) => hasMotion && declaration.isAnimated),
      required: new Set(statesOf(required)),
    };
  }
}

/** For a formula, the default that it falls back on. */
const constantOf = ({ evaluate, value, declaration }: AttributeState): unknown =>
  (evaluate ? undefined : value) ?? declaration.fallback;
