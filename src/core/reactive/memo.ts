import { Reaction } from './reaction.js';
import { Revision } from './signals.js';

/**
 * A value that is computed when it is asked for, and kept until something that it read changes.
 * What it read holds on to it, so one that reads beyond its own element must be released.
 */
export class Memo<Value> {
  readonly #revision = new Revision();
  #reaction?: Reaction;
  #outcome?: { value: Value } | { error: unknown };
  #isStale = true;

  constructor(
    private readonly compute: () => Value,
    /** Holds it for as long as it needs releasing. */
    private readonly holder?: Set<Memo<unknown>>,
  ) {}

  get value(): Value {
    if (this.#isStale) this.#refresh();
    this.#revision.track();
    const outcome = this.#outcome;
    if (!outcome) throw new Error('It depends on itself. Give it a plain value.');
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  /** Lets go of what it read. It can be asked for again. */
  release(): void {
    this.#reaction?.dispose();
    this.#reaction = undefined;
    this.holder?.delete(this);
    this.#expire();
  }

  readonly #expire = () => {
    this.#isStale = true;
    this.#revision.bump();
  };

  #refresh(): void {
    this.#isStale = false;
    this.#outcome = undefined;
    this.holder?.add(this);
    this.#reaction ??= new Reaction(() => {
      try {
        this.#outcome = { value: this.compute() };
      } catch (error) {
        this.#outcome = { error };
      }
    }, this.#expire);
    this.#reaction.run();
  }
}
