import type { Fields } from '../../../core/chart/rows.js';
import { UnknownNameError } from '../../../core/formula/errors.js';
import { Memo } from '../../../core/reactive/memo.js';
import { Slot } from '../../base/attributes/attribute-state.js';
import { type Declaration, declarationsOf } from '../../base/attributes/declaration.js';
import type { DeclaringElement } from '../../base/attributes/declaring-element.js';
import type { StoreOwner } from '../../base/attributes/store.js';
import { Animator } from '../../base/motion/animator.js';
import type { Place } from './chart-scope.js';

/** What a node draws from. */
export interface Reading {
  /** If one of these is a formula without a value, nothing is drawn. */
  readonly needs: readonly string[];
  /** These take their default then. */
  readonly takes?: readonly string[];
  /** What stands in for an attribute that is not set. */
  readonly implied?: Record<string, (place: Place) => unknown>;
}

/** What keeps the motion of one mark apart from the others'. */
export interface Mover {
  /** The values that it was last given. */
  readonly target?: Fields;
}

const tried = new Set<Field>();

/** One attribute, and how it has fared over the data since the last `endPass`. */
class Field {
  readonly slot: Slot;
  constant: unknown;
  #hasWorked = false;
  #isTried = false;
  #isReported = false;
  #error?: Error;

  constructor(
    readonly declaration: Declaration,
    private readonly owner: StoreOwner,
  ) {
    this.slot = new Slot(declaration);
  }

  assign(written: unknown, implied?: (place: Place) => unknown): void {
    const { slot, declaration } = this;
    if (written !== slot.written) this.#report();
    slot.assign(written);
    if (typeof written === 'function' && slot.evaluate)
      slot.evaluate = (place) => written((place as Place).values);
    if (written === undefined) slot.evaluate = implied as Slot['evaluate'];
    if (slot.evaluate) return;
    // The store keeps a value's identity for as long as it is not written again.
    const kept = declaration.isAnimated ? slot.value : this.owner.attributeStore.read(declaration);
    this.constant = kept ?? declaration.fallback;
  }

  valueAt(place: Place): unknown {
    const { slot } = this;
    if (!slot.evaluate) return this.constant;
    slot.refresh(place);
    if (place.setting.isQuiet) return slot.value;
    if (slot.error) this.#error ??= slot.error;
    else this.#hasWorked = true;
    if (!this.#isTried) tried.add(this);
    this.#isTried = true;
    return slot.value;
  }

  conclude(): void {
    const error = this.#error;
    const isField = (name: string) =>
      ['.', "'", '"'].some((mark) => String(this.slot.written).includes(mark + name));
    // A field that only some rows have is a missing value in the others.
    const isGap =
      this.#hasWorked && error instanceof UnknownNameError && isField(error.unknownName);
    this.#report(isGap ? undefined : error);
    this.#error = undefined;
    this.#hasWorked = this.#isTried = false;
  }

  #report(error?: Error): void {
    if (error || this.#isReported)
      this.owner.attributeStore.report(this.declaration.property, error);
    this.#isReported = error !== undefined;
  }
}

/** Reports the formulas that some datum broke since the last call, and clears the others. */
export function endPass(): void {
  for (const field of tried) field.conclude();
  tried.clear();
}

/**
 * Reads one node's attributes for many data. The attribute store judges each read by itself, and
 * this judges a whole pass, so that a fault is taken back once no datum has it.
 */
export class Reader {
  readonly #fields = new Map<string, Field>();
  readonly #plan = new Memo(() => this.#makePlan());
  #animator?: Animator;

  constructor(
    private readonly owner: StoreOwner,
    private readonly reading: Reading,
  ) {}

  /** The properties of `takes` that are set, or ever were. */
  get taken(): readonly string[] {
    return this.#plan.value.taken;
  }

  /** The properties of `takes` that are the same for all data and do not move, with their values. */
  get steady(): Fields {
    return this.#plan.value.steady;
  }

  /** The text of each formula and accessor, by property. */
  get formulas(): ReadonlyMap<string, string> {
    return this.#plan.value.formulas;
  }

  /** One attribute's value at a place. With a `mover`, it is the value on its way there. */
  read(property: string, place: Place, mover?: Mover): unknown {
    const { fields, isMoving } = this.#plan.value;
    const field = fields.get(property);
    if (!field) return this.declarationOf(property).fallback;
    const value = field.valueAt(place);
    return mover && isMoving ? this.follow(field.declaration, mover, value, place) : value;
  }

  /** All that the node draws from, or `undefined` if something that it needs is missing. */
  readAll(place: Place, mover?: Mover): Fields | undefined {
    const { constants, live, animated, needed, isMoving } = this.#plan.value;
    const values = { ...constants };
    for (const field of live) {
      const value = field.valueAt(place);
      if (value !== undefined) values[field.declaration.property] = value;
      else if (needed.has(field)) return undefined;
    }
    if (!mover || !isMoving) return values;
    for (const { declaration } of animated) {
      const { property } = declaration;
      values[property] = this.follow(declaration, mover, values[property], place);
    }
    return values;
  }

  /** The value to draw now on the way to `value`, under the node's `spring` or `update-duration`. */
  follow(declaration: Declaration, mover: Mover, value: unknown, place: Place): unknown {
    if (!this.#plan.value.isMoving || !declaration.isAnimated || place.setting.isQuiet)
      return value;
    const former = this.owner.motionStage && mover.target?.[declaration.property];

    const animator = (this.#animator ??= new Animator(this.owner));
    const follow = () => animator.follow(declaration, mover, value, former);
    return this.owner.attributeStore.within(place, follow);
  }

  declarationOf(property: string): Declaration {
    const { elementProperties } = this.owner.constructor as typeof DeclaringElement;
    return elementProperties.get(property) as Declaration;
  }

  #makePlan() {
    const { attributeStore: store } = this.owner;
    const { needs, takes = [], implied = {} } = this.reading;
    const inUse = new Set(store.declarationsInUse());
    const fields = this.#fields;
    for (const declaration of declarationsOf(this.owner)) {
      const { property } = declaration;
      const isWanted = inUse.has(declaration) || needs.includes(property) || property in implied;
      if (isWanted && !fields.has(property))
        fields.set(property, new Field(declaration, this.owner));
      const written = inUse.has(declaration) ? store.written(declaration) : undefined;
      fields.get(property)?.assign(written, implied[property]);
    }
    const drawn = [...needs, ...takes].flatMap((property) => fields.get(property) ?? []);
    const formulas = [...fields].filter(([, { slot }]) => slot.evaluate && slot.written);
    const isMoving = store.isSet('spring') || store.isSet('updateDuration');

    return {
      fields,
      isMoving,
      constants: Object.fromEntries(
        drawn.map(({ declaration, slot, constant }) => [
          declaration.property,
          slot.evaluate ? declaration.fallback : constant,
        ]),
      ),
      steady: Object.fromEntries(
        takes.flatMap((property) => {
          const field = fields.get(property);
          return field && !field.slot.evaluate && !isMoving ? [[property, field.constant]] : [];
        }),
      ),
      live: drawn.filter(({ slot }) => slot.evaluate),
      animated: drawn.filter(({ declaration }) => declaration.isAnimated),
      needed: new Set(needs.map((property) => fields.get(property))),
      taken: takes.filter((property) => fields.has(property)),
      formulas: new Map(formulas.map(([property, { slot }]) => [property, String(slot.written)])),
    };
  }
}
