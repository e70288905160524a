import { Group } from 'three';
import { RecordScope, type Scope } from '../../../core/formula/scope.js';
import { type Signal, signal, untracked } from '../../../core/reactive/signals.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { listType } from '../../base/attributes/list.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlContainer } from '../internal/nodes/gl-drawable.js';
import type { GlNode } from '../internal/nodes/gl-node.js';
import { Instance } from '../internal/runtime/instance.js';

/** The most objects that the repeats of one scene may stamp, geometries and materials included. */
const MAX_STAMPS = 300_000;
const MAX_COUNT = 100_000;

interface Copy {
  readonly datum: Signal<unknown>;
  readonly instances: Instance[];
}

interface Stamped {
  readonly copies: Copy[];
  readonly data: Signal<readonly unknown[]>;
}

const stampedBy = new WeakMap<Instance, Stamped>();

/** The nodes to stamp, each followed by its parent. A repeat inside stamps its own. */
const templateIn = (parent: GlNode): GlNode[] =>
  (parent.nodeList.inOrder as GlNode[]).flatMap((node) => [
    node,
    parent,
    ...(node instanceof GlRepeat ? [] : templateIn(node)),
  ]);

/** Stamps what is in it once for each datum. Formulas there read `datum`, `index` and `data`. */
@tag('gl-repeat')
export class GlRepeat extends GlContainer<Group> {
  /** @internal */
  static override threeClass = Group;

  /** How many copies to make, if there is no `data`. A fraction is rounded down. */
  @number({ min: 0, max: MAX_COUNT, default: 0 }) count?: Live<number>;
  /** One copy is made for each item: an array, JSON, or a formula after `=`. */
  @attribute(listType) data?: Live<readonly unknown[] | undefined>;

  /** @internal */
  override get holdsTemplate(): boolean {
    return true;
  }

  /** @internal */
  override tend(instance: Instance): void {
    super.tend(instance);
    const template = templateIn(this);
    instance.keep('template', template, () => {
      const stamped: Stamped = { copies: [], data: signal([]) };
      stampedBy.set(instance, stamped);
      return () => trim(instance, stamped, 0);
    });
    const { data, count } = this.inputs;
    const items = data ?? Array.from({ length: Math.floor(count + 1e-9) }, (_, index) => index);
    untracked(() =>
      instance.attempt(data ? 'data' : 'count', () => this.#stamp(instance, template, items)),
    );
  }

  #stamp(instance: Instance, template: GlNode[], items: readonly unknown[]): void {
    const stamped = stampedBy.get(instance)!;
    const { copies, data } = stamped;
    const { stage } = instance;
    const added = ((items.length - copies.length) * template.length) / 2;
    if (items.length > MAX_COUNT || stage.stampCount + added > MAX_STAMPS) {
      trim(instance, stamped, 0);
      throw new RangeError(
        `A repeat makes at most ${MAX_COUNT} copies, and a scene ${MAX_STAMPS} objects. Give fewer.`,
      );
    }
    trim(instance, stamped, items.length);
    data.value = items;
    copies.forEach(({ datum }, index) => (datum.value = items[index]));
    for (let index = copies.length; index < items.length; index++) {
      const datum = signal(items[index]);
      const scope = scopeOf(index, datum, data, instance.scope ?? this.formulaScope);
      const made = new Map<GlNode, Instance>();
      for (let at = 0; at < template.length; at += 2) {
        const stamp = new Instance(template[at], scope, index);
        stamp.place(stage, made.get(template[at + 1]) ?? instance);
        made.set(template[at], stamp);
      }
      stage.stampCount += made.size;
      copies.push({ datum, instances: [...made.values()] });
    }
  }
}

function scopeOf(
  index: number,
  datum: Signal<unknown>,
  data: Stamped['data'],
  outer: Scope,
): Scope {
  const names = {
    index,
    get datum() {
      // A datum that was changed in place is the same object, in a new list.
      return typeof datum.value === 'object' ? data.value[index] : datum.value;
    },
    get data() {
      return data.value;
    },
  };
  return new RecordScope(names, outer);
}

function trim({ stage }: Instance, { copies }: Stamped, length: number): void {
  for (const { instances } of copies.splice(length)) {
    for (const stamp of instances) stamp.dispose();
    stage.stampCount -= instances.length;
  }
}
