import { Memo } from '../../../../core/reactive/memo.js';
import { WorkBudget } from '../../../base/repeat/work-budget.js';
import type { Chart } from '../chart.js';
import { MAX_MARKS, WORK_KINDS, WORK_LIMITS, type Workload } from '../workload.js';
import type { MarkInstance } from './mark-instance.js';
import type { MarkLayer } from './mark-layer.js';
import { Presence } from './presence.js';

/** What the instances of one chart share. */
export class ChartRenderer {
  /** Counts the instances that there are, those that are leaving included. */
  readonly budget = new WorkBudget(MAX_MARKS);
  readonly presence: Presence = new Presence(this);
  /** Count what is about to be drawn. */
  readonly #planned = WORK_KINDS.map((kind) => ({
    kind,
    budget: new WorkBudget(WORK_LIMITS[kind].limit),
  }));
  readonly #memos = new Set<Memo<unknown>>();
  readonly #followed = new Set<MarkInstance>();
  readonly #unarranged = new Set<MarkLayer>();

  constructor(readonly chart: Chart) {}

  /** A kept value that may read the page. It lets go of that when the chart is removed. */
  memo<Value>(compute: () => Value): Memo<Value> {
    return new Memo(compute, this.#memos);
  }

  /** Asks for room for all that an instance outside collections draws. It gets all of it or none. */
  admit(instance: MarkInstance, work: Workload): boolean {
    const full = this.#planned.find(({ kind, budget }) => work[kind] > budget.roomFor(instance));
    if (full) this.dismiss(instance);
    return (full ? [full] : this.#planned).every(({ kind, budget }) =>
      budget.claim(instance, work[kind]),
    );
  }

  /** Gives back the room that an instance was admitted to. */
  dismiss(instance: MarkInstance): void {
    for (const { budget } of this.#planned) budget.set(instance, 0);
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
    if (!instance.scope.context.isRepeated) this.dismiss(instance);
  }

  arrangeSoon(layer: MarkLayer): void {
    if (this.#unarranged.size === 0) this.chart.drawQueue.redraw();
    this.#unarranged.add(layer);
  }

  /** Ends a draw. */
  arrange(): void {
    for (const layer of this.#unarranged) layer.arrange();
    this.#unarranged.clear();

    const lacksMarks = this.budget.retry();
    for (const { kind, budget } of this.#planned) {
      const isOver = budget.retry() || (kind === 'marks' && lacksMarks);
      this.chart.attributeStore.report(kind, isOver ? WORK_LIMITS[kind].problem : undefined);
    }
  }
}
