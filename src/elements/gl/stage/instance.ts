import type { Object3D } from 'three';
import type { Scope } from '../../../core/formula/scope.js';
import { sameItems } from '../../../core/gl/looks.js';
import type { Reaction } from '../../../core/reactive/reaction.js';
import { untracked } from '../../../core/reactive/signals.js';
import type { Declaration } from '../../base/attributes/declaration.js';
import type { Problem } from '../../base/faults.js';
import type { NodeList } from '../../base/node-list.js';
import type { GlNode } from '../gl-node.js';
import type { Source } from './bindings.js';
import { isOfSort } from './kinds.js';
import { openAttributesOf } from './open-attributes.js';
import { Site } from './site.js';
import { DeclaredSource, givenSource, OpenSource } from './sources.js';
import type { Stage } from './stage.js';

/** An object, and how to free it. */
export interface Made {
  readonly object: object;
  /** Other tags have the same object, so nothing may be written to it. */
  readonly isShared?: boolean;
  free?(): void;
}

type Undo = (() => void) | void;

const HIDING: Source = { id: 'hidden', name: 'visible', read: () => false };

/** Which instance made each object of a scene, for whatever a ray hits. */
export const instancesByObject = new WeakMap<object, Instance>();

/**
 * The three.js object that a tag stands for. A tag has one, or in a repeat one for each datum.
 * One reaction makes the object and puts it in its place; another keeps its properties current.
 */
export class Instance extends Site {
  stage!: Stage;
  /** A script has had the object in its hands. */
  isExposed = false;
  #recipe?: readonly unknown[];
  #made?: Made;
  #structuring?: Reaction;
  #kept?: Map<string, { inputs: readonly unknown[]; undo: Undo }>;
  #faults?: Set<string>;
  #attachedTo?: Site;
  #addedTo?: Object3D;
  #isHidden = false;

  constructor(
    readonly node: GlNode,
    /** The names of the repeat that stamped it. */
    readonly scope?: Scope,
    /** Its datum's index, if it is directly inside the repeat. */
    readonly index = 0,
  ) {
    super();
    node.instances.add(this);
  }

  /** The arguments that the object was made with. */
  get recipe(): readonly unknown[] | undefined {
    return this.#recipe;
  }

  /** Enters a place, on this stage or another. The object is kept. */
  place(stage: Stage, parent: Site): void {
    this.stage = stage;
    if (parent !== this.parent) {
      this.#leaveParent();
      this.parent = parent;
      (parent.children ??= new Set()).add(this);
    }
    stage.reorder(parent);
    this.#structuring ??= stage.reaction(() => this.within(() => this.#structure()));
    this.restructure();
  }

  restructure(): void {
    this.#structuring?.invalidate();
  }

