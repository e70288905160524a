import type { TypedArray } from 'three';
import { isObject } from '../../../../core/gl/property-ref.js';
import { attribute, type AttributeType, type Live } from '../../../base/attributes/declaration.js';
import { number, toFinite } from '../../../base/attributes/number.js';
import type { Instance } from '../runtime/instance.js';
import { argumentsType } from '../runtime/kinds.js';
import { applyRule, type Rule } from '../runtime/rules.js';
import { GlNode } from './gl-node.js';

/** How many items a formula may work out. */
export const MAX_COMPUTED = 262_144;
/** How many numbers a list may have. */
export const MAX_NUMBERS = 2 ** 26;
/** A position, a normal and a texture coordinate. */
const NUMBERS_TO_A_VERTEX = 8;
/** Working out an item takes as long as making this many vertices. */
const COMPUTED_ITEM = 2;

/** Numbers, `size` to each item. A plain list has no type of its own yet. */
export interface Items {
  readonly numbers: TypedArray | readonly number[];
  readonly size?: number;
}

const flattened = (item: unknown): unknown =>
  isObject(item) && typeof item.toArray === 'function' ? item.toArray() : item;

/** A typed array is kept and not copied, and counts as changed whenever it is written. */
const itemsType: AttributeType<Items> = {
  kind: 'numbers',
  formulaIn: argumentsType.formulaIn,
  readBack: argumentsType.readBack,
  equals: () => false,
  convert(value) {
    if ((value as ArrayLike<number>).length > MAX_NUMBERS)
      throw new RangeError(`Give at most ${MAX_NUMBERS} numbers.`);
    if (
      ArrayBuffer.isView(value) &&
      /^(Float32|(Int|Uint)(8|16|32))(Clamped)?Array$/.test(value.constructor.name)
    ) {
      if (value instanceof Float32Array)
        value.forEach((part) => Number.isFinite(part) || toFinite(part));
      return { numbers: value as TypedArray };
    }
    const given = value instanceof Float64Array ? [...value] : value;
    const items = argumentsType.convert(given)!.map(flattened);
    if (items.includes(undefined)) return undefined;
    const numbers = items.flat().map((part) => toFinite(part)!);
    return { numbers, size: Array.isArray(items[0]) ? items[0].length : undefined };
  },
};

const found = new WeakMap<Instance, Items>();

/** A tag that hands numbers to the GPU, which are listed or come from a formula. */
export abstract class GlNumbers<Made extends object> extends GlNode<Made> {
  /** The numbers: plain, JSON, formulas with commas between, or a typed array, which is not copied. */
  @attribute(itemsType) array?: Live<
    Items | undefined,
    ArrayLike<number | ArrayLike<number> | { toArray(): number[] }>
  >;
  /** How many numbers belong together. Worked out from them if not given. */
  @number({ integer: true, min: 1, max: 16 }) itemSize?: Live<number | undefined>;

  /** @internal */
  override get argumentsSubject(): string {
    return this.array === undefined ? 'object' : 'array';
  }

  /** What its numbers count as in the scene's budget, where a `formula` would make `count` items. */
  protected verticesFor(count: number): number {
    // Too many items have an error of their own.
    if (this.attributeStore.isSet('formula'))
      return count > MAX_COMPUTED ? 0 : COMPUTED_ITEM * count;
    return (this.inputs.array?.numbers.length ?? 0) / NUMBERS_TO_A_VERTEX;
  }

  /** The numbers from the last `findItems`. */
  protected itemsOf(instance: Instance): Items {
    return found.get(instance)!;
  }

  /** The `array`, or with a formula its values for the inputs of each of `count` items. */
  protected findItems(
    instance: Instance,
    formula: Rule | undefined,
    count: number,
    inputsAt: (index: number) => number[],
  ): Items | undefined {
    const computed = applyRule(instance, 'formula', formula, (calculate) => {
      if (count > MAX_COMPUTED)
        throw new RangeError(
          `It would run ${count} times. Give at most ${MAX_COMPUTED} items, or an array.`,
        );
      const items = Array.from({ length: count }, (_, at) =>
        [flattened(calculate(...inputsAt(at)))].flat(),
      );
      const size = items[0]?.length;
      if (items.some(({ length }) => length !== size))
        throw new RangeError('Give the same count of numbers for each item.');
      return { numbers: items.flat().map((part) => toFinite(part)!), size };
    });
    const items = formula ? computed : this.inputs.array;
    if (items) found.set(instance, items);
    return items;
  }
}
