import type { BufferGeometry } from 'three';
import { maskOf } from '../../../core/gl/graph.js';
import { FlatMirror } from '../../../core/gl/mirrors/flat-mirror.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { disposable, NO_ARGUMENTS } from '../internal/nodes/gl-node.js';
import { GlObject } from '../internal/nodes/gl-object.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import {
  glColorType,
  type ObjectReference,
  referenceType,
  sets,
} from '../internal/runtime/kinds.js';
import { type Footprint, PIXEL, USUAL_SIDE } from '../internal/runtime/vertex-budget.js';

/**
 * A flat mirror that faces along its z. It has the shape of a flat geometry, or is a unit square.
 */
@tag('gl-reflector')
export class GlReflector extends GlObject<FlatMirror> {
  /** The name of a geometry to use. */
  @attribute(sets(referenceType('geometry')))
  geometry?: Live<ObjectReference | undefined, BufferGeometry>;
  /** The tint of the glass. */
  @attribute(glColorType, { default: 'white' }) color?: Live<string, string | number>;
  /** Below 1, what is behind shows through, as under a polished floor. */
  @number({ min: 0, max: 1, default: 1 }) opacity?: Live<number>;
  /** The most pixels on the longer side of the reflection. Those of the scene, if not given. */
  @number({ integer: true, min: 1, still: true }) resolution?: Live<number | undefined>;
  /** The layers that it shows. Those of the camera, if not given. */
  @vector({ integer: true, min: 0, max: 31, still: true })
  reflectLayers?: Live<Vector | undefined, VectorLike | number>;

  /** @internal */
  override footprintOf(): Footprint {
    return { vertices: PIXEL * Math.min(this.inputs.resolution ?? Infinity, USUAL_SIDE) ** 2 };
  }

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override make(): Made {
    return disposable(new FlatMirror());
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const mirror = instance.object as FlatMirror;
    const { color, opacity, resolution = Infinity, reflectLayers } = this.inputs;
    mirror.setLook(instance.runtime.resolveColor(color), opacity);
    mirror.resolution = resolution;
    mirror.reflectedMask = reflectLayers && maskOf(reflectLayers);
  }
}
