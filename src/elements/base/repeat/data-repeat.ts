import type { Scope } from '../../../core/formula/scope.js';
import { Revision } from '../../../core/reactive/signals.js';
import type { Live } from '../attributes/declaration.js';
import type { StoreOwner } from '../attributes/store.js';
import { DatumScope, declaredBy } from './datum-scope.js';
import { type Key, Repeat, toKey } from './repeat.js';
import { countNested, type TemplateSize } from './template-size.js';
import type { WorkBudget } from './work-budget.js';

export const MAX_COUNT = 100_000;

/** The attributes of a tag that repeats what is in it. */
interface RepeatAttributes {
  count: Live<number>;
  data: Live<readonly unknown[] | undefined>;
  keyBy: Live<unknown, Key>;
}

/** One copy in a repeat. As a scope, it wakes its readers only when what they read has changed. */
export class RepeatItem<Content = unknown> extends Revision implements Scope {
  /** What the family has made for it. */
  content?: Content = undefined;

  constructor(
    readonly key: unknown,
    public scope: DatumScope,
    private readonly dataRevision: Revision,
  ) {
    super();
  }

  lookup(name: string): unknown {
    if (name === 'datum' || name === 'index') this.track();
    // A datum that was changed in place is the same object, in a new list.
    if (name === 'data' || (name === 'datum' && typeof this.scope.datum === 'object'))
      this.dataRevision.track();
    return this.scope.lookup(name);
  }

  names(): string[] {
    return this.scope.names();
  }

  fixFor(name: string): string | undefined {
    return this.scope.fixFor(name);
  }

  moveTo(scope: DatumScope): void {
    const former = this.scope;
    this.scope = scope;
    if (scope.datum !== former.datum || scope.index !== former.index) this.bump();
  }
}

/** The copies that a tag's `count`, `data` and `key-by` ask for. */
export class DataRepeat<Content> extends Repeat<RepeatItem<Content>> {
  #data: readonly unknown[] = [];
  readonly #dataRevision = new Revision();

  constructor(
    private readonly node: StoreOwner,
    budget: WorkBudget,
    /** The copy that the tag itself is in, if any. */
    private readonly outer?: RepeatItem,
    private readonly disposeContent?: (content: Content) => void,
  ) {
    super(budget);
  }

  /**
   * Follows the attributes, which must be read `within` the outer copy.
   * Tells what has come of it: past either limit, there are no copies.
   */
  update(template: TemplateSize): 'same' | 'changed' | 'too long' | 'over budget' {
    const { attributeStore: store, formulaScope } = this.node;
    const inputs = store.inputs<RepeatAttributes>();
    const { data: given, count } = inputs;
    const length = given?.length ?? Math.floor(count + 1e-9);
    if (length > MAX_COUNT) {
      this.clear();
      return 'too long';
    }
    // An empty template is still work for each copy.
    const weight = Math.max(template.nodes, 1);
    if (!this.reserve(length, weight)) return 'over budget';
    const data = given ?? this.#range(length);
    const context = { shadowedBy: declaredBy(formulaScope, 'outer') };
    const scopes = DatumScope.root(this.outer ?? formulaScope, context).each(data);
    // The outermost repeat looks ahead, since those inside would fill the budget before one is refused.
    if (!this.outer && template.repeats.length > 0) {
      const room = this.budget!.limit - length * weight;
      const quiet = DatumScope.root(formulaScope, { ...context, isQuiet: true }).each(data);
      if (countNested(template, quiet, room, MAX_COUNT) > room) {
        this.clear();
        return 'over budget';
      }
    }
    const isKeyed = store.isSet('keyBy');
    const keys = scopes.map((scope, index) =>
      isKeyed ? (toKey(store.within(scope, () => inputs.keyBy)) ?? index) : index,
    );
    const isNew = data !== this.#data;
    this.#data = data;
    const hasMoved = this.join(
      keys,
      (at) => new RepeatItem(keys[at], scopes[at], this.#dataRevision),
    );
    this.items.forEach((item, index) => item.moveTo(scopes[index]));
    if (isNew) this.#dataRevision.bump();
    return isNew || hasMoved ? 'changed' : 'same';
  }

  protected dispose({ content }: RepeatItem<Content>): void {
    if (content) this.disposeContent?.(content);
  }

  #range(length: number): readonly unknown[] {
    const isSame =
      length === this.#data.length && this.#data.every((item, index) => item === index);
    return isSame ? this.#data : Array.from({ length }, (_, index) => index);
  }
}
