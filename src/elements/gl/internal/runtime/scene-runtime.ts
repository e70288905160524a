import { type Camera, Color, LinearSRGBColorSpace, type Object3D, SRGBColorSpace } from 'three';
import { UnknownNameError } from '../../../../core/formula/errors.js';
import type { RenderLayer } from '../../../../core/gl/render-layer.js';
import type { Root } from '../../../../core/gl/root.js';
import { guard } from '../../../../core/guard.js';
import { isReacting } from '../../../../core/reactive/reaction.js';
import { type Reader, Revision, signal, untracked } from '../../../../core/reactive/signals.js';
import { ColorResolver, toRgba } from '../../../base/controllers/color-resolver.js';
import { WorkBudget } from '../../../base/repeat/work-budget.js';
import type { GlNode } from '../nodes/gl-node.js';
import type { SceneHost } from '../scene-host.js';
import { Assets } from './assets.js';
import type { Instance } from './instance.js';
import { isOfKind, type ObjectKind, type ObjectReference } from './kinds.js';
import { byPageOrder, type ObjectOwner, SceneOwner } from './object-owner.js';
import { Queue, Task } from './queue.js';
import { VertexBudget } from './vertex-budget.js';

/** What the tags of one scene share: their pending work, their names, and what they are part of. */
export class SceneRuntime {
  readonly assets: Assets;
  readonly owner: SceneOwner;
  /** What rays pass through. */
  readonly unpickable = new WeakSet<Object3D>();
  /** Run before each draw, in this order: what moves the camera, what aims, what follows either. */
  readonly jobs = {
    controls: new Set<() => void>(),
    aim: new Set<() => void>(),
    follow: new Set<() => void>(),
  };
  /** Counts the objects that the repeats make, geometries and materials included. */
  readonly budget = new WorkBudget(300_000);
  readonly vertices = new VertexBudget();
  isLinear = false;
  isLegacy = false;
  readonly isInHeadset = signal(false);

  readonly #colors: ColorResolver;
  readonly #queue = new Queue();
  readonly #woken = new Revision();
  readonly #unsorted = new Set<ObjectOwner>();
  readonly #cameras = new Map<Instance, RenderLayer>();
  readonly #overlays = new Set<Instance>();
  #isAwake = false;

  constructor(
    readonly host: SceneHost,
    readonly root: Root,
  ) {
    this.#colors = new ColorResolver(host);
    this.assets = new Assets(host);
    this.owner = new SceneOwner(this);
  }

  /** A reaction that runs before the next draw once it is stale. It starts out idle. */
  task(work: () => void): Task {
    return new Task(work, this.#onStale);
  }

  /** Sends a task that is waiting to the end of the queue. */
  postpone(task: Task): void {
    if (task.turn >= 0) this.#queue.add(task);
  }

  /** Runs what is stale. The host calls it from a reaction, which it wakes when there is more. */
  work(): void {
    this.#woken.track();
    untracked(() => this.#queue.run());
    this.budget.retry();
    this.vertices.retry();
    this.#isAwake = false;
    if (!this.#queue.isEmpty) this.wake();
  }

  /** Brings every object up to date now, for a script that is about to look at one. */
  catchUp(): void {
    if (!isReacting()) this.#queue.run();
  }

  /** Schedules a draw. */
  wake(): void {
    if (this.#isAwake) return;
    this.#isAwake = true;
    this.#woken.bump();
  }

  /** The last steps before a picture. */
  compose(): void {
    for (const owner of this.#unsorted) owner.sortChildren();
    if (this.#unsorted.size > 0) this.host.proxies.reorder();
    this.#unsorted.clear();
    for (const job of Object.values(this.jobs).flatMap((jobs) => [...jobs])) guard(job);
  }

  /** Runs a job before each draw. Returns the undo. */
  each(step: keyof SceneRuntime['jobs'], job: () => void): () => void {
    this.jobs[step].add(job);
    return () => void this.jobs[step].delete(job);
  }

  reorder(owner: ObjectOwner): void {
    this.#unsorted.add(owner);
  }

  /** The object, or objects, that a reference stands for. A reaction that asks follows it. */
  find(reference: ObjectReference, sort: ObjectKind): unknown {
    if (Array.isArray(reference)) {
      const found = reference.map((part: ObjectReference) => this.find(part, sort));
      return found.includes(undefined) ? undefined : found;
    }
    if (typeof reference !== 'string') return reference;
    const { nodeNames } = this.host;
    const node = nodeNames.ownerOf(reference) as GlNode | undefined;
    if (!node) throw new UnknownNameError(reference, () => nodeNames.names());
    const object = node.followObject(sort);
    if (object && !isOfKind(object, sort))
      throw new TypeError(`"${reference}" is a <${node.localName}>. Name a ${sort}.`);
    return sort !== 'object' && node.isHidden ? undefined : object;
  }

  /** A colour with what it owes to the page filled in. A reaction that asks follows the page. */
  cssColor(color: string): string {
    return this.#colors.css(color);
  }

  /** Any colour that an attribute takes. A reaction that asks follows the page. */
  resolveColor(color: string): Color {
    return this.colorOf(this.cssColor(color));
  }

  /** A colour that owes nothing to the page, in the scene's working space. */
  colorOf(css: string): Color {
    const [red, green, blue] = toRgba(css);
    const space = this.isLegacy ? LinearSRGBColorSpace : SRGBColorSpace;
    return new Color().setRGB(red / 255, green / 255, blue / 255, space);
  }

  /** Offers a camera as its layer's default. The last in the page has it. Returns the undo. */
  offerCamera(instance: Instance, layer: RenderLayer): () => void {
    const choose = () => {
      const offers = [...this.#cameras].filter(([, other]) => other === layer);
      const last = offers
        .map(([offer]) => offer)
        .sort(byPageOrder)
        .at(-1);
      layer.chosenCamera = last?.object as Camera | undefined;
    };
    this.#cameras.set(instance, layer);
    choose();
    return () => (this.#cameras.delete(instance), choose());
  }

  /** Draws an instance's layer on top. Returns the undo. */
  addOverlay(instance: Instance): () => void {
    const list = () =>
      void (this.root.overlays = [...this.#overlays].sort(byPageOrder).map(({ layer }) => layer!));
    this.#overlays.add(instance);
    list();
    return () => (this.#overlays.delete(instance), list());
  }

  readonly #onStale = (task: Reader) => {
    this.#queue.add(task as Task);
    this.wake();
  };
}
