import type { BufferGeometry, Object3D } from 'three';
import type { Keeper, SharingMesh } from '../../../../core/gl/sharing-mesh.js';
import { asError } from '../../../../core/guard.js';
import { sameItems } from '../../../../core/lists.js';
import { untracked } from '../../../../core/reactive/signals.js';
import type { Declaration } from '../../../base/attributes/declaration.js';
import type { Problem } from '../../../base/events/error-log.js';
import type { RepeatItem } from '../../../base/repeat/data-repeat.js';
import type { ChildRegistry } from '../../../base/tree/child-registry.js';
import type { GlNode } from '../nodes/gl-node.js';
import type { Source } from './bindings.js';
import { isOfKind } from './kinds.js';
import { ObjectOwner } from './object-owner.js';
import type { Task } from './queue.js';
import type { SceneRuntime } from './scene-runtime.js';
import { ChildSource, DeclaredSource, givenSource, OpenSource, servedSource } from './sources.js';

/** An object, and how to free it. */
export interface Made {
  readonly object: object;
  /** Other tags have the same object, so nothing may be written to it. */
  readonly isShared?: boolean;
  free?(): void;
}

type Undo = (() => void) | void;

const HIDING: Source = { id: 'hidden', name: 'visible', read: () => false };

const isChildMaterial = (source: Source) =>
  source instanceof ChildSource && source.name === 'material';
/** A part, such as `position-x`, has a longer name than its whole. */
const wholesFirst = (a: Source, b: Source) => a.name.length - b.name.length;

/** Which instance made each object of a scene, for whatever a ray hits. */
export const instancesByObject = new WeakMap<object, Instance>();

/**
 * The three.js object that a tag stands for. A tag has one, or in a repeat one for each datum.
 * One reaction makes the object and puts it in its place; another keeps its properties current.
 */
export class Instance extends ObjectOwner implements Keeper {
  runtime!: SceneRuntime;
  /** A script has read the object. */
  isExposed = false;
  /** The property of its parent that the object is the value of, if any. */
  attachName?: string = undefined;
  #constructorArgs?: readonly unknown[];
  #made?: Made;
  #structuring?: Task;
  #kept?: Map<string, { inputs: readonly unknown[]; undo: Undo }>;
  #errors?: Set<string>;
  #addedTo?: Object3D;
  #isHidden = false;
  #subject = 'object';

  constructor(
    readonly node: GlNode,
    /** The copy of a repeat that it belongs to. */
    readonly item?: RepeatItem,
  ) {
    super();
    if (item) node.copies.add(this);
  }

  /** Its datum's index, or 0 outside a repeat. */
  get index(): number {
    return this.item?.scope.index ?? 0;
  }

  /** The arguments that the object was made with. */
  get constructorArgs(): readonly unknown[] | undefined {
    return this.#constructorArgs;
  }

  /** Whether its object is one that other tags have too. */
  get isShared(): boolean {
    return this.#made?.isShared ?? false;
  }

  /** Whether its parent is a mesh that will tell when a script reaches for its parts. */
  get isInSharingMesh(): boolean {
    const { parent } = this;
    return (parent!.object as Partial<SharingMesh> | undefined)?.keeper === (parent as unknown);
  }

  /** Whether anything that `keep` started is still going. */
  get isKeeping(): boolean {
    return this.#kept !== undefined && this.#kept.size > 0;
  }

  /** Goes under a parent, in this scene or another. The object is kept. */
  place(runtime: SceneRuntime, parent: ObjectOwner): void {
    this.runtime = runtime;
    if (this.item && this.node.footprintOf) runtime.vertices.copiesChanged(this.node);
    if (parent !== this.parent) {
      this.#leaveParent();
      this.parent = parent;
      (parent.children ??= new Set()).add(this);
    }
    // A new object is put in order when it is added.
    if (this.object || this.children) runtime.reorder(parent);
    this.#structuring ??= this.task(this.#structure);
    this.restructure();
  }

  restructure(): void {
    this.#structuring?.invalidate();
  }

