import type { Material, Object3D } from 'three';
import type { Props } from '../../../../core/gl/property-ref.js';
import type { RenderLayer } from '../../../../core/gl/render-layer.js';
import { type Signal, signal } from '../../../../core/reactive/signals.js';
import type { ChildRegistry } from '../../../base/tree/child-registry.js';
import type { GlNode } from '../nodes/gl-node.js';
import { Bindings, type Source } from './bindings.js';
import type { Instance } from './instance.js';
import { isOfKind, materialMisfit } from './kinds.js';
import type { Task } from './queue.js';
import type { SceneRuntime } from './scene-runtime.js';
import { ChildSource, parseAttachName } from './sources.js';

const ancestryOf = (owner: ObjectOwner): Instance[] =>
  owner.parent ? [...ancestryOf(owner.parent), owner as Instance] : [];

/** The order of the page, as if each repeat were written out. */
export function byPageOrder(a: Instance, b: Instance): number {
  const [first, second] = [ancestryOf(a), ancestryOf(b)];
  const fork = first.findIndex((step, depth) => step !== second[depth]);
  const [one, other] = [first[fork], second[fork]];
  if (!one || !other) return first.length - second.length;
  const isBefore = one.node.compareDocumentPosition(other.node) & Node.DOCUMENT_POSITION_FOLLOWING;
  return one.index - other.index || (isBefore ? -1 : 1);
}

/** An object that others can be put in: a scene, or what a tag has made. */
export abstract class ObjectOwner {
  object?: object;
  parent?: ObjectOwner;
  /** Set on a scene, and on what draws one of its own. */
  layer?: RenderLayer;
  /** Holds the objects inside a tag whose own object cannot, such as a material. */
  proxyGroup?: Object3D;
  children?: Set<Instance>;
  /** The portals that lead here. */
  portalChildren?: Set<Instance>;
  abstract runtime: SceneRuntime;

  protected bindings?: Bindings;
  #overrides?: Map<Instance, Props>;
  #served?: { current: Signal<Material | undefined>; material: Material | null };
  #applying?: Task;
  #isPlanStale = true;

  protected abstract get childRegistry(): ChildRegistry<Element>;

  /** The nearest object, this one's included, that objects can be added to. */
  get container(): Object3D | undefined {
    if (this.proxyGroup) return this.proxyGroup;
    return isOfKind(this.object, 'object') ? (this.object as Object3D) : this.parent?.container;
  }

  /** The nearest owner that is a scene. */
  get sceneOwner(): ObjectOwner | undefined {
    return this.layer ? this : this.parent?.sceneOwner;
  }

  get enclosingLayer(): RenderLayer | undefined {
    return this.sceneOwner?.layer;
  }

  /** The material of the nearest group. A reaction that asks follows it. */
  get servedMaterial(): Material | undefined {
    const own = this.serving.current.value;
    return own && !materialMisfit(own) ? own : this.parent?.servedMaterial;
  }

