import { type Fields, type Scope, scopeAsObject, UNDECLARED } from '../../../core/formula/scope.js';

/** How attributes are read in a scope. A family can add what its nodes hand down to each other. */
export interface ScopeContext {
  /** Formulas are only being looked into: nothing moves, and no error is reported. */
  readonly isQuiet?: boolean;
  /** A field that only some items have is a missing value in the others, and no error. */
  readonly isSparse?: boolean;
  /** Names that come before the scope's own. */
  readonly shadowedBy?: Scope;
  /** The family's advice for a name that a scope lacks. */
  readonly fixFor?: (name: string, scope: Scope) => string | undefined;
}

/** A scope in which attributes are read for one item. */
export interface ItemScope extends Scope {
  readonly context?: ScopeContext;
  /** Its names as an object, for an attribute that is a function. */
  readonly object?: Fields;
}

/** Those of the names that `page` declares. A name that a repeat has gained must not hide them. */
export const declaredBy = (page: Scope, ...names: string[]): Scope => ({
  lookup: (name) => (names.includes(name) ? page.lookup(name) : UNDECLARED),
  names: () => [],
});

/** How to read the field of a row that a bare name stands for. The name may be its first word. */
export function fieldFormula(name: string, row: unknown): string | undefined {
  const fields = typeof row === 'object' && row ? Object.keys(row) : [];
  const firstWord = (field: string) => field.split(/[^\p{L}\d_]/u)[0].toLowerCase();
  const field = fields.includes(name)
    ? name
    : fields.find((other) => firstWord(other) === name.toLowerCase());
  if (field === undefined) return undefined;
  if (/^[\p{L}_][\p{L}\d_]*$/u.test(field)) return `datum.${field}`;
  return field.includes("'") ? `datum["${field}"]` : `datum['${field}']`;
}

/** What formulas read in a repeat: `datum`, `index`, `data`, and `outer`, the datum one repeat up. */
export class DatumScope<Context extends ScopeContext = ScopeContext> implements ItemScope {
  #object?: Fields;

  private constructor(
    readonly context: Context,
    private readonly parent: Scope,
    readonly datum: unknown,
    readonly index: number | undefined,
    /** Without these it is the scope of one item, of which there are thousands to a draw. */
    private readonly own?: Fields,
  ) {}

  static root<Context extends ScopeContext>(
    parent: Scope,
    context: Context,
    names: Fields = {},
  ): DatumScope<Context> {
    return new DatumScope(context, parent, undefined, undefined, names);
  }

  /** Inherits the outer names, which is much quicker to read than a proxy. */
  get object(): Fields {
    if (this.#object) return this.#object;
    if (this.context.shadowedBy) return scopeAsObject(this);
    const { parent, own } = this;
    const outer = parent instanceof DatumScope ? parent.object : scopeAsObject(parent);
    if (own) return (this.#object = Object.create(outer, Object.getOwnPropertyDescriptors(own)));
    const object: Fields = Object.create(outer);
    object.datum = this.datum;
    object.index = this.index;
    return (this.#object = object);
  }

  lookup(name: string): unknown {
    const { own, parent, context } = this;
    const first = context.shadowedBy ? context.shadowedBy.lookup(name) : UNDECLARED;
    if (first !== UNDECLARED) return first;
    if (own) return Object.hasOwn(own, name) ? own[name] : parent.lookup(name);
    if (name === 'datum') return this.datum;
    return name === 'index' ? this.index : parent.lookup(name);
  }

  names(): string[] {
    return [...Object.keys(this.own ?? {}), ...this.parent.names()];
  }

  fixFor(name: string): string | undefined {
    const field = fieldFormula(name, this.lookup('datum'));
    return field ? `Write ${field}.` : this.context.fixFor?.(name, this);
  }

  /** A scope inside this one, with further names. */
  with(names: Fields, changes?: Partial<Context>): DatumScope<Context> {
    const context = changes ? { ...this.context, ...changes } : this.context;
    const datum = 'datum' in names ? names.datum : this.datum;
    return new DatumScope(context, this, datum, this.index, names);
  }

  /** One scope for each item of a list. */
  each(data: readonly unknown[]): DatumScope<Context>[] {
    const readOuter = () => this.lookup('datum');
    const list = this.with({
      data,
      datum: undefined,
      index: 0,
      get outer() {
        const datum = readOuter();
        return datum === UNDECLARED ? undefined : datum;
      },
    });
    const scopes = new Array<DatumScope<Context>>(data.length);
    for (let index = 0; index < data.length; index++)
      scopes[index] = new DatumScope(this.context, list, data[index], index);
    return scopes;
  }
}
