import { findProperty, type PropertyRef } from '../../../../core/gl/property-ref.js';
import { assign, snapshot, transformAt } from '../../../../core/gl/props.js';
import { sameItems } from '../../../../core/lists.js';
import type { Shortcut } from '../../../base/attributes/attribute-state.js';
import { memoize } from '../../../base/attributes/formula-text.js';
import type { SceneRuntime } from './scene-runtime.js';

/** Finds the property that a source writes, or throws. */
export interface Locator {
  locate(): PropertyRef;
}

/** One source of values for one property: an attribute, a child, or a group's material. */
export interface Source {
  /** The same from plan to plan for the same source. */
  readonly id: unknown;
  /** The property, in dashed form. */
  readonly name: string;
  /** Where the name is looked up, if not on the object. */
  readonly holder?: object;
  /** The value now, or `undefined` to leave the property alone. */
  read(locator: Locator): unknown;
  /** Makes what is written of what was read. */
  prepare?(value: unknown, place: PropertyRef): unknown;
  /** Hears what is wrong, or with `undefined` that it is fixed. */
  report?(problem: Error | undefined): void;
  dropped?(): void;
}

const NONE: readonly Binding[] = [];

const flatten = memoize((name) => name.replaceAll('-', '').toLowerCase());
const isSame = (a: unknown, b: unknown) =>
  a === b || (Array.isArray(a) && Array.isArray(b) && sameItems(a, b));

class Binding implements Locator, Shortcut {
  /** Later bindings that write the same property, or a part of it. */
  covers = NONE;
  #place?: PropertyRef;
  #value: unknown;
  #original: unknown;
  #hasError = false;
  /** Both are set while it serves as a shortcut. */
  #transform: ReturnType<typeof transformAt>;
  #runtime?: SceneRuntime;

  constructor(
    public source: Source,
    private readonly object: object,
  ) {}

  update(): void {
    try {
      const value = this.source.read(this);
      if (value === undefined) this.undo();
      else if (!isSame(value, this.#value)) this.#write(value);
      if (this.#hasError) this.#report(undefined);
    } catch (error) {
      this.undo();
      this.#report(error as Error);
    }
  }

  /** Becomes a shortcut to a position, rotation or scale, or with no runtime ends that. */
  serve(runtime?: SceneRuntime): boolean {
    this.#runtime = runtime;
    this.#transform = runtime && this.#place && transformAt(this.#place);
    return this.#transform !== undefined;
  }

  take(value: unknown): boolean {
    if (!this.#transform) return false;
    this.#transform.fromArray((this.#value = value) as number[]);
    this.#runtime!.wake();
    return true;
  }

  undo(): void {
    this.serve();
    const place = this.#place;
    this.#place = undefined;
    if (!place || this.#value === undefined) return;
    this.#uncover();
    this.#value = undefined;
    assign(place, this.#original);
  }

  drop(restores: boolean): void {
    this.serve();
    if (restores) this.undo();
    if (this.#hasError) this.#report(undefined);
    this.source.dropped?.();
  }

  locate(): PropertyRef {
    return (this.#place ??= findProperty(this.source.holder ?? this.object, this.source.name));
  }

  #write(value: unknown): void {
    this.#uncover();
    const place = this.locate();
    if (this.#value === undefined) this.#original = snapshot(place);
    this.#value = value;
    assign(place, this.source.prepare ? this.source.prepare(value, place) : value);
  }

  /** What lies on top comes off first, and goes back on when its own turn comes. */
  #uncover(): void {
    for (let index = this.covers.length; index-- > 0;) this.covers[index].undo();
  }

  #report(problem: Error | undefined): void {
    this.#hasError = problem !== undefined;
    this.source.report?.(problem);
  }
}

/**
 * Keeps an object's properties in step with their sources. Only what has changed is written, so a
 * script's own changes last; and a source that goes away leaves what was there before it.
 */
export class Bindings {
  #all = NONE;

  constructor(private readonly object: object) {}

  /** Later sources win over earlier ones. */
  plan(sources: readonly Source[]): void {
    const former = this.#all;
    const all = (this.#all = sources.map((source) => {
      const binding = this.#find(source.id);
      return binding ? Object.assign(binding, { source }) : new Binding(source, this.object);
    }));
    for (const binding of former) {
      binding.serve();
      if (!all.includes(binding)) binding.drop(true);
    }
    for (let index = 0; index < all.length; index++) all[index].covers = coversOf(all, index);
  }

  update(): void {
    for (const binding of this.#all) binding.update();
  }

  /** Updates one source alone, unless another lies on top of it. Returns its binding if it did. */
  updateOne(id: unknown): Binding | undefined {
    const binding = this.#find(id);
    if (binding?.covers.length !== 0) return undefined;
    binding.update();
    return binding;
  }

  /** Writes the properties with these names again on the next update. */
  refresh(names: RegExp): void {
    for (const binding of this.#all) if (names.test(binding.source.name)) binding.undo();
  }

  /** `restores` leaves the object as it was found. */
  clear(restores: boolean): void {
    for (const binding of this.#all.toReversed()) binding.drop(restores);
    this.#all = NONE;
  }

  #find(id: unknown): Binding | undefined {
    for (const binding of this.#all) if (binding.source.id === id) return binding;
    return undefined;
  }
}

function coversOf(all: readonly Binding[], index: number): readonly Binding[] {
  const name = flatten(all[index].source.name);
  let covers = NONE;
  for (let later = index + 1; later < all.length; later++)
    if (flatten(all[later].source.name).startsWith(name)) covers = covers.concat(all[later]);
  return covers;
}
