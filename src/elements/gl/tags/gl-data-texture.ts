import { DataTexture, FloatType, RedFormat, RGBAFormat, RGFormat, UnsignedByteType } from 'three';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { disposable } from '../internal/nodes/gl-node.js';
import { GlNumbers, type Items } from '../internal/nodes/gl-numbers.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { rule, type RuleOf } from '../internal/runtime/rules.js';
import type { Footprint } from '../internal/runtime/vertex-budget.js';

export const MAX_SIDE = 4096;
const FORMATS = [RedFormat, RGFormat, RGBAFormat, RGBAFormat] as const;

const isBytes = ({ numbers }: Items) =>
  numbers instanceof Uint8Array || numbers instanceof Uint8ClampedArray;

/** three.js has no format of three channels, so those get an alpha. */
function pixelsOf(items: Items, size: number): Uint8Array | Float32Array {
  const { numbers } = items;
  const [Type, opaque] = isBytes(items) ? [Uint8Array, 255] : [Float32Array, 1];
  if (size !== 3) return numbers instanceof Type ? numbers : new Type(numbers);
  const pixels = new Type((numbers.length / 3) * 4).fill(opaque);
  for (let at = 0; at < numbers.length; at++) pixels[at + Math.floor(at / 3)] = numbers[at];
  return pixels;
}

/**
 * A texture of numbers: one to four for each pixel, row by row from the bottom left. A `Uint8Array`
 * goes from 0 to 255, and all else reaches the shader as it is.
 */
@tag('gl-data-texture')
export class GlDataTexture extends GlNumbers<DataTexture> {
  /** In place of `array`: formulas for one pixel, with commas between. `u` and `v` go from 0 to 1. */
  @rule(['u', 'v'], { vector: true }) formula?: RuleOf<
    (u: number, v: number) => number | readonly number[]
  >;
  /** How many pixels a row has. */
  @number({ integer: true, min: 1, max: MAX_SIDE, default: 1 }) width?: Live<number>;
  /** How many rows it has. */
  @number({ integer: true, min: 1, max: MAX_SIDE, default: 1 }) height?: Live<number>;

  /** @internal */
  override footprintOf(): Footprint {
    return { vertices: this.verticesFor(this.inputs.width * this.inputs.height) };
  }

  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    const { formula, width, height, itemSize } = this.inputs;
    const items = this.findItems(instance, formula, width * height, (index) => [
      ((index % width) + 0.5) / width,
      (Math.floor(index / width) + 0.5) / height,
    ]);
    if (!items) return undefined;
    const size = items.numbers.length / (width * height);
    if (!FORMATS[size - 1] || size !== (itemSize ?? size))
      throw new RangeError(
        `It has ${items.numbers.length} numbers for ${width} by ${height} pixels. Give ${itemSize ?? '1 to 4'} for each, or another width and height.`,
      );
    return [width, height, size, isBytes(items)];
  }

  /** @internal */
  override make(constructorArgs: readonly unknown[]): Made {
    const [width, height, size, hasBytes] = constructorArgs as [number, number, number, boolean];
    return disposable(
      new DataTexture(
        null,
        width,
        height,
        FORMATS[size - 1],
        hasBytes ? UnsignedByteType : FloatType,
      ),
    );
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const texture = instance.object as DataTexture;
    const items = this.itemsOf(instance);
    instance.keep('numbers', [items], () => {
      texture.image.data = pixelsOf(items, instance.constructorArgs![2] as number);
      texture.needsUpdate = true;
    });
  }
}
