import type { Fields } from '../../../../core/chart/rows.js';
import { orderChildren } from '../../../base/dom/elements.js';
import type { ChartNode } from '../chart-node.js';
import type { Place } from '../chart-scope.js';
import { endPass } from '../reader.js';
import type { Stage } from './chart-renderer.js';
import { Stamp } from './mark-instance.js';

/** Down to this depth, a node outside collections is redrawn by itself. Each level takes a turn. */
const OWN_DEPTH = 5;
const MAX_DEPTH = 100;

/** The stamps in one SVG group, joined by key to data or to nodes. */
export class Layer {
  /** In order, without those that are leaving. */
  stamps: Stamp[] = [];
  /** The paint that the group has for all its stamps, which then go without. */
  sharedPaint?: Fields;
  /** The steps to a unit that its stamps' coordinates are rounded to, or 0 for none. */
  steps = 0;
  readonly depth: number;
  readonly #leaving = new Set<Stamp>();
  #isTooDeep = false;

  constructor(
    readonly stage: Stage,
    readonly element: SVGElement,
    readonly owner?: Stamp,
  ) {
    this.depth = owner ? owner.layer.depth + 1 : 1;
  }

  /** Stamps each node once. With `lingers`, one that has gone stays for its exit. */
  drawNodes(nodes: readonly ChartNode[], place: Place, lingers = false): void {
    this.#join(nodes, lingers, (index) => new Stamp(nodes[index], nodes[index], place, this));
    const drawsItself = !place.setting.isRepeated && this.depth <= OWN_DEPTH;
    for (const stamp of this.stamps) {
      const hasMoved = stamp.place !== place;
      stamp.place = place;
      if (!drawsItself) stamp.node.draw(stamp);
      else if (!stamp.reaction) this.stage.follow(stamp, () => this.#drawAlone(stamp));
      else if (hasMoved) stamp.reaction.invalidate();
    }
  }

  /** Stamps one node once for each key. */
  drawData(node: ChartNode, keys: readonly unknown[], places: readonly Place[]): void {
    this.#join(keys, true, (index) => new Stamp(node, keys[index], places[index], this));
    const { stamps } = this;
    node.prepare?.(this);
    for (let index = 0; index < stamps.length; index++) {
      stamps[index].place = places[index];
      node.draw(stamps[index]);
    }
  }

  /** Takes away a stamp whose exit has ended. */
  release(stamp: Stamp): void {
    if (this.#leaving.delete(stamp)) this.#dispose(stamp);
  }

  /** Takes away every stamp at once. */
  clear(): void {
    for (const stamp of [...this.stamps, ...this.#leaving]) this.#dispose(stamp);
    this.stamps = [];
    this.#leaving.clear();
    this.stage.dropRefusal(this);
    this.#reportDepth(false);
  }

  arrangeSoon(): void {
    this.stage.arrangeSoon(this);
  }

  /** Puts the elements in order. Those that are in order, or leaving, are not moved. */
  arrange(): void {
    const shown: Element[] = [];
    for (const { isVisible, element } of this.stamps) {
      if (isVisible) shown.push(element);
      else element.remove();
    }
    orderChildren(this.element, shown, new Set([...this.#leaving].map(({ element }) => element)));
  }

  #drawAlone(stamp: Stamp): void {
    stamp.node.draw(stamp);
    endPass();
  }

  #join(keys: readonly unknown[], lingers: boolean, create: (index: number) => Stamp): void {
    const former = this.stamps;
    this.stage.dropRefusal(this);
    if (this.depth > MAX_DEPTH) return this.#reportDepth(keys.length > 0);
    if (keys.length === former.length && former.every(({ key }, at) => key === keys[at])) return;
    if (!this.stage.hasRoomFor(keys.length - former.length)) {
      this.clear();
      return this.stage.refuse(this, keys.length);
    }

    // Each list is last first, so that rows with one key get their stamps back in order.
    const known = new Map<unknown, Stamp[]>();
    for (const stamp of [...this.#leaving, ...[...former].reverse()])
      if (!known.get(stamp.key)?.push(stamp)) known.set(stamp.key, [stamp]);
    this.stamps = keys.map((key, index) => {
      const stamp = known.get(key)?.pop();
      if (!stamp) this.stage.stampCount++;
      else if (this.#leaving.delete(stamp)) this.stage.presence.recall(stamp);
      return stamp ?? create(index);
    });
    for (const stamp of [...known.values()].flat()) {
      if (this.#leaving.has(stamp)) continue;
      if (lingers && this.stage.presence.exit(stamp)) this.#leaving.add(stamp);
      else this.#dispose(stamp);
    }
    this.arrangeSoon();
  }

  #reportDepth(isTooDeep: boolean): void {
    if (isTooDeep === this.#isTooDeep) return;
    this.#isTooDeep = isTooDeep;
    const problem = `Tags can be nested ${MAX_DEPTH} deep. Take some of the groups away.`;
    this.owner!.node.attributeStore.report('depth', isTooDeep ? problem : undefined);
  }

  #dispose(stamp: Stamp): void {
    stamp.element.remove();
    stamp.isVisible = false;
    this.stage.forget(stamp);
    stamp.node.erase?.(stamp);
    for (const layer of stamp.layers ?? []) layer.clear();
  }
}