  override replan(): void {
    if (this.isShared) this.restructure();
    else if (this.#structuring) super.replan();
  }

  override reapply(): void {
    if (this.#structuring) super.reapply();
  }

  /** An attribute that `isSteady` has been written. Its binding alone is updated, where that is safe. */
  steadyWritten(declaration: Declaration): void {
    const binding = !this.item && this.#structuring && this.bindings?.updateOne(declaration);
    if (!binding) return this.reapply();
    this.runtime.wake();
    if (binding.serve(this.runtime)) this.node.attributeStore.openShortcut(declaration, binding);
  }

  /** Leaves the scene, but keeps the object for another. */
  stop(): void {
    this.#structuring?.dispose();
    this.#structuring = undefined;
    if (this.node.footprintOf) {
      this.runtime.vertices.release(this);
      // What was refused may fit now.
      this.runtime.wake();
    }
    this.stopApplying();
    this.#undoKept(() => true);
    this.#leaveParent();
    this.#addTo(undefined);
  }

  dispose(): void {
    this.stop();
    this.#replace(undefined);
    for (const subject of this.#errors ?? []) this.report(subject, undefined);
    if (!this.item) return;
    this.node.copies.delete(this);
    if (this.node.footprintOf) this.runtime.vertices.copiesChanged(this.node);
  }

  /** Does something once for these inputs. Its undo runs when they change, or the instance stops. */
  keep(name: string, inputs: readonly unknown[] | undefined, start?: () => Undo): void {
    const kept = this.#kept?.get(name);
    if (kept && inputs ? sameItems(kept.inputs, inputs) : !kept && !inputs) return;
    this.#kept?.delete(name);
    untracked(() => {
      kept?.undo?.();
      if (inputs) (this.#kept ??= new Map()).set(name, { inputs, undo: start!() });
    });
  }

  /** Reports an error, or takes back its own. The tag's error stands until no copy has it. */
  report(subject: string, problem: Problem | undefined): void {
    if (problem) (this.#errors ??= new Set()).add(subject);
    else if (!this.#errors?.delete(subject)) return;
    this.node.attributeStore.report(subject, problem, this);
  }

  /** The result of `work`, or `undefined` with what it threw reported. */
  attempt<Result>(subject: string, work: () => Result): Result | undefined {
    try {
      const result = work();
      this.report(subject, undefined);
      return result;
    } catch (error) {
      this.report(subject, asError(error));
      return undefined;
    }
  }

  /** Makes the object anew, at once, from what the next run will ask for too. */
  remake(constructorArgs: readonly unknown[]): void {
    this.#replace(this.node.make(constructorArgs, this));
    this.#constructorArgs = constructorArgs;
    this.restructure();
  }

  /** Notes that a script has read the object, and may change it from now on. */
  expose(): void {
    if (this.isExposed) return;
    this.isExposed = true;
    this.node.exposed?.(this);
  }

  unshareGeometry(): void {
    const mesh = this.object as SharingMesh | undefined;
    const child = this.attachedAs('geometry');
    if (!child?.isShared || child.object !== mesh?.givenGeometry) return;
    child.expose();
    mesh!.geometry = child.object as BufferGeometry;
  }

  /** Writes these properties again, after something else has changed them. */
  rewrite(names: RegExp): void {
    this.bindings?.refresh(names);
    this.replan();
  }

  protected get childRegistry(): ChildRegistry<Element> {
    return this.node.childRegistry;
  }

  /** In a repeat, its formulas read the names of its datum. */
  protected override task(method: () => void): Task {
    const { node, item } = this;
    if (!item) return super.task(method);
    const work = method.bind(this);
    return this.runtime.task(() => node.attributeStore.within(item, work, this));
  }

  protected override sources(): Source[] {
    const { node } = this;
    if (this.isShared) return [];
    const sources = super.sources();
    const isServed = !sources.some(isChildMaterial) && node.takesServedMaterial(this);
    for (const declaration of node.propertyAttributes)
      sources.push(new DeclaredSource(this, declaration, this.holderOf(declaration.property)));
    for (const name of node.openNames) sources.push(new OpenSource(this, name, name));
    const { givenProps } = node;
    if (givenProps)
      for (const [name, value] of Object.entries(givenProps))
        sources.push(givenSource(this, name, value));
    sources.sort(wholesFirst);
    if (isServed) sources.unshift(servedSource(this));
    if (this.#isHidden && isOfKind(this.object, 'object')) sources.push(HIDING);
    return sources;
  }

  #structure(): void {
    const { node } = this;
    this.#build();
    this.#isHidden = node.isHidden;
    const { object } = this;
    const name = object && node.attachNameOf(this);
    this.#attachAs(this.#isHidden ? undefined : name);
    const isPlaced = !name && isOfKind(object, 'object');
    this.#addTo(isPlaced ? node.containerFor(this) : undefined);
    if (!object) return;
    node.updateInstance?.(this);
    if (this.bindings || node.setsProperties(this)) super.replan();
    if (this.attachName) this.parent!.applyLast();
  }

  #build(): void {
    const subject = this.node.argumentsSubject;
    // The subject of the report changes as an attribute such as `args` comes and goes.
    if (this.#subject !== subject) this.report(this.#subject, undefined);
    this.#subject = subject;
    try {
      const footprint = this.node.footprintOf?.(this);
      if (footprint) this.runtime.vertices.claim(this, footprint);
      const constructorArgs = footprint?.constructorArgs ?? this.node.argumentsFor(this);
      if (!constructorArgs) this.#replace(undefined);
      else if (!this.#constructorArgs || !sameItems(constructorArgs, this.#constructorArgs))
        this.#replace(untracked(() => this.node.make(constructorArgs, this)));
      this.#constructorArgs = constructorArgs;
      this.report(subject, undefined);
    } catch (error) {
      this.#replace(undefined);
      this.#constructorArgs = undefined;
      if (this.node.footprintOf) this.runtime.vertices.failed(this, error);
      this.report(subject, asError(error));
    }
  }

  #replace(made: Made | undefined): void {
    const former = this.#made;
    if (!former && !made) return;
    if (former) {
      // What is loading outlives the object, since it is what the next one is made from.
      this.#undoKept((name) => name !== 'asset');
      this.#addTo(undefined);
      this.bindings?.clear(!former.free);
      instancesByObject.delete(former.object);
    }
    this.bindings = undefined;
    this.#made = made;
    this.object = made?.object;
    if (isOfKind(this.object, 'object')) instancesByObject.set(this.object!, this);
    former?.free?.();
    this.children?.forEach((child) => child.restructure());
    this.node.objectReplaced();
  }

  #undoKept(isNeeded: (name: string) => boolean): void {
    for (const name of this.#kept?.keys() ?? []) if (isNeeded(name)) this.keep(name, undefined);
  }

  #attachAs(name: string | undefined): void {
    if (name || this.attachName) this.parent!.replan();
    this.attachName = name;
  }

  #addTo(container: Object3D | undefined): void {
    const object = this.object as Object3D;
    if (container === this.#addedTo) return;
    // A script, or another primitive, may have taken it since.
    if (object.parent === this.#addedTo) object.removeFromParent();
    this.#addedTo = container;
    container?.add(object);
    if (container) this.runtime.reorder(this.parent!);
  }

  #leaveParent(): void {
    this.#attachAs(undefined);
    this.parent?.children!.delete(this);
    this.parent = undefined;
  }
}
