import { guard } from '../guard.js';
import { settle } from '../reactive/settle.js';
import { shared } from '../shared.js';

/** A job for one frame. `delta` is the seconds since the frame before, and 0 after a sleep. */
export type FrameJob = (delta: number) => void;

/** The parts of a frame, in order: things move, then layout is read, then everything draws. */
export type FramePhase = 'tick' | 'measure' | 'draw';

// Workers may lack animation frames, and Node does.
const hasFrames = () => typeof requestAnimationFrame === 'function';

/** The one source of frames. It asks the browser for one only while a job is waiting. */
export class Clock {
  readonly #jobs: Record<FramePhase, Set<FrameJob>> = {
    tick: new Set(),
    measure: new Set(),
    draw: new Set(),
  };
  #time = 0;
  #isManual = false;
  #isInFrame = false;
  #lastStamp?: number;
  #cancelFrame?: () => void;

  /** Seconds that have passed while something moved. */
  get time(): number {
    return this.#time;
  }

  /** While true, time moves only by `step`. Changes are still drawn. */
  get manual(): boolean {
    return this.#isManual;
  }

  set manual(isManual: boolean) {
    this.#isManual = isManual;
    this.#lastStamp = undefined;
    this.#plan();
  }

  /** True when no frame is on its way. */
  get isAsleep(): boolean {
    return !this.#cancelFrame;
  }

  /** Runs `job` once: in this frame if its phase is still to come, else in the next. */
  request(phase: FramePhase, job: FrameJob): void {
    this.#jobs[phase].add(job);
    this.#plan();
  }

  cancel(phase: FramePhase, job: FrameJob): void {
    if (this.#jobs[phase].delete(job)) this.#plan();
  }

  /** Runs one whole frame now, as if `seconds` had passed. */
  step(seconds: number): void {
    if (!(seconds >= 0 && seconds < Infinity)) {
      throw new RangeError(`The clock cannot step by ${seconds}. Give 0 or more seconds.`);
    }
    this.#runFrame(seconds, true);
  }

  #runFrame(delta: number, ticks: boolean): void {
    this.#isInFrame = true;
    this.#time += delta;
    for (const jobs of Object.values(this.#jobs).slice(ticks ? 0 : 1)) {
      for (const job of [...jobs]) if (jobs.delete(job)) guard(job, delta);
      // What a phase has changed must reach derived values in time for this frame's draw.
      settle();
    }
    this.#isInFrame = false;
    this.#plan();
  }

  readonly #onFrame = (stamp: number) => {
    const ticks = !this.#isManual;
    const delta = ticks ? Math.max(0, stamp - (this.#lastStamp ?? stamp)) / 1000 : 0;
    this.#cancelFrame = undefined;
    this.#lastStamp = stamp;
    this.#runFrame(delta, ticks);
  };

  #plan(): void {
    if (this.#isInFrame) return;
    const { tick, measure, draw } = this.#jobs;
    if (measure.size + draw.size + (this.#isManual ? 0 : tick.size) === 0) {
      this.#cancelFrame?.();
      this.#cancelFrame = this.#lastStamp = undefined;
    } else if (!this.#cancelFrame && hasFrames()) {
      const id = requestAnimationFrame(this.#onFrame);
      this.#cancelFrame = () => cancelAnimationFrame(id);
    } else if (!this.#cancelFrame) {
      const id = setTimeout(() => this.#onFrame(performance.now()), 16);
      this.#cancelFrame = () => clearTimeout(id);
    }
  }
}

export const clock = shared('clock', () => new Clock());
