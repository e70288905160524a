import type { Material, ShaderMaterial } from 'three';
import { seal, unseal } from '../../core/gl/looks.js';
import { applyProps, isObject, type Props } from '../../core/gl/props.js';
import { SharingMesh } from '../../core/gl/sharing-mesh.js';
import { SHADERS, type Shaders, watchCompiling } from '../../core/gl/programs/compiling.js';
import { declareUniforms } from '../../core/gl/uniforms.js';
import type { Live } from '../base/attributes/declaration.js';
import { text } from '../base/attributes/words.js';
import { disposable, GlNode } from './gl-node.js';
import { followContent, shaderScriptIn } from './stage/content.js';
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

  /** @internal */
  override exposed({ object }: Instance): void {
    unseal(object as Material);
  }
}

/** A material of your own GLSL. Each uniform is set by its name in dashes, or as `uniforms-NAME-value`. */
export class GlShader<Look extends ShaderMaterial = ShaderMaterial> extends GlMaterial<Look> {
  /** The GLSL that places each vertex. A child `<script type="x-shader/x-vertex">` can hold it. */
  @text() vertexShader?: Live<string | undefined>;
  /** The GLSL that colours each pixel. A child `<script type="x-shader/x-fragment">` can hold it. */
  @text() fragmentShader?: Live<string | undefined>;

  /** @internal */
  override recipeFor(): readonly unknown[] {
    const { args = [] } = this.inputs;
    const {
      vertexShader = shaderScriptIn(this, 'vertex'),
      fragmentShader = shaderScriptIn(this, 'fragment'),
    } = this.inputs;
    if (args[0] !== undefined && !isObject(args[0]))
      throw new TypeError('Give an object with uniforms, vertexShader and fragmentShader.');
    return [args[0], vertexShader, fragmentShader];
  }

  /** @internal */
  override make(
    [options, vertexShader, fragmentShader]: readonly unknown[],
    instance: Instance,
  ): Made {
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
    return this.watched(material, instance);
  }

  /** @internal */
  override tend(instance: Instance): void {
    super.tend(instance);
    followContent(instance);
  }

  /** Reports it if the material's shaders do not compile, for as long as it is in use. */
  protected watched(material: ShaderMaterial, instance: Instance, shaders?: Shaders): Made {
    for (const subject of [...SHADERS, 'script']) instance.report(subject, undefined);
    watchCompiling(material, shaders ?? material, (shader, message) => {
      const subject = this.attributeStore.isSet(shader) ? shader : 'script';
      if (instance.object === material) instance.report(subject, message);
    });
    return disposable(material);
  }
}
