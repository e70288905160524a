import { type BufferGeometry, InstancedBufferGeometry } from 'three';
import { Assembly } from '../../../core/gl/programs/assembly.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlVertices, childArgumentOf } from '../internal/nodes/geometries.js';
import { MAX_INSTANCES } from '../internal/nodes/gl-drawable.js';
import { disposable } from '../internal/nodes/gl-node.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { type ObjectReference, referenceType } from '../internal/runtime/kinds.js';
import type { Footprint } from '../internal/runtime/vertex-budget.js';
import { assemble } from './gl-buffer-attribute.js';

/**
 * A geometry that is drawn many times in one call, for a shader that reads `instanced` attributes.
 * It has the vertices of a geometry inside it, or its own.
 */
@tag('gl-instanced-buffer-geometry')
export class GlInstancedBufferGeometry extends GlVertices<InstancedBufferGeometry> {
  /** @internal */
  static override threeClass = InstancedBufferGeometry;

  /** The name of the geometry to take the vertices from, if that is not inside this one. */
  @attribute(referenceType('geometry')) geometry?: Live<
    ObjectReference | undefined,
    BufferGeometry
  >;
  /** How many instances are drawn. As many as its attributes have items for, if not given. */
  @number({ integer: true, min: 0, max: MAX_INSTANCES }) instanceCount?: Live<number | undefined>;

  /** @internal */
  override footprintOf(instance: Instance): Footprint {
    const source = childArgumentOf(instance, this.inputs.geometry) as BufferGeometry | undefined;
    const copied = source === instance.object ? 0 : (source?.attributes.position?.count ?? 0);
    return { vertices: copied + this.verticesOf(this.shapeArguments()) };
  }

  /** It is never shared. @internal */
  override argumentsFor(instance: Instance): readonly unknown[] {
    const source = childArgumentOf(instance, this.inputs.geometry);
    return [
      source === instance.object ? instance.constructorArgs?.[0] : source,
      ...this.shapeArguments(),
      false,
    ];
  }

  /** @internal */
  override make([source, ...given]: readonly unknown[]): Made {
    const geometry = this.construct(given);
    if (source) geometry.copy(source as InstancedBufferGeometry);
    return disposable(geometry);
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const geometry = instance.object as InstancedBufferGeometry;
    const { instanceCount } = this.inputs;
    instance.keep('count', [instanceCount], () => {
      Assembly.of(geometry).instanceCount = instanceCount;
      assemble(instance, geometry);
    });
  }

  protected override get takesChildrenAsArguments(): boolean {
    return true;
  }
}