  /** Takes a `material` in place of an object that has no such property. */
  get serving() {
    return (this.#served ??= {
      current: signal<Material | undefined>(undefined),
      get material() {
        return this.current.peek() ?? null;
      },
      set material(material) {
        this.current.value = material ?? undefined;
      },
    });
  }

  /** The child that is the value of a property: of several, the last. */
  attachedAs(name: string): Instance | undefined {
    return this.#attached().findLast(({ attachName }) => attachName === name);
  }

  /** Sets properties on behalf of something inside. Returns the undo. */
  addOverrides(source: Instance, props: Props): () => void {
    (this.#overrides ??= new Map()).set(source, props);
    this.replan();
    return () => (this.#overrides!.delete(source), this.replan());
  }

  /** The sources of the properties have changed. */
  replan(): void {
    this.#isPlanStale = true;
    this.reapply();
  }

  /** Reads all sources again. */
  reapply(): void {
    (this.#applying ??= this.task(this.#apply)).invalidate();
  }

  /** Lets what is attached set its own properties first, so that `material-color` has the last word. */
  applyLast(): void {
    if (this.#applying) this.runtime.postpone(this.#applying);
  }

  /** In the order of the page, and in a repeat by their index first. */
  inOrder(instances: Iterable<Instance>): Instance[] {
    const places = new Map(
      this.childRegistry.inOrder.map((node, index) => [node as GlNode, index]),
    );
    return [...instances].sort(
      (a, b) => a.index - b.index || places.get(a.node)! - places.get(b.node)!,
    );
  }

  /** Puts the object's children in the order of the page. Portals follow, then what a script added. */
  sortChildren(): void {
    const { children } = (this.proxyGroup ?? this.object ?? {}) as Partial<Object3D>;
    if (!children || children.length < 2) return;
    const portalChildren = [...(this.portalChildren ?? [])].sort(byPageOrder);
    const all = [...this.inOrder(this.children ?? []), ...portalChildren];
    const ranks = new Map(all.map(({ proxyGroup, object }, rank) => [proxyGroup ?? object, rank]));
    children.sort((a, b) => (ranks.get(a) ?? ranks.size) - (ranks.get(b) ?? ranks.size));
  }

  /** Writes the colours again, here and below, since they are now read another way. */
  recolor(): void {
    this.bindings?.refresh(/color|emissive|specular|value|map/i);
    if (this.bindings) this.replan();
    for (const child of this.children ?? []) {
      child.restructure();
      child.recolor();
    }
  }

  /** A task that calls one of its methods. */
  protected task(method: () => void): Task {
    return this.runtime.task(method.bind(this));
  }

  protected holderOf(name: string): object | undefined {
    const serves =
      name === 'material' && isOfKind(this.object, 'object') && !(name in this.object!);
    return serves ? this.serving : undefined;
  }

  /** The overrides, then the children that are values of properties. The list is the caller's own. */
  protected sources(): Source[] {
    const sources = this.#overrideSources();
    for (const child of this.#attached()) {
      const { id, name, index } = parseAttachName(child.attachName!);
      let source = sources.find((known) => known.id === id) as ChildSource | undefined;
      if (!source) sources.push((source = new ChildSource(id, name, this.holderOf(name))));
      source.add(child, index);
    }
    return sources;
  }

  #overrideSources(): Source[] {
    const overrides = this.#overrides;
    if (!overrides) return [];
    const overriders = [...overrides.keys()].sort(byPageOrder);
    const props: Props = Object.assign({}, ...overriders.map((source) => overrides.get(source)));
    return Object.keys(props).map((name) => ({
      id: `override ${name}`,
      name,
      read: () => props[name],
    }));
  }

  /** The children that are values of properties. Those that vie for one are in the order of the page. */
  #attached(): Instance[] {
    const attached: Instance[] = [];
    this.children?.forEach((child) => child.attachName && attached.push(child));
    if (attached.length < 2) return attached;
    const [first, second] = attached.map((child) => parseAttachName(child.attachName!).name);
    return attached.length > 2 || first === second ? this.inOrder(attached) : attached;
  }

  protected stopApplying(): void {
    this.#applying?.dispose();
    this.#applying = undefined;
  }

  #apply(): void {
    const { object } = this;
    if (!object) return;
    this.bindings ??= new Bindings(object);
    if (this.#isPlanStale) this.bindings.plan(this.sources());
    this.#isPlanStale = false;
    this.bindings.update();
  }
}

/** The scene itself. */
export class SceneOwner extends ObjectOwner {
  constructor(readonly runtime: SceneRuntime) {
    super();
    this.use(runtime.root.main);
  }

  use(layer: RenderLayer): void {
    this.bindings?.clear(true);
    this.bindings = undefined;
    this.layer = layer;
    this.object = layer.scene;
    this.replan();
    for (const child of this.children ?? []) child.restructure();
  }

  protected get childRegistry(): ChildRegistry<Element> {
    return this.runtime.host.childRegistry;
  }
}
