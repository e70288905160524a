import { type IUniform, UniformsUtils } from 'three';
import { ScreenPass } from '../../../core/gl/passes/screen-pass.js';
import { watchCompiling } from '../../../core/gl/programs/compiling.js';
import { isObject } from '../../../core/gl/property-ref.js';
import { declareUniforms } from '../../../core/gl/uniforms.js';
import type { Live } from '../../base/attributes/declaration.js';
import { text } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
import { GlPass } from '../internal/nodes/gl-pass.js';
import { followContent, shaderScriptIn } from '../internal/runtime/content.js';
import type { Instance, Made } from '../internal/runtime/instance.js';

/** A shader as three.js's add-ons describe it. */
interface Description {
  uniforms?: Record<string, IUniform>;
  defines?: Record<string, unknown>;
  vertexShader?: string;
  fragmentShader?: string;
}

/**
 * A pass of your own GLSL, which reads the picture as `tDiffuse` at `vUv` and its size as
 * `resolution`. Each other uniform that it declares is set as `uniforms-NAME-value`.
 */
@tag('gl-shader-pass')
export class GlShaderPass extends GlPass<ScreenPass> {
  /** The GLSL that colours each pixel. A child `<script type="x-shader/x-fragment">` does too. */
  @text() fragmentShader?: Live<string | undefined>;

  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    const [given] = this.inputs.args ?? [];
    if (given !== undefined && !isObject(given))
      throw new TypeError('Give an object with uniforms, vertexShader and fragmentShader.');
    followContent(instance);
    const source =
      this.inputs.fragmentShader ?? shaderScriptIn(this, 'fragment') ?? given?.fragmentShader;
    return source ? [source, given] : undefined;
  }

  /** @internal */
  override make(constructorArgs: readonly unknown[], instance: Instance): Made {
    const [source, { uniforms = {}, defines, vertexShader } = {}] = constructorArgs as [
      string,
      Description?,
    ];
    const pass = new ScreenPass(source, UniformsUtils.clone(uniforms), vertexShader);
    Object.assign(pass.material.defines, defines);
    declareUniforms(pass.material);
    const subject = this.attributeStore.isSet('fragmentShader') ? 'fragmentShader' : 'script';
    let isInUse = true;
    watchCompiling(pass.material, pass.material, (_, message) => {
      if (!isInUse) return;
      instance.report(subject, message);
      // The picture is drawn again, without it.
      instance.runtime.host.drawQueue.redraw();
    });
    return {
      object: pass,
      free() {
        isInUse = false;
        instance.report(subject, undefined);
        pass.dispose();
      },
    };
  }
}
