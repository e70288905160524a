import { isStepLimit, MAX_STEPS, StepCounter } from '../../../core/formula/steps.js';
import type { StoreOwner } from '../../base/attributes/store.js';
import { WorkBudget } from '../../base/repeat/work-budget.js';

/** The steps that a figure always gets, so that heavy ones cannot stop the plain ones. */
const FREE_STEPS = 1_000_000;
const MAX_BOARD_STEPS = 2 * MAX_STEPS;

const FIX = 'Shorten the formulas, and write out a graph in place of calling it many times over.';
const FIGURE_TOO_HEAVY = `It would take over ${MAX_STEPS} steps, with the graphs that it calls. ${FIX}`;
const BOARD_TOO_HEAVY = `The figures of this board would take over ${MAX_BOARD_STEPS} steps. ${FIX}`;

const budgets = new WeakMap<object, WorkBudget>();

/** One figure's share of the formula steps that its board may take. */
export class FigureSteps {
  readonly #budget: WorkBudget;
  /** Stands in the budget for the room that a refused figure waits for. */
  readonly #request = {};
  #isHeavy = false;

  constructor(
    private readonly node: StoreOwner,
    board: object,
  ) {
    if (!budgets.has(board)) budgets.set(board, new WorkBudget(MAX_BOARD_STEPS));
    this.#budget = budgets.get(board)!;
  }

  /** What `compute` gives, or `undefined` with an error reported if it takes too many steps. */
  count<Figure>(compute: () => Figure): Figure | undefined {
    const limit = Math.min(MAX_STEPS, Math.max(FREE_STEPS, this.#budget.roomFor(this)));
    const counter = new StepCounter(limit);
    try {
      const figure = counter.count(0, compute, undefined);
      if (counter.steps > FREE_STEPS) this.#keep(counter.steps);
      else this.release();
      return figure;
    } catch (error) {
      if (!isStepLimit(error)) throw error;
      const share = limit > FREE_STEPS ? limit : 0;
      this.#keep(share, limit < MAX_STEPS ? BOARD_TOO_HEAVY : FIGURE_TOO_HEAVY);
      // It is computed again once there is clearly more room than it has had.
      if (limit < MAX_STEPS) this.#budget.claim(this.#request, limit - share + FREE_STEPS);
      return undefined;
    }
  }

  release(): void {
    if (!this.#isHeavy) return;
    this.#keep(0);
    this.#isHeavy = false;
  }

  #keep(steps: number, problem?: string): void {
    this.#isHeavy = true;
    this.#budget.set(this.#request, 0);
    this.#budget.set(this, steps);
    this.#budget.retry();
    this.node.attributeStore.report('steps', problem, this);
  }
}
