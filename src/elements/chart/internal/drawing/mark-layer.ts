import type { Fields } from '../../../../core/formula/scope.js';
import { orderChildren } from '../../../base/dom/elements.js';
import { Repeat } from '../../../base/repeat/repeat.js';
import type { ChartNode } from '../chart-node.js';
import type { ChartScope } from '../chart-scope.js';
import type { ChartRenderer } from './chart-renderer.js';
import { MarkInstance } from './mark-instance.js';

/** Down to this depth, a node outside collections is redrawn by itself. Each level takes a turn. */
const OWN_DEPTH = 5;
const MAX_DEPTH = 100;

/** The instances in one SVG group, joined by key to data or to nodes. */
export class MarkLayer extends Repeat<MarkInstance> {
  /** The paint that the group has for all its instances, which then go without. */
  sharedPaint?: Fields;
  /** The steps to a unit that its instances' coordinates are rounded to, or 0 for none. */
  steps = 0;
  readonly depth: number;
  #lingers = false;
  #isTooDeep = false;

  constructor(
    readonly renderer: ChartRenderer,
    readonly element: SVGElement,
    readonly owner?: MarkInstance,
  ) {
    super(renderer.budget);
    this.depth = owner ? owner.layer.depth + 1 : 1;
  }

  /** Draws each node once. With `lingers`, one that has gone stays for its exit. */
  drawNodes(nodes: readonly ChartNode[], scope: ChartScope, lingers = false): void {
    this.#update(
      nodes,
      lingers,
      (index) => new MarkInstance(nodes[index], nodes[index], scope, this),
    );
    const drawsItself = !scope.context.isRepeated && this.depth <= OWN_DEPTH;
    for (const instance of this.items) {
      const hasMoved = instance.scope !== scope;
      instance.scope = scope;
      if (!drawsItself) instance.node.updateInstance(instance);
      else if (!instance.reaction)
        this.renderer.follow(instance, () => instance.node.updateInstance(instance));
      else if (hasMoved) instance.reaction.invalidate();
    }
  }

  /** Draws one node once for each key. */
  drawData(node: ChartNode, keys: readonly unknown[], scopes: readonly ChartScope[]): void {
    this.#update(keys, true, (index) => new MarkInstance(node, keys[index], scopes[index], this));
    const instances = this.items;
    node.prepare?.(this);
    for (let index = 0; index < instances.length; index++) {
      instances[index].scope = scopes[index];
      node.updateInstance(instances[index]);
    }
  }

  override clear(): void {
    super.clear();
    this.#reportDepth(false);
  }

  arrangeSoon(): void {
    this.renderer.arrangeSoon(this);
  }

  /** Puts the elements in order. Those that are in order, or leaving, are not moved. */
  arrange(): void {
    const shown: Element[] = [];
    for (const { isVisible, element } of this.items) {
      if (isVisible) shown.push(element);
      else element.remove();
    }
    orderChildren(this.element, shown, new Set([...this.leaving].map(({ element }) => element)));
  }

  #update(
    keys: readonly unknown[],
    lingers: boolean,
    create: (index: number) => MarkInstance,
  ): void {
    if (this.depth > MAX_DEPTH) return this.#reportDepth(keys.length > 0);
    this.#lingers = lingers;
    if (this.reserve(keys.length) && this.join(keys, create)) this.arrangeSoon();
  }

  protected override exit(instance: MarkInstance): boolean {
    return this.#lingers && this.renderer.presence.exit(instance);
  }

  protected override reenter(instance: MarkInstance): void {
    this.renderer.presence.recall(instance);
  }

  #reportDepth(isTooDeep: boolean): void {
    if (isTooDeep === this.#isTooDeep) return;
    this.#isTooDeep = isTooDeep;
    const problem = `Tags can be nested ${MAX_DEPTH} deep. Take some of the groups away.`;
    this.owner!.node.attributeStore.report('depth', isTooDeep ? problem : undefined);
  }

  protected dispose(instance: MarkInstance): void {
    instance.element.remove();
    instance.isVisible = false;
    this.renderer.forget(instance);
    instance.node.erase?.(instance);
    for (const layer of instance.layers ?? []) layer.clear();
  }
}
