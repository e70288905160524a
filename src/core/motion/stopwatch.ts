import { signal } from '../reactive/signals.js';
import { clock } from './clock.js';

/** The `time` of one host. It asks for frames only while it runs and something reads it. */
export class Stopwatch {
  readonly #seconds = signal(0);
  #isRunning = false;
  #isRead = false;

  get seconds(): number {
    this.#isRead = true;
    if (this.#isRunning) clock.request('tick', this.#tick);
    return this.#seconds.value;
  }

  set isRunning(isRunning: boolean) {
    this.#isRunning = isRunning;
    if (!isRunning) clock.cancel('tick', this.#tick);
    else if (this.#isRead) clock.request('tick', this.#tick);
  }

  readonly #tick = (delta: number) => {
    // No time has passed on the first frame after a sleep, so no reader would come back.
    if (delta === 0) return clock.request('tick', this.#tick);
    this.#isRead = false;
    this.#seconds.value = this.#seconds.peek() + delta;
  };
}
