import { Memo } from '../../../../core/reactive/memo.js';
import { WorkBudget } from '../../../base/repeat/work-budget.js';
import type { Chart } from '../chart.js';
import type { MarkInstance } from './mark-instance.js';
import type { MarkLayer } from './mark-layer.js';
import { Presence } from './presence.js';

/** Marks, groups and collections drawn in one chart. */
export const MAX_MARKS = 200_000;

/** What the instances of one chart share. */
export class ChartRenderer {
  readonly budget = new WorkBudget(MAX_MARKS);
  readonly presence: Presence = new Presence(this);
  readonly #memos = new Set<Memo<unknown>>();
  readonly #followed = new Set<MarkInstance>();
  readonly #unarranged = new Set<MarkLayer>();

  constructor(readonly chart: Chart) {}

  /** A kept value that may read the page. It lets go of that when the chart is removed. */
  memo<Value>(compute: () => Value): Memo<Value> {
    return new Memo(compute, this.#memos);
  }

  /** Gives an instance a reaction of its own. */
  follow(instance: MarkInstance, work: () => void): void {
    instance.reaction = this.chart.drawQueue.react(work);
    this.#followed.add(instance);
  }

  unfollow(instance: MarkInstance): void {
    instance.reaction?.dispose();
    instance.reaction = undefined;
    this.#followed.delete(instance);
  }

  /** Lets go of the page. The instances stay, in case the chart is only being moved. */
  stop(): void {
    for (const instance of this.#followed) this.unfollow(instance);
    this.presence.finish();
    for (const memo of this.#memos) memo.release();
  }

  forget(instance: MarkInstance): void {
    this.unfollow(instance);
    this.presence.cancel(instance);
  }

  arrangeSoon(layer: MarkLayer): void {
    if (this.#unarranged.size === 0) this.chart.drawQueue.redraw();
    this.#unarranged.add(layer);
  }

  /** Ends a draw. */
  arrange(): void {
    for (const layer of this.#unarranged) layer.arrange();
    this.#unarranged.clear();

    const problem = `A chart draws ${MAX_MARKS} marks at most. Filter or group the data.`;
    this.chart.attributeStore.report('marks', this.budget.retry() ? problem : undefined);
  }
}
