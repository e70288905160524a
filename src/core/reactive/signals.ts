import * as preact from '@preact/signals-core';
import { shared } from '../shared.js';

export type { ReadonlySignal, Signal } from '@preact/signals-core';

// Signals of two copies of the package cannot see each other, so everyone uses the first.
export const { signal, computed, effect, batch, untracked } = shared('signals', () => ({
  signal: preact.signal,
  computed: preact.computed,
  effect: preact.effect,
  batch: preact.batch,
  untracked: preact.untracked,
}));

/** A signal that carries no value: it only says that something kept elsewhere has changed. */
export class Revision {
  readonly #count = signal(0);

  /** Makes the running reaction depend on this. */
  track(): number {
    return this.#count.value;
  }

  /** Wakes everything that depends on this. */
  bump(): void {
    this.#count.value = this.#count.peek() + 1;
  }
}
