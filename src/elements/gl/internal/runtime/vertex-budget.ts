import { type Lease, Pool } from '../../../../core/gl/pool.js';
import { Memo } from '../../../../core/reactive/memo.js';
import { Revision, untracked } from '../../../../core/reactive/signals.js';
import { WorkBudget } from '../../../base/repeat/work-budget.js';
import type { GlNode } from '../nodes/gl-node.js';
import type { Instance } from './instance.js';

export const MAX_SCENE_VERTICES = 12_000_000;

/** A pixel of a texture takes about this share of the memory of a vertex. */
export const PIXEL = 1 / 16;
/** The side that a texture counts with while it follows the size of its scene. */
export const USUAL_SIDE = 512;

/** One for all, since every copy of a repeat meets it. */
const TOO_MANY = new RangeError(
  `A scene holds at most ${MAX_SCENE_VERTICES} vertices, its lines, letters and textures included. ` +
    'Give fewer segments or fewer copies. Equal geometries count once, so vary the scale of each mesh in place of their size.',
);

/** What an object will take. */
export interface Footprint {
  readonly vertices: number;
  /** Equal for objects that could be one and the same. */
  readonly key?: string;
  /** Whether it is shared with the others of its key. */
  readonly isShared?: boolean;
  /** What `argumentsFor` would give, if counting has worked that out already. */
  readonly constructorArgs?: readonly unknown[];
}

/** The vertices of all the copies of one tag: each by itself, and with equal ones shared. */
interface Totals {
  readonly apart: number;
  readonly shared: number;
}

function totalsOf(node: GlNode): Totals {
  const keys = new Set<string>();
  let [apart, shared] = [0, 0];
  for (const copy of node.copies) {
    let footprint;
    try {
      footprint = node.attributeStore.within(copy.item, () => node.footprintOf!(copy), copy);
    } catch {
      // The copy reports it, and makes nothing.
    }
    const { vertices = 0, key } = footprint ?? {};
    apart += vertices;
    if (key === undefined || !keys.has(key)) shared += vertices;
    if (key !== undefined) keys.add(key);
    if (shared > MAX_SCENE_VERTICES) break;
  }
  return { apart, shared };
}

/** Counts the vertices of one scene before they are made. What is shared counts once. */
export class VertexBudget {
  readonly #budget = new WorkBudget(MAX_SCENE_VERTICES);
  /** Each shared object has an owner in the budget, for as long as some instance holds it. */
  readonly #owners = new Pool<string, object>((owner) => this.#budget.set(owner, 0));
  readonly #leases = new Map<Instance, { lease: Lease<object>; key: string }>();
  readonly #repeated = new Map<GlNode, { copies: Revision; totals: Memo<Totals> }>();

  /** Takes the room for an instance's object, or throws. The reaction runs again once it may fit. */
  claim(instance: Instance, { vertices, key, isShared }: Footprint): void {
    if (isShared && this.#leases.get(instance)?.key === key) return;
    this.release(instance);
    if (instance.item && !instance.isExposed) this.#checkCopies(instance.node, vertices, isShared);
    const lease = isShared ? this.#owners.lease(key!, () => ({})) : undefined;
    const owner = lease?.value ?? instance;
    if (vertices > this.#budget.roomFor(owner)) {
      lease?.release();
      this.#budget.claim(instance, vertices);
      throw TOO_MANY;
    }
    this.#budget.set(owner, vertices);
    if (lease) this.#leases.set(instance, { lease, key: key! });
  }

  /** The object was not made. If that was for lack of room, the instance goes on waiting for some. */
  failed(instance: Instance, error: unknown): void {
    if (error !== TOO_MANY) this.release(instance);
  }

  /** Gives back an instance's room. */
  release(instance: Instance): void {
    this.#budget.set(instance, 0);
    this.#leases.get(instance)?.lease.release();
    this.#leases.delete(instance);
  }

  /** A copy of the tag has come or gone. */
  copiesChanged(node: GlNode): void {
    const repeated = this.#repeated.get(node);
    repeated?.copies.bump();
    if (!repeated || node.copies.size > 0) return;
    repeated.totals.release();
    this.#repeated.delete(node);
  }

  /** Wakes what was refused, if it fits now. */
  retry(): void {
    this.#budget.retry();
  }

  /** Refuses all the copies of a tag at once, since making those that fit would take seconds. */
  #checkCopies(node: GlNode, vertices: number, isShared = false): void {
    if (vertices * node.copies.size <= MAX_SCENE_VERTICES && !this.#repeated.has(node)) return;
    let repeated = this.#repeated.get(node);
    if (!repeated) {
      const copies = new Revision();
      repeated = { copies, totals: new Memo(() => (copies.track(), totalsOf(node))) };
      this.#repeated.set(node, repeated);
    }
    const { totals } = repeated;
    const isOver = () => totals.value[isShared ? 'shared' : 'apart'] > MAX_SCENE_VERTICES;
    // Only a copy that is refused follows the others.
    if (untracked(isOver) && isOver()) throw TOO_MANY;
  }
}
