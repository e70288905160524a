import { guard } from '../../../core/guard.js';
import { Reaction } from '../../../core/reactive/reaction.js';
import { settle } from '../../../core/reactive/settle.js';
import type { Reader } from '../../../core/reactive/signals.js';

/** Reactions that keep waking each other get this many turns, then wait for the next flush. */
const MAX_PASSES = 10;

function runAll(jobs: Set<() => void>): void {
  const due = [...jobs];
  jobs.clear();
  for (const job of due) guard(job);
}

/** The pending work of one element and its nodes. A flush runs the stale reactions, then draws. */
export class DrawQueue {
  /** How many flushes have ended. */
  flushes = 0;
  #stale: Reader[] = [];
  readonly #afterwards = new Set<() => void>();
  readonly #waiting = new Set<() => void>();
  #drawing?: Reaction;
  #mustDraw = false;
  #isFlushing = false;
  #cancelScheduled?: () => void;

  constructor(
    private readonly draw: () => void,
    /** Arranges for `flush` to be called, and returns how to call that off. */
    private readonly schedule: (flush: () => void) => () => void,
    /** Runs first in each flush. */
    private readonly prepare: () => void,
  ) {}

  get isPending(): boolean {
    return this.#cancelScheduled !== undefined;
  }

  start(): void {
    this.#drawing = new Reaction(this.draw, () => this.redraw());
    this.redraw();
  }

  /** Stops drawing, and lets go of whoever waits for a draw. */
  stop(): void {
    this.#drawing?.dispose();
    this.#drawing = undefined;
    this.#unschedule();
    runAll(this.#waiting);
  }

  /** Runs `work` before the next draw, and again whenever something that it read has changed. */
  react(work: () => void): Reaction {
    const reaction = new Reaction(work, this.#onStale);
    reaction.invalidate();
    return reaction;
  }

  redraw(): void {
    this.#mustDraw = true;
    this.#request();
  }

  afterDraw(job: () => void): void {
    this.#afterwards.add(job);
    this.#request();
  }

  /** Resolves after the pending flush, or when drawing stops. */
  flushed(): Promise<void> {
    return new Promise((resolve) => this.#waiting.add(resolve));
  }

  /** Schedules a pending flush anew, because the right moment for it has changed. */
  reschedule(): void {
    if (!this.isPending) return;
    this.#unschedule();
    this.#request();
  }

  readonly flush = (): void => {
    if (this.#isFlushing || !this.#drawing) return;
    this.#isFlushing = true;
    this.#unschedule();
    settle();
    this.prepare();
    for (let pass = 0; pass < MAX_PASSES && this.#stale.length > 0; pass++) {
      this.#mustDraw = true;
      const due = this.#stale;
      this.#stale = [];
      for (const reaction of due) reaction.run();
      settle();
    }
    if (this.#mustDraw) {
      this.#mustDraw = false;
      this.#drawing?.run();
    }
    this.#isFlushing = false;
    this.flushes++;
    if (this.#mustDraw || this.#stale.length > 0) this.#request();
    runAll(this.#afterwards);
    runAll(this.#waiting);
  };

  readonly #onStale = (reaction: Reader) => {
    this.#stale.push(reaction);
    this.#request();
  };

  #request(): void {
    if (this.#drawing && !this.#isFlushing) this.#cancelScheduled ??= this.schedule(this.flush);
  }

  #unschedule(): void {
    this.#cancelScheduled?.();
    this.#cancelScheduled = undefined;
  }
}
