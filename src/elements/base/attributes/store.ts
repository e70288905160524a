import type { UnknownNameError } from '../../../core/formula/errors.js';
import { type Scope, UNDECLARED } from '../../../core/formula/scope.js';
import { Revision } from '../../../core/reactive/signals.js';
import { Faults, type Problem } from '../events/error-log.js';
import { Animator } from '../motion/animator.js';
import { type Shortcut, Slot } from './attribute-state.js';
import { type Declaration, declarationsOf, type Inputs } from './declaration.js';

/** What the store needs of its element. */
export interface StoreOwner extends Element {
  /** The names that the element's formulas can read. */
  readonly formulaScope: Scope;
  /** What shows the element, once it has been drawn. Until then nothing is animated. */
  readonly motionStage: { renderRoot: ParentNode; isOnScreen?: boolean } | undefined;
  readonly attributeStore: AttributeStore;
  /** Runs a job once the element's pending changes are drawn. */
  afterDraw(job: () => void): void;
  /** Hears each write that changes an attribute. */
  attributeWritten?(declaration: Declaration): void;
}

const MOTION_SWITCHES = ['spring', 'updateDuration'];
const STORE = Symbol();
const inputPrototypes = new WeakMap<object, object>();

function inputPrototypeOf(owner: StoreOwner): object {
  let prototype = inputPrototypes.get(owner.constructor);
  if (!prototype) {
    inputPrototypes.set(owner.constructor, (prototype = {}));
    for (const declaration of declarationsOf(owner)) {
      Object.defineProperty(prototype, declaration.property, {
        get(this: { [STORE]: AttributeStore }) {
          return this[STORE].read(declaration);
        },
      });
    }
  }
  return prototype;
}

/** The attributes of one element: what was written, what it comes to, and what is wrong with it. */
export class AttributeStore {
  /** Few attributes are set on one element, so a chain is smaller than a map, and quicker. */
  #firstSlot?: Slot;
  readonly #slotAdded = new Revision();
  #inputs?: object;
  #faults?: Faults;
  #stampScope?: Scope;
  #stamp?: object;
  #misses = 0;
  #animator?: Animator;

  constructor(private readonly owner: StoreOwner) {}

