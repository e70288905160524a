import { guard } from '../guard.js';
import { clock } from '../motion/clock.js';
import { signal } from '../reactive/signals.js';
import { describe } from '../text.js';
import { asFrame, enterFrame, type Looping } from './frames.js';

export const FRAMELOOPS = ['auto', 'always', 'demand', 'never'] as const;
export type Frameloop = (typeof FRAMELOOPS)[number];

interface Subscriber {
  readonly run: (delta: number) => void;
  readonly priority: number;
  readonly keepsAwake: boolean;
}

/** What a loop needs of whoever draws. */
export interface Drawer {
  readonly isDrawPending: boolean;
  /** Schedules a draw. */
  redraw(): void;
  /** Draws before it returns. */
  drawAtOnce(): void;
  /** Hears how long each frame of an unbroken run took. */
  frameTook(seconds: number): void;
}

/**
 * The time and the frame callbacks of one scene. Callbacks run in the clock's tick, so what they
 * change is drawn in the same frame. Those of a priority above 0 run in place of the render.
 */
export class FrameLoop implements Looping {
  /** True within `advance`, which draws whatever the mode, and off screen too. */
  isAdvancing = false;
  #mode: Frameloop = 'auto';
  #isRunning = false;
  #subscribers: readonly Subscriber[] = [];
  readonly #time = signal(0);
  #isTimeFollowed = false;
  #framesOwed = 0;
  /** Set from a tick until its draw. */
  #delta?: number;

  constructor(private readonly drawer: Drawer) {}

  get mode(): Frameloop {
    return this.#mode;
  }

  get time(): number {
    return this.#time.peek();
  }

  get hasFrameComing(): boolean {
    return this.#wantsTick || this.drawer.isDrawPending;
  }

  /** `isRunning` is false while the scene is paused or off screen. */
  configure(mode: Frameloop, isRunning: boolean): void {
    this.#mode = mode;
    this.#isRunning = isRunning;
    this.#plan();
  }

  /** The time, for a formula: it runs for as long as one keeps asking. */
  followTime(): number {
    if (!this.#isTimeFollowed) {
      this.#isTimeFollowed = true;
      this.#plan();
    }
    return this.#time.value;
  }

  /** Lower priorities run first. Returns the undo. */
  subscribe(run: (delta: number) => void, priority = 0, keepsAwake = true): () => void {
    const entry = { run, priority, keepsAwake };
    this.#subscribers = [...this.#subscribers, entry].sort((a, b) => a.priority - b.priority);
    this.#plan();
    this.drawer.redraw();
    return () => {
      this.#subscribers = this.#subscribers.filter((other) => other !== entry);
      this.#plan();
      if (priority > 0) this.drawer.redraw();
    };
  }

  invalidate(frames?: number): void {
    if (this.#mode === 'never') return;
    // As an event listener it is handed the event.
    this.#framesOwed = Math.max(this.#framesOwed, Number.isFinite(frames) ? frames! : 1);
    this.#plan();
    this.drawer.redraw();
  }

  advance(time: number): void {
    if (!Number.isFinite(time))
      throw new RangeError(`advance: the time is ${describe(time)}. Give a number of seconds.`);
    asFrame(() => {
      this.#step(time - this.time, time);
      this.isAdvancing = true;
      this.drawer.drawAtOnce();
      this.isAdvancing = false;
    });
  }

  /** Surrounds a draw. On demand, a draw that a change brought about is a frame like any other. */
  frame(draw: () => void): void {
    enterFrame();
    if (this.#delta === undefined && this.#mode === 'demand' && this.#isRunning) this.#step(0);
    try {
      draw();
    } finally {
      this.#delta = undefined;
    }
  }

  /** Runs the callbacks that draw in place of the render. Returns whether there are any. */
  takeOver(): boolean {
    const drawers = this.#subscribers.filter(({ priority }) => priority > 0);
    for (const { run } of drawers) guard(run, this.#delta ?? 0);
    return drawers.length > 0;
  }

  get #wantsTick(): boolean {
    if (!this.#isRunning || this.#mode === 'never') return false;
    if (this.#framesOwed > 0 || this.#mode === 'always') return true;
    const isLive = this.#isTimeFollowed || this.#subscribers.some(({ keepsAwake }) => keepsAwake);
    return isLive && this.#mode === 'auto';
  }

  #plan(): void {
    if (this.#wantsTick) clock.request('tick', this.#tick);
    else clock.cancel('tick', this.#tick);
  }

  #step(delta: number, time = this.time + delta): void {
    this.#delta = delta;
    // If no time has passed, no formula will come back to ask.
    if (delta !== 0) this.#isTimeFollowed = false;
    this.#time.value = time;
    for (const entry of this.#subscribers) {
      if (entry.priority <= 0 && this.#subscribers.includes(entry)) guard(entry.run, delta);
    }
  }

  readonly #tick = (delta: number) => {
    enterFrame();
    this.#framesOwed = Math.max(0, this.#framesOwed - 1);
    if (delta > 0) this.drawer.frameTook(delta);
    this.#step(delta);
    this.drawer.redraw();
    this.#plan();
  };
}
