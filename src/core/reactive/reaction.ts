import { shared } from '../shared.js';
import { Reader } from './signals.js';

const running = shared('reactions', () => ({ count: 0 }));

/** True while the work of some reaction is on the stack. */
export const isReacting = (): boolean => running.count > 0;

/**
 * Work that waits to be run. When something that it read has changed, `onStale` is called once, and
 * its owner picks the moment: a thousand changes cost one run.
 */
export class Reaction extends Reader {
  override run(): void {
    running.count++;
    super.run();
    running.count--;
  }
}
