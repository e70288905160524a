import { Reaction } from '../../../../core/reactive/reaction.js';
import type { Reader } from '../../../../core/reactive/signals.js';

/** Tasks that keep waking each other get this many turns, then wait for the next run. */
const MAX_WAVES = 20;

/** A reaction that waits its turn in a queue. */
export class Task extends Reaction {
  /** The number of its place in the queue, or -1 while it is not waiting. */
  turn: number;

  // Written out, since the constructor that TypeScript would make spreads its arguments, which is slow.
  constructor(work: () => void, onStale: (task: Reader) => void) {
    super(work, onStale);
    this.turn = -1;
  }
}

/** The stale tasks of a scene, in the order in which they will run. */
export class Queue {
  #waiting: Task[] = [];
  /** The number of the first place in `#waiting`. */
  #first = 0;

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  /** Puts a task at the end. If it is waiting already, it gives up its former place. */
  add(task: Task): void {
    task.turn = this.#first + this.#waiting.push(task) - 1;
  }

  /** Runs the tasks, and those that go stale on the way. */
  run(): void {
    for (let wave = 0; wave < MAX_WAVES && !this.isEmpty; wave++) {
      const [due, first] = [this.#waiting, this.#first];
      this.#waiting = [];
      this.#first += due.length;
      due.forEach((task, index) => {
        if (task.turn !== first + index) return;
        task.turn = -1;
        task.run();
      });
    }
  }
}
