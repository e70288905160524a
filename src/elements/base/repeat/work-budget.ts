import { Revision } from '../../../core/reactive/signals.js';

/**
 * Counts one kind of work over a whole host, such as marks or vertices, so that repeating and
 * nesting cannot multiply it past a limit. Each owner of a share claims it before doing the work.
 */
export class WorkBudget {
  #used = 0;
  readonly #claims = new Map<object, number>();
  /** What each owner that was refused has asked for. */
  readonly #refused = new Map<object, number>();
  readonly #roomMade = new Revision();

  constructor(readonly limit: number) {}

  /** The most that an owner could claim now. */
  roomFor(owner: object): number {
    return this.limit - this.#used + (this.#claims.get(owner) ?? 0);
  }

  /** Replaces an owner's share. If that is refused, the reaction that asked runs again once it fits. */
  claim(owner: object, amount: number): boolean {
    if (amount <= this.roomFor(owner)) {
      this.set(owner, amount);
      return true;
    }
    this.#refused.set(owner, amount);
    this.#roomMade.track();
    return false;
  }

  /** As `claim`, for an owner that does nothing at all if it is refused, and so loses its share. */
  claimOrRelease(owner: object, amount: number): boolean {
    if (amount > this.roomFor(owner)) this.set(owner, 0);
    return this.claim(owner, amount);
  }

  /** Replaces an owner's share, whatever the limit. */
  set(owner: object, amount: number): void {
    this.#refused.delete(owner);
    this.#used += amount - (this.#claims.get(owner) ?? 0);
    if (amount) this.#claims.set(owner, amount);
    else this.#claims.delete(owner);
  }

  /** Starts the count anew, for a host that goes through all its repeats at once. */
  reset(): void {
    this.#used = 0;
    this.#claims.clear();
    this.#refused.clear();
  }

  /** Wakes the refused owners if one fits now. Returns whether any still does not. */
  retry(): boolean {
    if (this.#refused.size === 0) return false;
    const fits = [...this.#refused.values()].map((amount) => this.#used + amount <= this.limit);
    if (fits.includes(true)) this.#roomMade.bump();
    return fits.includes(false);
  }
}