  override replan(): void {
    if (this.#made?.isShared) this.restructure();
    else if (this.#structuring) super.replan();
  }

  override reapply(): void {
    if (this.#structuring) super.reapply();
  }

  /** An attribute that `isSteady` has been written. Its binding alone is updated, where that is safe. */
  steadyWritten(declaration: Declaration): void {
    const binding = !this.scope && this.#structuring && this.bindings?.updateOne(declaration);
    if (!binding) return this.reapply();
    this.stage.wake();
    if (binding.serve(this.stage)) this.node.attributeStore.openShortcut(declaration, binding);
  }

  /** Leaves the stage, but keeps the object for another. */
  stop(): void {
    this.#structuring?.dispose();
    this.#structuring = undefined;
    this.stopApplying();
    this.#undoKept(() => true);
    this.#leaveParent();
    this.#addTo(undefined);
  }

  dispose(): void {
    this.stop();
    this.#replace(undefined);
    for (const subject of this.#faults ?? []) this.report(subject, undefined);
    if (this.scope) this.node.attributeStore.forget(this);
    this.node.instances.delete(this);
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

  /** Reports a fault, or takes back its own: one good stamp does not mend another. */
  report(subject: string, problem: Problem | undefined): void {
    if (problem) (this.#faults ??= new Set()).add(subject);
    else if (!this.#faults?.delete(subject)) return;
    this.node.attributeStore.report(subject, problem);
  }

  /** The result of `work`, or `undefined` with what it threw reported. */
  attempt<Result>(subject: string, work: () => Result): Result | undefined {
    try {
      const result = work();
      this.report(subject, undefined);
      return result;
    } catch (error) {
      this.report(subject, error instanceof Error ? error : String(error));
      return undefined;
    }
  }

  /** Makes the object anew, at once, from what the next run will ask for too. */
  remake(recipe: readonly unknown[]): void {
    this.#replace(this.node.make(recipe, this));
    this.#recipe = recipe;
    this.restructure();
  }

  /** Writes these properties again, after something else has changed them. */
  rewrite(names: RegExp): void {
    this.bindings?.refresh(names);
    this.replan();
  }

  protected get nodeList(): NodeList<Element> {
    return this.node.nodeList;
  }

  protected override within(work: () => void): void {
    if (this.scope) this.node.attributeStore.within(this.scope, work, this);
    else work();
  }

  protected override sources(): Source[] {
    const { node } = this;
    if (this.#made?.isShared) return [];
    const attributes = [
      ...node.propertyAttributes.map(
        (declaration) => new DeclaredSource(this, declaration, this.holderOf(declaration.property)),
      ),
      ...[...openAttributesOf(node), ...node.openProperties].map(
        (name) => new OpenSource(this, name, name),
      ),
      ...Object.entries(node.givenProps ?? {}).map(([name, value]) =>
        givenSource(this, name, value),
      ),
    ];
    // A part comes after its whole.
    const sources = [...super.sources(), ...attributes].sort(
      (a, b) => a.name.length - b.name.length,
    );
    if (node.takesServedMaterial(this) && !this.isAttached('material'))
      sources.unshift({ id: 'served', name: 'material', read: () => this.parent?.servedMaterial });
    if (this.#isHidden && isOfSort(this.object, 'object')) sources.push(HIDING);
    return sources;
  }

  #structure(): void {
    const { node } = this;
    const subject = node.recipeSubject;
    // The blame moves as `args` comes and goes.
    this.report(subject === 'object' ? 'args' : 'object', undefined);
    this.attempt(subject, () => this.#build());
    this.#isHidden = node.isHidden;
    const { object } = this;
    const name = object && node.attachNameOf(this);
    this.#attachTo(name && !this.#isHidden ? this.parent : undefined, name);
    const isPlaced = !name && isOfSort(object, 'object');
    this.#addTo(isPlaced ? node.containerFor(this) : undefined);
    if (!object) return;
    node.tend?.(this);
    if (this.bindings || node.setsProperties(this)) super.replan();
    this.#attachedTo?.applyLast();
  }

  #build(): void {
    try {
      const recipe = this.node.recipeFor(this);
      if (!recipe) this.#replace(undefined);
      else if (!this.#recipe || !sameItems(recipe, this.#recipe))
        this.#replace(untracked(() => this.node.make(recipe, this)));
      this.#recipe = recipe;
    } catch (error) {
      this.#replace(undefined);
      this.#recipe = undefined;
      throw error;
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
    if (isOfSort(this.object, 'object')) instancesByObject.set(this.object!, this);
    former?.free?.();
    for (const child of this.children ?? []) child.restructure();
    this.node.objectReplaced();
  }

  #undoKept(isDue: (name: string) => boolean): void {
    for (const name of this.#kept?.keys() ?? []) if (isDue(name)) this.keep(name, undefined);
  }

  #attachTo(site: Site | undefined, name?: string): void {
    if (site !== this.#attachedTo) this.#attachedTo?.setAttachment(this, undefined);
    this.#attachedTo = site;
    site?.setAttachment(this, name);
  }

  #addTo(container: Object3D | undefined): void {
    const object = this.object as Object3D;
    if (container === this.#addedTo) return;
    // A script, or another primitive, may have taken it since.
    if (object.parent === this.#addedTo) object.removeFromParent();
    this.#addedTo = container;
    container?.add(object);
    if (container) this.stage.reorder(this.parent!);
  }

  #leaveParent(): void {
    this.#attachTo(undefined);
    this.parent?.children!.delete(this);
    this.parent = undefined;
  }
}
