import type { Material, ShaderMaterial } from 'three';
import { seal, unseal } from '../../core/gl/looks.js';
import { applyProps, isObject, type Props } from '../../core/gl/props.js';
import { SharingMesh } from '../../core/gl/sharing-mesh.js';
import { declareUniforms } from '../../core/gl/uniforms.js';
import type { Live } from '../base/attributes/declaration.js';
import { text } from '../base/attributes/words.js';
import { disposable, GlNode } from './gl-node.js';
import type { Instance, Made } from './stage/instance.js';

/** How a surface looks. It goes to the mesh that it is in, or by its `name` to any. */
export class GlMaterial<Look extends Material = Material> extends GlNode<Look> {
  /** @internal */
  override make(recipe: readonly unknown[], instance: Instance): Made {
    const material = this.construct(recipe);
    if (!instance.isExposed && recipe.length === 0) seal(material);
    return {
      object: material,
      free() {
        instance.stage.root.freeBackdrop(material);
        material.dispose();
      },
    };
  }

  /** @internal */
  override tend(instance: Instance): void {
    // Only its own mesh tells when a script reaches for it.
    const isPrivate =
      instance.parent!.object instanceof SharingMesh && this.inputs.name === undefined;
    if (!isPrivate) this.exposed(instance);
  }

  protected override exposed({ object }: Instance): void {
    unseal(object as Material);
  }
}

/** A material of your own GLSL. Each uniform that it declares is set as `uniforms-NAME-value`. */
export class GlShader<Look extends ShaderMaterial = ShaderMaterial> extends GlMaterial<Look> {
  /** The GLSL that places each vertex. */
  @text() vertexShader?: Live<string | undefined>;
  /** The GLSL that colours each pixel. */
  @text() fragmentShader?: Live<string | undefined>;

  /** @internal */
  override recipeFor(): readonly unknown[] {
    const { args = [], vertexShader, fragmentShader } = this.inputs;
    if (args[0] !== undefined && !isObject(args[0]))
      throw new TypeError('Give an object with uniforms, vertexShader and fragmentShader.');
    return [args[0], vertexShader, fragmentShader];
  }

  /** @internal */
  override make([options, vertexShader, fragmentShader]: readonly unknown[]): Made {
    const material = applyProps(this.construct([options]), { vertexShader, fragmentShader });
    // One description often serves many materials, each with values of its own.
    const given = Object.entries(material.uniforms).map(([name, uniform]) => [
      name,
      { ...uniform },
    ]);
    material.uniforms = Object.fromEntries(given);
    for (const uniform of Object.values(material.uniforms)) {
      const value = uniform.value as Props | undefined;
      if (typeof value?.fromArray === 'function') uniform.value = uniform.value.clone();
    }
    declareUniforms(material);
    return disposable(material);
  }
}
