import { Group } from 'three';
import { untracked } from '../../../core/reactive/signals.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { listType } from '../../base/attributes/list.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { DataRepeat, MAX_COUNT, type RepeatItem } from '../../base/repeat/data-repeat.js';
import type { Key } from '../../base/repeat/repeat.js';
import { measureTemplate } from '../../base/repeat/template-size.js';
import { GlContainer } from '../internal/nodes/gl-drawable.js';
import type { GlNode } from '../internal/nodes/gl-node.js';
import { Instance } from '../internal/runtime/instance.js';

const repeats = new WeakMap<Instance, DataRepeat<Instance[]>>();

const disposeAll = (instances: Instance[]) => instances.forEach((instance) => instance.dispose());

const childrenOf = (node: GlNode) => node.childRegistry.inOrder as GlNode[];
const isRepeat = (node: GlNode) => node instanceof GlRepeat;

/** The nodes to copy, each followed by its parent. A repeat inside copies its own. */
const templateIn = (parent: GlNode): GlNode[] =>
  childrenOf(parent).flatMap((node) => [node, parent, ...(isRepeat(node) ? [] : templateIn(node))]);

/** Repeats what is in it for each datum. Formulas there read `datum`, `index`, `data` and `outer`. */
@tag('gl-repeat')
export class GlRepeat extends GlContainer<Group> {
  /** @internal */
  static override threeClass = Group;

  /** How many copies to make, if there is no `data`. A fraction is rounded down. */
  @number({ min: 0, max: MAX_COUNT, default: 0 }) count?: Live<number>;
  /** One copy is made for each item: an array, JSON, or a formula after `=`. */
  @attribute(listType) data?: Live<readonly unknown[] | undefined>;
  /** The formula that tells data apart, so that a copy stays with its datum. The index by default. */
  @formula() keyBy?: Live<unknown, Key>;

  /** @internal */
  override get holdsTemplate(): boolean {
    return true;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const template = templateIn(this);
    const { runtime } = instance;
    instance.keep('template', template, () => {
      const repeat = new DataRepeat(this, runtime.budget, instance.item, disposeAll);
      repeats.set(instance, repeat);
      return () => repeat.clear();
    });
    const repeat = repeats.get(instance)!;
    const outcome = repeat.update(measureTemplate(this, childrenOf, isRepeat));
    const isRefused = outcome === 'too long' || outcome === 'over budget';
    const problem = `A repeat makes at most ${MAX_COUNT} copies, and a scene ${runtime.budget.limit} objects. Give fewer.`;
    const subject = this.attributeStore.isSet('data') ? 'data' : 'count';
    for (const name of ['data', 'count'])
      instance.report(name, isRefused && name === subject ? problem : undefined);
    if (outcome === 'changed' && this.attributeStore.isSet('keyBy')) runtime.reorder(instance);
    untracked(() => {
      for (const item of repeat.items) item.content ??= instantiate(template, item, instance);
    });
  }
}

function instantiate(template: GlNode[], item: RepeatItem, repeat: Instance): Instance[] {
  const made = new Map<GlNode, Instance>();
  for (let at = 0; at < template.length; at += 2) {
    const copy = new Instance(template[at], item);
    copy.place(repeat.runtime, made.get(template[at + 1]) ?? repeat);
    made.set(template[at], copy);
  }
  return [...made.values()];
}
