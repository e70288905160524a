import { guard } from '../guard.js';
import { shared } from '../shared.js';
import { isReacting } from './reaction.js';
import { untracked } from './signals.js';

const queue = shared('settling', () => ({
  byRank: [] as (Set<() => void> | undefined)[],
  lowest: Infinity,
  isScheduled: false,
  isSettling: false,
}));

/** Runs `job` in a microtask, or sooner if someone calls `settle`. Lower ranks run first. */
export function whenSettling(job: () => void, rank = 0): void {
  (queue.byRank[rank] ??= new Set()).add(job);
  queue.lowest = Math.min(queue.lowest, rank);
  if (queue.isScheduled) return;
  queue.isScheduled = true;
  queueMicrotask(() => {
    queue.isScheduled = false;
    settle();
  });
}

function drain(): void {
  const { byRank } = queue;
  while (queue.lowest < byRank.length) {
    const rank = queue.lowest++;
    const jobs = byRank[rank];
    byRank[rank] = undefined;
    jobs?.forEach((job) => guard(job));
  }
  byRank.length = 0;
  queue.lowest = Infinity;
}

/** Brings every placement and derived value up to date. Within a reaction it does nothing. */
export function settle(): void {
  if (queue.lowest === Infinity || queue.isSettling || isReacting()) return;
  queue.isSettling = true;
  untracked(drain);
  queue.isSettling = false;
}
