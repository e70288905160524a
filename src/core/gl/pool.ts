/** A hold on something shared. */
export interface Lease<Value> {
  readonly value: Value;
  release(): void;
}

/** Makes one value for each key, and frees it when its last user lets go. */
export class Pool<Key, Value> {
  readonly #entries = new Map<Key, { value: Value; users: number }>();

  constructor(private readonly free: (value: Value) => void) {}

  lease(key: Key, create: () => Value): Lease<Value> {
    const entry = this.#entries.get(key) ?? { value: create(), users: 0 };
    if (entry.users++ === 0) this.#entries.set(key, entry);
    return {
      value: entry.value,
      release: () => {
        if (--entry.users > 0) return;
        this.#entries.delete(key);
        this.free(entry.value);
      },
    };
  }
}
