import type { WorkBudget } from './work-budget.js';

/** What a formula may give to tell data apart or to order them. */
export type Key = string | number | boolean | Date | readonly unknown[];

/** A key in a form that a `Map` compares by value. Any other object stands for itself. */
export function toKey(value: unknown): unknown {
  if (Array.isArray(value)) return JSON.stringify(value);
  return value instanceof Date ? Number(value) : value;
}

/** A list of items, joined to data by key, so that what was made for a datum stays with it. */
export abstract class Repeat<Item extends { readonly key: unknown }> {
  /** In order, without those that are leaving. */
  items: readonly Item[] = [];
  /** The items whose data have gone, and that stay for their exit. */
  protected readonly leaving = new Set<Item>();
  #weight = 1;

  constructor(protected readonly budget?: WorkBudget) {}

  /** Disposes of an item whose exit has ended. */
  release(item: Item): void {
    if (this.leaving.delete(item)) this.dispose(item);
    this.#count();
  }

  /** Disposes of every item at once. */
  clear(): void {
    for (const item of [...this.items, ...this.leaving]) this.dispose(item);
    this.items = [];
    this.leaving.clear();
    this.#count();
  }

  protected abstract dispose(item: Item): void;

  /** Starts the exit of an item, if it has one. It then stays until `release`. */
  protected exit?(item: Item): boolean;

  /** The datum of an item that was leaving has come back. */
  protected reenter?(item: Item): void;

  /** Asks for room for items that each count as `weight`. Without room, it is left empty. */
  protected reserve(count: number, weight = 1): boolean {
    this.#weight = weight;
    if (this.budget?.claim(this, (count + this.leaving.size) * weight) ?? true) return true;
    this.clear();
    // Clearing has withdrawn the request, and may have made room.
    return this.budget!.claim(this, count * weight);
  }

  /** Makes `items` match the keys. Returns whether any has come, gone or moved. */
  protected join(keys: readonly unknown[], create: (index: number) => Item): boolean {
    const former = this.items;
    if (keys.length === former.length && former.every(({ key }, at) => key === keys[at]))
      return false;
    // Each list is last first, so that data with one key get their items back in order.
    const known = new Map<unknown, Item[]>();
    for (const item of [...this.leaving, ...former.toReversed()])
      if (!known.get(item.key)?.push(item)) known.set(item.key, [item]);
    this.items = keys.map((key, index) => {
      const item = known.get(key)?.pop();
      if (item && this.leaving.delete(item)) this.reenter?.(item);
      return item ?? create(index);
    });
    for (const item of [...known.values()].flat()) {
      if (this.leaving.has(item)) continue;
      if (this.exit?.(item)) this.leaving.add(item);
      else this.dispose(item);
    }
    this.#count();
    return true;
  }

  #count(): void {
    this.budget?.set(this, (this.items.length + this.leaving.size) * this.#weight);
  }
}
