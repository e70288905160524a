import { guard } from '../guard.js';
import { describe } from '../text.js';
import { clock } from './clock.js';

/** What a loop's `setup` returns. */
export interface LoopHandlers {
  /** Moves things on by `delta` seconds. `timestamp` is the ms that the loop has run for. */
  onUpdate?(delta: number, timestamp: number): void;
  /** Draws. With `fixedStep`, `blend` is the share of the next step that has passed; else 1. */
  onRender?(blend: number): void;
  /** Frees what `setup` made. */
  onUnmount?(): void;
  /** False to render once and wait for `run()`. */
  autorun?: boolean;
  /** Makes every `delta` this many seconds, with as many updates a frame as are due. */
  fixedStep?: number;
}

export type LoopSetup<Context extends unknown[] = never[]> = (...context: Context) => LoopHandlers;

/** A longer frame, as after a dialog or a sleeping computer, counts as this many seconds. */
const LONGEST_FRAME = 0.25;
const SHORTEST_STEP = 0.001;

function checkHandlers(handlers: LoopHandlers): LoopHandlers {
  const names = ['onUpdate', 'onRender', 'onUnmount'] as const;
  const given = names.map((name) => handlers?.[name]).filter((handler) => handler != null);
  if (given.length === 0 || given.some((handler) => typeof handler !== 'function')) {
    throw new TypeError(
      `setup gave ${describe(handlers)}. Return an object with functions onUpdate, onRender or onUnmount.`,
    );
  }
  const { fixedStep: step = 1 } = handlers;
  if (Number.isFinite(step) && step >= SHORTEST_STEP) return handlers;
  throw new RangeError(`fixedStep is ${describe(step)}. Give ${SHORTEST_STEP} or more seconds.`);
}

const throwUncaught = (error: unknown) =>
  guard(() => {
    throw error;
  });

/** Updates and renders on each frame of the shared clock. A callback that throws pauses it. */
export class Loop {
  readonly #handlers: LoopHandlers;
  readonly #onError: (error: unknown) => void;
  #isRunning = false;
  #isAsleep = false;
  #isDisposed = false;
  #isResuming = true;
  #seconds = 0;
  #unspent = 0;

  constructor(handlers: LoopHandlers, onError: (error: unknown) => void = throwUncaught) {
    this.#handlers = checkHandlers(handlers);
    this.#onError = onError;
    clock.request('draw', this.#render);
    this.setRunning(handlers.autorun ?? true);
  }

  /** False while it is paused, and for a loop with no `onUpdate`. */
  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** Holds a running loop still while nobody can see it. @internal */
  set isAsleep(isAsleep: boolean) {
    if (isAsleep === this.#isAsleep) return;
    this.#isAsleep = isAsleep;
    this.#plan();
  }

  readonly run = (): void => this.setRunning(true);

  readonly pause = (): void => this.setRunning(false);

  readonly setRunning = (isRunning: boolean): void => {
    const runs = Boolean(isRunning && this.#handlers.onUpdate) && !this.#isDisposed;
    if (runs === this.#isRunning) return;
    this.#isRunning = runs;
    globalThis.document?.[runs ? 'addEventListener' : 'removeEventListener'](
      'visibilitychange',
      this.#plan,
    );
    this.#plan();
  };

  /** Stops it for good, and calls `onUnmount`. */
  readonly dispose = (): void => {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.pause();
    clock.cancel('draw', this.#render);
    this.#attempt(() => this.#handlers.onUnmount?.());
  };

  readonly #plan = () => {
    this.#isResuming = true;
    const goesOn = this.#isRunning && !this.#isAsleep && !globalThis.document?.hidden;
    clock[goesOn ? 'request' : 'cancel']('tick', this.#tick);
  };

  readonly #tick = (seconds: number) => {
    const delta = this.#isResuming ? 0 : Math.min(seconds, clock.manual ? Infinity : LONGEST_FRAME);
    this.#isResuming = false;
    clock.request('tick', this.#tick);
    clock.request('draw', this.#render);
    this.#attempt(() => {
      const { fixedStep } = this.#handlers;
      if (!fixedStep) return this.#update(delta);
      this.#unspent += delta;
      // The margin keeps sums such as 0.1 + 0.2 from losing a step.
      while (this.#isRunning && this.#unspent >= fixedStep - 1e-9) {
        this.#unspent -= fixedStep;
        this.#update(fixedStep);
      }
    });
  };

  #update(delta: number): void {
    this.#seconds += delta;
    this.#handlers.onUpdate!(delta, this.#seconds * 1000);
  }

  readonly #render = () => {
    const { fixedStep } = this.#handlers;
    const blend = fixedStep ? Math.max(0, Math.min(1, this.#unspent / fixedStep)) : 1;
    this.#attempt(() => this.#handlers.onRender?.(blend));
  };

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.pause();
      clock.cancel('draw', this.#render);
      this.#onError(error);
    }
  }
}

/** Calls `setup` with the context, and runs the loop that it describes. */
export function createLoop<Context extends unknown[]>(
  setup: LoopSetup<Context>,
  ...context: Context
): Loop {
  if (typeof setup !== 'function')
    throw new TypeError(`createLoop: setup is ${describe(setup)}. Give a function.`);
  return new Loop(setup(...context));
}
