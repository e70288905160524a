import { Memo } from '../../../../core/reactive/memo.js';
import { Revision } from '../../../../core/reactive/signals.js';
import type { ChartSvg } from '../../tags/chart-svg.js';
import type { Stamp } from './mark-instance.js';
import type { Layer } from './mark-layer.js';
import { Presence } from './presence.js';

/** Marks, groups and collections drawn in one chart. */
export const MAX_STAMPS = 200_000;

/** What the stamps of one chart share. */
export class Stage {
  stampCount = 0;
  readonly presence: Presence = new Presence(this);
  readonly #memos = new Set<Memo<unknown>>();
  readonly #followed = new Set<Stamp>();
  readonly #unarranged = new Set<Layer>();
  /** The layers that are left empty because the chart is full, with the stamps that each wants. */
  readonly #refused = new Map<Layer, number>();
  readonly #roomMade = new Revision();

  constructor(readonly chart: ChartSvg) {}

  /** A kept value that may read the page. It lets go of that when the chart is removed. */
  memo<Value>(compute: () => Value): Memo<Value> {
    return new Memo(compute, this.#memos);
  }

  /** Gives a stamp a reaction of its own. */
  follow(stamp: Stamp, work: () => void): void {
    stamp.reaction = this.chart.drawQueue.react(work);
    this.#followed.add(stamp);
  }

  unfollow(stamp: Stamp): void {
    stamp.reaction?.dispose();
    stamp.reaction = undefined;
    this.#followed.delete(stamp);
  }

  /** Lets go of the page. The stamps stay, in case the chart is only being moved. */
  stop(): void {
    for (const stamp of this.#followed) this.unfollow(stamp);
    this.presence.finish();
    for (const memo of this.#memos) memo.release();
  }

  forget(stamp: Stamp): void {
    this.stampCount--;
    this.unfollow(stamp);
    this.presence.cancel(stamp);
  }

  hasRoomFor(count: number): boolean {
    return this.stampCount + count <= MAX_STAMPS;
  }

  /** Notes that a layer is left empty. The reaction that draws it runs again once there is room. */
  refuse(layer: Layer, count: number): void {
    this.#refused.set(layer, count);
    this.#roomMade.track();
  }

  dropRefusal(layer: Layer): void {
    this.#refused.delete(layer);
  }

  arrangeSoon(layer: Layer): void {
    if (this.#unarranged.size === 0) this.chart.drawQueue.redraw();
    this.#unarranged.add(layer);
  }

  /** Ends a draw. */
  arrange(): void {
    for (const layer of this.#unarranged) layer.arrange();
    this.#unarranged.clear();
    const fits = [...this.#refused.values()].map((count) => this.hasRoomFor(count));
    if (fits.includes(true)) this.#roomMade.bump();
    const problem = `A chart draws ${MAX_STAMPS} marks at most. Filter or group the data.`;
    this.chart.attributeStore.report('marks', fits.includes(false) ? problem : undefined);
  }
}
