import { type Signal, signal } from '../reactive/signals.js';

/** What a lookup gives for a name that nobody declared. A declared name may be `undefined`. */
export const UNDECLARED = Symbol.for('shapley-elements/undeclared');

export type Fields = Record<string, unknown>;

/** All that a formula can read. */
export interface Scope {
  /** The name's value, or `UNDECLARED`. A reaction that asks follows both. */
  lookup(name: string): unknown;
  names(): Iterable<string>;
  /** What to write for a name that it lacks, where it knows better than a guess by spelling. */
  fixFor?(name: string): string | undefined;
}

/** A scope of the own properties of `values`, which may be getters, in front of `parent`. */
export class RecordScope<Values extends object = Record<string, unknown>> implements Scope {
  constructor(
    readonly values: Values,
    readonly parent?: Scope,
  ) {}

  lookup(name: string): unknown {
    if (Object.hasOwn(this.values, name)) return this.values[name as keyof Values];
    return this.parent ? this.parent.lookup(name) : UNDECLARED;
  }

  names(): string[] {
    return [...Object.keys(this.values), ...(this.parent?.names() ?? [])];
  }
}

export const NO_NAMES: Scope = new RecordScope({});

/** A scope whose values are asked for on each lookup. */
export function getterScope(getters: Record<string, () => unknown>): Scope {
  return {
    lookup: (name) => (Object.hasOwn(getters, name) ? getters[name]() : UNDECLARED),
    names: () => Object.keys(getters),
  };
}

/** Tries each of the scopes in turn. They are asked for on each lookup, so they can change. */
export function chainScopes(scopes: () => readonly Scope[]): Scope {
  return {
    lookup(name) {
      for (const scope of scopes()) {
        const value = scope.lookup(name);
        if (value !== UNDECLARED) return value;
      }
      return UNDECLARED;
    },
    names: () => scopes().flatMap((scope) => [...scope.names()]),
  };
}

/** Whatever stands behind a name. */
export interface Named {
  /** What a formula gets for the name. */
  readonly formulaValue: unknown;
}

/** A scope whose names come and go. Of two that claim a name, the earlier has it. */
export class Names<Owner extends Named = Named> implements Scope {
  readonly #claims = new Map<string, Signal<readonly Owner[]>>();

  #claimsOn(name: string): Signal<readonly Owner[]> {
    let claims = this.#claims.get(name);
    if (!claims) this.#claims.set(name, (claims = signal([])));
    return claims;
  }

  /** Returns the function that gives the name up. */
  declare(name: string, owner: Owner): () => void {
    const claims = this.#claimsOn(name);
    claims.value = [...claims.peek(), owner];
    return () => {
      const rest = claims.peek().filter((other) => other !== owner);
      if (rest.length === 0) this.#claims.delete(name);
      claims.value = rest;
    };
  }

  ownerOf(name: string): Owner | undefined {
    return this.#claimsOn(name).value[0];
  }

  lookup(name: string): unknown {
    const owner = this.ownerOf(name);
    return owner ? owner.formulaValue : UNDECLARED;
  }

  names(): string[] {
    return [...this.#claims].filter(([, claims]) => claims.peek().length).map(([name]) => name);
  }
}

/** A scope as a read-only object, for `board.A` and for functions such as `({time}) => …`. */
export function scopeAsObject(scope: Scope): Record<string, unknown> {
  const lookup = (name: string | symbol) =>
    typeof name === 'string' ? scope.lookup(name) : UNDECLARED;
  const get = (_: object, name: string | symbol) => {
    const value = lookup(name);
    return value === UNDECLARED ? undefined : value;
  };
  const has = (_: object, name: string | symbol) => lookup(name) !== UNDECLARED;
  return new Proxy(
    {},
    {
      get,
      has,
      set: () => false,
      ownKeys: () => [...new Set(scope.names())],
      getOwnPropertyDescriptor: (target, name) =>
        has(target, name)
          ? { get: () => get(target, name), enumerable: true, configurable: true }
          : undefined,
    },
  );
}
