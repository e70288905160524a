import type { Scope } from '../../../core/formula/scope.js';
import { Revision } from '../../../core/reactive/signals.js';
import { type Problem, Warning } from '../events/error-log.js';
import { type AnimationKey, Animator } from '../motion/animator.js';
import type { ItemScope } from '../repeat/datum-scope.js';
import { AttributeErrors, currentRun } from './attribute-errors.js';
import { AttributeState, type Shortcut } from './attribute-state.js';
import { type Declaration, declarationsOf, type Inputs } from './declaration.js';

/** What the store needs of its element. */
export interface StoreOwner extends Element {
  /** The names that the element's formulas can read. */
  readonly formulaScope: Scope;
  /** What shows the element, once it has been drawn. Until then nothing is animated. */
  readonly motionHost: { renderRoot: ParentNode; isOnScreen?: boolean } | undefined;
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
  /** Few attributes are set on one element, so a linked list is smaller than a map, and quicker. */
  #first?: AttributeState;
  readonly #stateAdded = new Revision();
  #inputs?: object;
  #errors?: AttributeErrors;
  #itemScope?: ItemScope;
  #animationKey?: AnimationKey;
  #misses = 0;
  #animator?: Animator;

  constructor(private readonly owner: StoreOwner) {}

  /** Each attribute's value as a property. A reaction that reads one follows it. */
  inputs<Owner>(): Inputs<Owner> {
    if (!this.#inputs) (this.#inputs = Object.create(inputPrototypeOf(this.owner)))[STORE] = this;
    return this.#inputs as Inputs<Owner>;
  }

  /** The names that its formulas read just now: those of an item `within` it, else the element's. */
  get scope(): Scope {
    return this.#itemScope ?? this.owner.formulaScope;
  }

  /** What was written, else the default. */
  written(declaration: Declaration): unknown {
    return this.#find(declaration.property)?.written ?? declaration.default;
  }

  write(declaration: Declaration, written: unknown): void {
    let state = this.#find(declaration.property);
    // An object may have been changed in place, so it is always looked at again.
    if (
      written == null ? !state : Object.is(written, state?.written) && typeof written !== 'object'
    )
      return;
    if (!state) {
      state = this.#add(declaration);
      if (this.owner.motionHost) state.shown = declaration.fallback;
      state.assign(written);
      this.#stateAdded.bump();
    } else if (state.assign(written)) state.bump();
    else return;
    this.#errorsFor(state)?.noteWrite(state);
    if (state.shortcut) {
      const isPlain = state.value !== undefined && !state.error && !this.#animator;
      if (isPlain && state.shortcut.take(state.value)) return void (state.shown = state.value);
      state.shortcut = undefined;
    }
    if (!this.#animator && MOTION_SWITCHES.includes(declaration.property)) this.#startMotion();
    this.owner.attributeWritten?.(declaration);
  }

  /**
   * Hands the constants that are written to a set attribute to `shortcut`, and not to its element,
   * until anything else is written. For what changes on thousands of nodes in each frame.
   */
  openShortcut({ property }: Declaration, shortcut: Shortcut): void {
    this.#find(property)!.shortcut = shortcut;
  }

  /** The attribute's value now, else its default. */
  read(declaration: Declaration): unknown {
    const state = this.stateOf(declaration.property);
    if (!state) return declaration.fallback;
    const value = state.evaluate
      ? this.evaluate(state, this.#itemScope)
      : (state.value ?? declaration.fallback);
    if (state.evaluate && value === undefined) this.#misses++;
    const key = this.#animationKey;
    const shown = this.#animator
      ? this.animate(declaration, value, key ?? this, key ? undefined : state.shown)
      : value;
    return (state.shown = shown) ?? declaration.fallback;
  }

  /** What a formula or function comes to for the element, or for one item. Errors are reported. */
  evaluate(state: AttributeState, item?: ItemScope): unknown {
    state.refresh(item ?? this.owner.formulaScope);
    if (!item) this.#errorsFor(state)?.noteRead(state);
    else if (!item.context?.isQuiet) {
      if (!state.error) state.succeededIn = currentRun();
      this.#errorsFor(state)?.noteItem(state, Boolean(item.context?.isSparse));
    }
    return state.value;
  }

  /** The value to draw now on the way to `target`. `former` was drawn before motion was asked for. */
  animate(declaration: Declaration, target: unknown, key: AnimationKey, former: unknown): unknown {
    if (!this.#animator || !declaration.isAnimated) return target;
    return this.#animator.follow(declaration, key, target, this.owner.motionHost && former);
  }

  /** An attribute that has ever been written. A reaction that asks follows it. */
  stateOf(property: string): AttributeState | undefined {
    const state = this.#find(property);
    (state ?? this.#stateAdded).track();
    return state;
  }

  /** The attributes that are set, in the order of their first writing. A reaction follows the list. */
  statesInUse(): AttributeState[] {
    this.#stateAdded.track();
    const states = [];
    for (let state = this.#first; state; state = state.next) {
      state.track();
      if (state.written !== undefined) states.push(state);
    }
    return states;
  }

  isSet(property: string): boolean {
    return this.stateOf(property)?.written !== undefined;
  }

  /** True if the attribute is a formula that reads names, or a function. */
  isLive(property: string): boolean {
    return this.stateOf(property)?.evaluate !== undefined;
  }

  /**
   * Runs `work` with formulas reading the scope of one item of a repeat. The item's motion is kept
   * under `key`, which must be the same object on every draw.
   */
  within<Result>(
    scope: ItemScope | undefined,
    work: () => Result,
    key: AnimationKey | undefined = scope,
  ): Result {
    const [outerScope, outerKey] = [this.#itemScope, this.#animationKey];
    this.#itemScope = scope;
    this.#animationKey = key;
    try {
      return work();
    } finally {
      this.#itemScope = outerScope;
      this.#animationKey = outerKey;
    }
  }

  /** The result of `work`, or `undefined` if a formula that it read had no value or a bad one. */
  unlessMissing<Result>(work: () => Result): Result | undefined {
    const misses = this.#misses;
    const result = work();
    return misses === this.#misses ? result : undefined;
  }

  /**
   * Reports what only the element can know to be wrong, or with no `problem` takes that back.
   * `subject` is a property's name, or any other word for an error of the element as a whole.
   * The error stands until each `source` that has reported it has taken it back.
   */
  report(subject: string, problem?: Problem, source?: object): void {
    this.#note(`reported ${subject}`, subject, problem, source);
  }

  /** As `report`, for what can be drawn and is probably a mistake. */
  warn(subject: string, advice?: string, source?: object): void {
    this.#note(`warned ${subject}`, subject, advice && new Warning(advice), source);
  }

  /** Warns of these mistakes in the element's markup, by attribute, in place of earlier ones. */
  warnOfMarkup(mistakes: ReadonlyMap<string, string> | undefined): void {
    if (mistakes) this.#errors ??= new AttributeErrors(this.owner);
    this.#errors?.noteMarkup(mistakes);
  }

  get hasMarkupWarnings(): boolean {
    return this.#errors?.hasMarkupWarnings ?? false;
  }

  /** Has the element's messages follow it to a new place, or out of the page. */
  resumeErrors(): void {
    this.#errors?.resume();
  }

  /** Whether `spring` or `update-duration` has ever been set. */
  get hasMotion(): boolean {
    this.#stateAdded.track();
    return this.#animator !== undefined;
  }

  #note(key: string, subject: string, problem: Problem | undefined, source?: object): void {
    if (problem === undefined) return this.#errors?.clear(key, source);
    const declaration =
      this.#find(subject)?.declaration ??
      declarationsOf(this.owner).find(({ property }) => property === subject);
    (this.#errors ??= new AttributeErrors(this.owner)).raiseFor(key, declaration, problem, source);
  }

  #startMotion(): void {
    this.#animator = new Animator(this.owner);
    // Each reader comes again, and so tells the animator where its values stand.
    for (let state = this.#first; state; state = state.next)
      if (state.declaration.isAnimated) state.bump();
  }

  /** Most elements never have an error, and go without a log. */
  #errorsFor({ error }: AttributeState): AttributeErrors | undefined {
    return error ? (this.#errors ??= new AttributeErrors(this.owner)) : this.#errors;
  }

  #find(property: string): AttributeState | undefined {
    let state = this.#first;
    while (state && state.property !== property) state = state.next;
    return state;
  }

  #add(declaration: Declaration): AttributeState {
    let last = this.#first;
    if (!last) return (this.#first = new AttributeState(declaration));
    while (last.next) last = last.next;
    return (last.next = new AttributeState(declaration));
  }
}
