import { guard } from '../guard.js';
import { shared } from '../shared.js';
import { effect, Revision } from './signals.js';

const running = shared('reactions', () => ({ count: 0 }));

/** True while the work of some reaction is on the stack. */
export const isReacting = (): boolean => running.count > 0;

/**
 * An effect that waits to be run. When something that `work` read has changed, `onStale` is called
 * once, and its owner picks the moment: a thousand changes cost one run.
 */
export class Reaction {
  readonly #gate = new Revision();
  #stop?: () => void;
  #state: 'waiting' | 'due' | 'disposed' = 'waiting';

  constructor(
    private readonly work: () => void,
    private readonly onStale: (reaction: Reaction) => void,
  ) {}

  run(): void {
    if (this.#state === 'disposed') return;
    this.#state = 'due';
    if (this.#stop) this.#gate.bump();
    else this.#stop = effect(() => this.#respond());
  }

  /** Asks for another run although nothing that it read has changed. */
  invalidate(): void {
    if (this.#state !== 'disposed') this.onStale(this);
  }

  dispose(): void {
    this.#state = 'disposed';
    this.#stop?.();
  }

  #respond(): void {
    this.#gate.track();
    if (this.#state !== 'due') return this.invalidate();
    this.#state = 'waiting';
    running.count++;
    guard(this.work);
    running.count--;
  }
}
