import { Revision } from '../../../core/reactive/signals.js';

/** Counts what all the repeats of one host make, so that nesting cannot multiply past a limit. */
export class WorkBudget {
  #used = 0;
  readonly #claims = new Map<object, number>();
  /** What each repeat that was refused has asked for. */
  readonly #refused = new Map<object, number>();
  readonly #roomMade = new Revision();

  constructor(readonly limit: number) {}

  /** Replaces a repeat's share. If that is refused, the reaction that asked runs again once it fits. */
  claim(repeat: object, amount: number): boolean {
    const former = this.#claims.get(repeat) ?? 0;
    if (this.#used - former + amount <= this.limit) {
      this.set(repeat, amount);
      return true;
    }
    this.#refused.set(repeat, amount);
    this.#roomMade.track();
    return false;
  }

  /** Replaces a repeat's share, whatever the limit. */
  set(repeat: object, amount: number): void {
    this.#refused.delete(repeat);
    this.#used += amount - (this.#claims.get(repeat) ?? 0);
    if (amount) this.#claims.set(repeat, amount);
    else this.#claims.delete(repeat);
  }

  /** Starts the count anew, for a host that goes through all its repeats at once. */
  reset(): void {
    this.#used = 0;
    this.#claims.clear();
    this.#refused.clear();
  }

  /** Wakes the refused repeats if one fits now. Returns whether any still does not. */
  retry(): boolean {
    const fits = [...this.#refused.values()].map((amount) => this.#used + amount <= this.limit);
    if (fits.includes(true)) this.#roomMade.bump();
    return fits.includes(false);
  }
}