  /** Each attribute's value as a property. A reaction that reads one follows it. */
  inputs<Owner>(): Inputs<Owner> {
    if (!this.#inputs) (this.#inputs = Object.create(inputPrototypeOf(this.owner)))[STORE] = this;
    return this.#inputs as Inputs<Owner>;
  }

  /** What was written, else the default. */
  written(declaration: Declaration): unknown {
    return this.#slotOf(declaration.property)?.written ?? declaration.default;
  }

  write(declaration: Declaration, written: unknown): void {
    let slot = this.#slotOf(declaration.property);
    // An object may have been changed in place, so it is always looked at again.
    if (written == null ? !slot : Object.is(written, slot?.written) && typeof written !== 'object')
      return;
    if (!slot) {
      slot = this.#addSlot(declaration);
      if (this.owner.motionStage) slot.shown = declaration.fallback;
      slot.assign(written);
      this.#slotAdded.bump();
    } else if (slot.assign(written)) slot.bump();
    else return;
    this.#noteOutcome(slot);
    if (slot.shortcut) {
      const isPlain = slot.value !== undefined && !slot.error && !this.#animator;
      if (isPlain && slot.shortcut.take(slot.value)) return void (slot.shown = slot.value);
      slot.shortcut = undefined;
    }
    if (!this.#animator && MOTION_SWITCHES.includes(declaration.property)) this.#startMotion();
    this.owner.attributeWritten?.(declaration);
  }

  /**
   * Hands the constants that are written to a set attribute to `shortcut`, and not to its element,
   * until anything else is written. For what changes on thousands of nodes in each frame.
   */
  openShortcut({ property }: Declaration, shortcut: Shortcut): void {
    this.#slotOf(property)!.shortcut = shortcut;
  }

  /** The attribute's value now, else its default. */
  read(declaration: Declaration): unknown {
    const slot = this.#track(declaration.property);
    if (slot?.evaluate) {
      const scope = this.#stampScope ?? this.owner.formulaScope;
      const missed = (slot.error as UnknownNameError | undefined)?.unknownName;
      slot.refresh(scope);
      // One good datum does not mend what another one broke. A name that has arrived does.
      if (slot.error || !this.#stamp || (missed && scope.lookup(missed) !== UNDECLARED))
        this.#noteOutcome(slot);
      else if (slot.acquit(this.#stamp)) this.#noteOutcome(slot);
      if (slot.error && this.#stamp) slot.blame(this.#stamp);
    }
    if (!slot) return declaration.fallback;
    if (slot.evaluate && slot.value === undefined) this.#misses++;
    const value = slot.evaluate ? slot.value : (slot.value ?? declaration.fallback);
    const shown = this.#animator && declaration.isAnimated ? this.#animate(slot, value) : value;
    return (slot.shown = shown) ?? declaration.fallback;
  }

  /** The attributes that are set, in the order of their first writing. A reaction follows the list. */
  declarationsInUse(): Declaration[] {
    this.#slotAdded.track();
    const declarations = [];
    for (let slot = this.#firstSlot; slot; slot = slot.next) {
      slot.track();
      if (slot.written !== undefined) declarations.push(slot.declaration);
    }
    return declarations;
  }

  isSet(property: string): boolean {
    return this.#track(property)?.written !== undefined;
  }

  /** True if the attribute is a formula that reads names, or a function. */
  isLive(property: string): boolean {
    return this.#track(property)?.evaluate !== undefined;
  }

  /**
   * Runs `work` with formulas reading `scope`, as a repeat does for each datum. Motion is kept by
   * `stamp`, which must be one mark's own, and the same object on every draw.
   */
  within<Result>(scope: Scope, work: () => Result, stamp: object = scope): Result {
    const [outerScope, outerStamp] = [this.#stampScope, this.#stamp];
    this.#stampScope = scope;
    this.#stamp = stamp;
    try {
      return work();
    } finally {
      this.#stampScope = outerScope;
      this.#stamp = outerStamp;
    }
  }

  /** Takes back the faults that only this stamp had, now that its datum has gone. */
  forget(stamp: object): void {
    for (let slot = this.#firstSlot; slot; slot = slot.next)
      if (slot.acquit(stamp)) this.#faults!.clear(slot.property);
  }

  /** The result of `work`, or `undefined` if a formula that it read had no value or a bad one. */
  unlessMissing<Result>(work: () => Result): Result | undefined {
    const misses = this.#misses;
    const result = work();
    return misses === this.#misses ? result : undefined;
  }

  /**
   * Reports what only the element can know to be wrong, or with no `problem` takes that back.
   * `subject` is a property's name, or any other word for a fault of the element as a whole.
   */
  report(subject: string, problem?: Problem): void {
    if (problem === undefined && !this.#faults) return;
    const key = `reported ${subject}`;
    if (problem === undefined) return this.#faults!.clear(key);
    const declaration =
      this.#slotOf(subject)?.declaration ??
      declarationsOf(this.owner).find(({ property }) => property === subject);
    this.#raise(key, declaration, problem);
  }

  /** Announces the faults that arose while the element had nowhere to draw. */
  resumeFaults(): void {
    this.#faults?.resume();
  }

  /** Whether `spring` or `update-duration` has ever been set. */
  get hasMotion(): boolean {
    this.#slotAdded.track();
    return this.#animator !== undefined;
  }

  #startMotion(): void {
    this.#animator = new Animator(this.owner);
    // Each reader comes again, and so tells the animator where its values stand.
    for (let slot = this.#firstSlot; slot; slot = slot.next)
      if (slot.declaration.isAnimated) slot.bump();
  }

  #animate(slot: Slot, target: unknown): unknown {
    const former = this.#stamp || !this.owner.motionStage ? undefined : slot.shown;

    return this.#animator!.follow(slot.declaration, this.#stamp ?? this, target, former);
  }

  #slotOf(property: string): Slot | undefined {
    let slot = this.#firstSlot;
    while (slot && slot.property !== property) slot = slot.next;
    return slot;
  }

  #addSlot(declaration: Declaration): Slot {
    let last = this.#firstSlot;
    if (!last) return (this.#firstSlot = new Slot(declaration));
    while (last.next) last = last.next;
    return (last.next = new Slot(declaration));
  }

  #track(property: string): Slot | undefined {
    const slot = this.#slotOf(property);
    (slot ?? this.#slotAdded).track();
    return slot;
  }

  #noteOutcome(slot: Slot): void {
    if (slot.error) return this.#raise(slot.property, slot.declaration, slot.error);
    if (!this.#faults) return;
    slot.culprits = undefined;
    this.#faults.clear(slot.property);
  }

  #raise(key: string, declaration: Declaration | undefined, problem: Problem): void {
    this.#faults ??= new Faults(this.owner, (job) => this.owner.afterDraw(job));
    const attribute = declaration && (declaration.attribute || declaration.property);
    this.#faults.raise(key, attribute, declaration && this.written(declaration), problem);
  }
}
