// Counts the work of formulas. A formula is short, but a repeat or a plot evaluates it many times,
// and each time it may call graphs that call other graphs, or go through a whole list.
import { outermostRun } from '../reactive/reaction.js';
import { shared } from '../shared.js';
import { FormulaError } from './errors.js';

/** The steps that one formula or one figure may take in one update. A step is a part of a formula. */
export const MAX_STEPS = 30_000_000;

/** Work was stopped at its limit of steps. */
export class StepLimitError extends FormulaError {
  override name = 'StepLimitError';
}

/** Known by its name, since it may come from a second copy of the library. */
export const isStepLimit = (error: unknown): boolean =>
  error instanceof Error && error.name === 'StepLimitError';

/** One for all, since a repeat can meet it thousands of times a frame. */
const TOO_MANY_STEPS = new StepLimitError(
  `It would take over ${MAX_STEPS} steps in all. Use fewer items or a shorter formula.`,
);

const CLOSED = -1;

/** The count that is open: the run that it belongs to, and the steps that it has left. */
const open = shared('formula-steps', () => ({ run: CLOSED, left: 0 }));

/**
 * Adds steps to the count that is open. On false the caller should give no value and do no more:
 * whoever opened the count reports it, and not the formulas in between.
 */
export const takeSteps = (steps: number): boolean =>
  open.run === CLOSED || (open.left -= steps) >= 0;

/** Counts the steps of some work over one run of the outermost reaction, or outside any, one call. */
export class StepCounter {
  /** The steps of the latest run. */
  steps = 0;
  #run = 0;

  constructor(
    private readonly limit = MAX_STEPS,
    /** Runs in place of work that is refused before it starts. */
    private readonly onRefused?: (input: never) => void,
  ) {}

  /**
   * Runs `work`, which takes `steps` of its own, and throws a `StepLimitError` past the limit.
   * Inside other counted work it adds to that count, and past that limit gives `undefined`.
   */
  count<Input, Result>(
    steps: number,
    work: (input: Input) => Result,
    input: Input,
  ): Result | undefined {
    const run = outermostRun();
    if (open.run === run) return (open.left -= steps) >= 0 ? work(input) : undefined;

    const { run: outerRun, left: outerLeft } = open;
    open.left = this.limit - steps - (run !== 0 && run === this.#run ? this.steps : 0);
    open.run = this.#run = run;
    try {
      const result = open.left >= 0 ? work(input) : void this.onRefused?.(input as never);
      if (open.left < 0) throw TOO_MANY_STEPS;
      return result;
    } finally {
      this.steps = this.limit - open.left;
      open.run = outerRun;
      open.left = outerLeft;
    }
  }
}

/**
 * Remembers a result for each list within one run of the outermost reaction, in which a list stays
 * as it is. Each item of a repeat asks for `max(data)`.
 */
export function oncePerRun<Result>(
  work: (list: readonly unknown[]) => Result,
): (list: readonly unknown[]) => Result {
  const known = new WeakMap<object, { run: number; result: Result }>();
  return (list) => {
    const [run, entry] = [outermostRun(), known.get(list)];
    if (run && entry?.run === run) return entry.result;
    const result = work(list);
    // Work that was stopped at the limit has no result to keep.
    if (run && takeSteps(0)) known.set(list, { run, result });
    return result;
  };
}
