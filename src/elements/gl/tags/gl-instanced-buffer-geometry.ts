import { type BufferGeometry, InstancedBufferGeometry } from 'three';
import { Assembly } from '../../../core/gl/programs/assembly.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlVertices, ingredientOf } from '../internal/nodes/geometries.js';
import { MAX_INSTANCES } from '../internal/nodes/gl-drawable.js';
import { disposable } from '../internal/nodes/gl-node.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { type Reference, referenceType } from '../internal/runtime/kinds.js';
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
  @attribute(referenceType('geometry')) geometry?: Live<Reference | undefined, BufferGeometry>;
  /** How many instances are drawn. As many as its attributes have items for, if not given. */
  @number({ integer: true, min: 0, max: MAX_INSTANCES }) instanceCount?: Live<number | undefined>;

  /** It is never shared. @internal */
  override recipeFor(instance: Instance): readonly unknown[] {
    const source = ingredientOf(instance, this.inputs.geometry);
    return [
      source === instance.object ? instance.recipe?.[0] : source,
      ...this.argumentsFor(),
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
  override tend(instance: Instance): void {
    const geometry = instance.object as InstancedBufferGeometry;
    const { instanceCount } = this.inputs;
    instance.keep('count', [instanceCount], () => {
      Assembly.of(geometry).instanceCount = instanceCount;
      assemble(instance, geometry);
    });
  }

  protected override get hasIngredients(): boolean {
    return true;
  }
}
