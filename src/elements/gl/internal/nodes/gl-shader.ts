import type { ShaderMaterial } from 'three';
import { SHADERS, type Shaders, watchCompiling } from '../../../../core/gl/programs/compiling.js';
import { isObject, type Props } from '../../../../core/gl/property-ref.js';
import { applyProps } from '../../../../core/gl/props.js';
import { declareUniforms } from '../../../../core/gl/uniforms.js';
import type { Live } from '../../../base/attributes/declaration.js';
import { text } from '../../../base/attributes/text.js';
import { followContent, shaderScriptIn } from '../runtime/content.js';
import type { Instance, Made } from '../runtime/instance.js';
import { GlMaterial } from './gl-material.js';
import { disposable } from './gl-node.js';

/** A material of your own GLSL. Each uniform is set by its name in dashes, or as `uniforms-NAME-value`. */
export class GlShader<Look extends ShaderMaterial = ShaderMaterial> extends GlMaterial<Look> {
  /** The GLSL that places each vertex. A child `<script type="x-shader/x-vertex">` can hold it. */
  @text() vertexShader?: Live<string | undefined>;
  /** The GLSL that colours each pixel. A child `<script type="x-shader/x-fragment">` can hold it. */
  @text() fragmentShader?: Live<string | undefined>;

  /** @internal */
  override argumentsFor(): readonly unknown[] {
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
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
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
