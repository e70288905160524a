export const PLAY_MODES = ['once', 'loop', 'bounce'] as const;
export type PlayMode = (typeof PLAY_MODES)[number];

/** Under reduced motion it moves once in this many seconds, and crosses in at least this many moves. */
const SLOW_INTERVAL = 1;
const SLOW_MOVES = 10;

/** The way that a sweep takes, and how fast. */
export interface Course {
  /** The steps from one end to the other. */
  readonly count: number;
  readonly seconds: number;
  readonly mode: PlayMode;
  readonly isMotionReduced: boolean;
}

/** Where a playing slider is, in steps from its start. It knows nothing of frames or elements. */
export class Sweep {
  /** Past the last step, a bouncing sweep is on its way back. */
  #travelled = 0;
  #step = 0;
  #waited = 0;

  /** Goes on for `delta` seconds from the step that the slider is on, and gives the next. */
  advance(from: number, delta: number, course: Course): number {
    const { count, mode } = course;
    // The page has moved it.
    if (from !== this.#step) this.#travelled = from;
    const period = { once: Infinity, loop: count + 1, bounce: 2 * count }[mode];
    this.#travelled = (this.#travelled + this.#distance(delta, course)) % period;
    const step = Math.round(this.#travelled) % period;
    const back = mode === 'bounce' ? period - step : count;
    return (this.#step = Math.min(step, back));
  }

  #distance(delta: number, { count, seconds, isMotionReduced }: Course): number {
    const speed = count / seconds;
    if (!isMotionReduced) return speed * delta;
    this.#waited += delta;
    if (this.#waited < SLOW_INTERVAL) return 0;
    this.#waited = 0;
    return Math.min(speed * SLOW_INTERVAL, Math.max(1, count / SLOW_MOVES));
  }
}
