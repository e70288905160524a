import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Reaction } from '../reactive/reaction.js';
import { compileFormula, evaluateFormula } from './formula.js';
import { RecordScope } from './scope.js';
import { MAX_STEPS, StepCounter, takeSteps } from './steps.js';

function inOneRun<Result>(work: () => Result): Result {
  let result!: Result;
  new Reaction(() => (result = work()), Boolean).run();
  return result;
}

function outcomeOf(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return (error as Error).name;
  }
}

describe('the steps of formulas', () => {
  const scope = new RecordScope({ heavy: () => (takeSteps(0.4 * MAX_STEPS), 1) });

  it('add up over one run for each formula, and start anew with the next', () => {
    const [heavy, plain] = ['heavy(1)', '1 + 1'].map((text) => compileFormula(text));
    const run = () =>
      [heavy, heavy, heavy, plain].map(({ evaluate }) => outcomeOf(() => evaluate(scope)));
    assert.deepEqual(inOneRun(run), [1, 1, 'StepLimitError', 2]);
    assert.deepEqual(inOneRun(run), [1, 1, 'StepLimitError', 2]);
    assert.deepEqual(run(), [1, 1, 1, 2]);
  });

  it('go to the outermost count, which alone throws', () => {
    const inner: unknown[] = [];
    const work = () => [1, 2, 3].forEach(() => inner.push(evaluateFormula('1 + 1')));
    assert.throws(() => new StepCounter(7).count(0, work, undefined), /steps/);
    assert.deepEqual(inner, [2, 2, undefined]);
  });

  it('include each item of a list', () => {
    const counter = new StepCounter();
    const data = Array(1000).fill(1);
    counter.count(0, () => evaluateFormula('max(data)', { data }), undefined);
    assert.equal(counter.steps, 1002);
  });
});
