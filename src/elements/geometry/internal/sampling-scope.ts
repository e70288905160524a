import type { Scope } from '../../../core/formula/scope.js';

/**
 * The scope of one plotted curve, which looks each name up once for all its samples. The curve is
 * built anew when one of those names changes. A name that no sample has read is not kept.
 */
export class SamplingScope implements Scope {
  readonly #known = new Map<string, unknown>();
  #isSampling = false;

  constructor(private readonly outer: Scope) {}

  whileSampling(work: () => void): void {
    this.#isSampling = true;
    work();
    this.#isSampling = false;
  }

  lookup(name: string): unknown {
    const known = this.#known.get(name);
    if (known !== undefined) return known;
    const value = this.outer.lookup(name);
    if (this.#isSampling) this.#known.set(name, value);
    return value;
  }

  names(): Iterable<string> {
    return this.outer.names();
  }
}
