import { shared } from '../shared.js';
import { Reader } from './signals.js';

const running = shared('reactions', () => ({ count: 0 }));

const outermost = shared('outermost-reaction', () => ({ runs: 0 }));

let current: Reaction | undefined;

/** The innermost reaction that is running, also under `untracked`. */
export const currentReaction = (): Reaction | undefined => current;

/** True while the work of some reaction is on the stack. */
export const isReacting = (): boolean => running.count > 0;

/** Identifies the present run of the outermost reaction. 0 outside any. */
export const outermostRun = (): number => (running.count > 0 ? outermost.runs : 0);

/**
 * Work that waits to be run. When something that it read has changed, `onStale` is called once, and
 * its owner picks the moment: a thousand changes cost one run.
 */
export class Reaction extends Reader {
  #cleanups?: (() => void)[];

  override run(): void {
    const outer = current;
    const cleanups = this.#cleanups;
    this.#cleanups = undefined;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- module state, not a closure
    current = this;
    if (running.count++ === 0) outermost.runs++;
    super.run();
    running.count--;
    current = outer;
    cleanups?.forEach((cleanup) => cleanup());
  }

  override dispose(): void {
    super.dispose();
    this.#cleanups?.splice(0).forEach((cleanup) => cleanup());
  }

  /** Calls back once the next run has ended, or on disposal, to take back what this run did. */
  onCleanup(cleanup: () => void): void {
    (this.#cleanups ??= []).push(cleanup);
  }
}
