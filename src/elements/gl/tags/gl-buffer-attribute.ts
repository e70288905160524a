import {
  BufferAttribute,
  type BufferGeometry,
  InstancedBufferAttribute,
  type TypedArray,
} from 'three';
import { Assembly, type GeometryPart } from '../../../core/gl/programs/assembly.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlNumbers, MAX_COMPUTED } from '../internal/nodes/gl-numbers.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { isOfKind } from '../internal/runtime/kinds.js';
import type { ObjectOwner } from '../internal/runtime/object-owner.js';
import { rule, type RuleOf } from '../internal/runtime/rules.js';
import type { Footprint } from '../internal/runtime/vertex-budget.js';

type ArrayClass = new (numbers: ArrayLike<number> | number) => TypedArray;

const parts = new WeakMap<Instance, GeometryPart>();

/** Puts the attributes that are inside a geometry's tag on its object. */
export function assemble(owner: ObjectOwner, geometry: BufferGeometry): void {
  const inside = owner.inOrder(owner.children ?? []).flatMap((child) => parts.get(child) ?? []);
  Assembly.of(geometry).build(inside);
}

/**
 * Numbers for each vertex, or each instance, of the geometry that it is in. `attach` is its name in
 * the shader, or `index`. It is `position` if not given.
 */
@tag('gl-buffer-attribute')
export class GlBufferAttribute extends GlNumbers<BufferAttribute> {
  /** In place of `array`: formulas for one item, with commas between. `i` counts from 0. */
  @rule(['i'], { vector: true }) formula?: RuleOf<(i: number) => number | readonly number[]>;
  /** How many items the `formula` makes. */
  @number({ integer: true, min: 0, max: MAX_COMPUTED, default: 3 }) count?: Live<number>;
  /** Gives each instance an item, and not each vertex. */
  @boolean() instanced?: Live<boolean>;
  /** Hands whole numbers to the shader as shares of their type's range. */
  @boolean() normalized?: Live<boolean>;

  /** @internal */
  override footprintOf(): Footprint {
    return { vertices: this.verticesFor(this.inputs.count) };
  }

  /** Numbers of the same shape go to the same buffer. @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    const { formula, count, itemSize, instanced, normalized } = this.inputs;
    const items = this.findItems(instance, formula, count, (index) => [index]);
    if (!items) return undefined;
    const { numbers } = items;
    const { length } = numbers;
    if (this.#target === 'index') {
      if (numbers.some((part: number) => part < 0 || part >= 2 ** 32 || !Number.isInteger(part)))
        throw new RangeError('Give an index whole numbers from 0.');
      return [numbers instanceof Uint16Array ? Uint16Array : Uint32Array, length, 1, false, false];
    }
    const size = itemSize ?? items.size ?? (/^uv\d?$/.test(this.#target) ? 2 : 3);
    if (size > 4 && size !== 9 && size !== 16)
      throw new RangeError(`An item has ${size} numbers. Give 1 to 4, or 9 or 16 for a matrix.`);
    if (length % size !== 0)
      throw new RangeError(
        `It has ${length} numbers. Give ${size} for each item, or another item-size.`,
      );
    return [
      Array.isArray(numbers) ? Float32Array : numbers.constructor,
      length,
      size,
      normalized,
      instanced,
    ];
  }

  /** @internal */
  override make([Type, length, size, normalized, instanced]: readonly unknown[]): Made {
    const Class = instanced ? InstancedBufferAttribute : BufferAttribute;
    return {
      object: new Class(
        new (Type as ArrayClass)(length as number),
        size as number,
        normalized as boolean,
      ),
    };
  }

  /** @internal */
  override attachNameOf(): undefined {
    return undefined;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const attribute = instance.object as BufferAttribute;
    const items = this.itemsOf(instance);
    const name = this.#target;
    const owner = instance.parent as Instance;
    const isMisplaced = owner.object !== undefined && !isOfKind(owner.object, 'geometry');
    instance.report('placement', isMisplaced ? 'Put it in a geometry.' : undefined);
    // A geometry that equal meshes share is made anew for this one.
    const isShared = !isMisplaced && owner.isShared;
    if (isShared) owner.restructure();
    const geometry =
      isMisplaced || isShared || this.isHidden
        ? undefined
        : (owner.object as BufferGeometry | undefined);

    instance.keep('numbers', [items], () => {
      const Type = attribute.array.constructor as ArrayClass;
      attribute.array = items.numbers instanceof Type ? items.numbers : new Type(items.numbers);
      attribute.needsUpdate = true;
      if (geometry?.attributes.position === attribute) Assembly.of(geometry).moved();
    });
    const place = owner.inOrder(owner.children!).indexOf(instance);
    instance.keep('part', geometry && [geometry, name, place, name === 'index' && items], () => {
      parts.set(instance, {
        name,
        attribute,
        report: (problem) => instance.report('fit', problem),
      });
      assemble(owner, geometry!);
      return () => {
        parts.delete(instance);
        instance.report('fit', undefined);
        assemble(owner, geometry!);
      };
    });
  }

  get #target(): string {
    return this.inputs.attach?.trim().replace(/^attributes-/, '') || 'position';
  }
}
