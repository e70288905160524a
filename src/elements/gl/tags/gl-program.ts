import type { Blending, RawShaderMaterial, Side } from 'three';
import type { Shaders } from '../../../core/gl/programs/compiling.js';
import { createProgram } from '../../../core/gl/programs/program.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { GlShader } from '../internal/nodes/gl-shader.js';
import { keepProxyGroup } from '../internal/proxy-group.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { isOfKind, sets } from '../internal/runtime/kinds.js';
import { CONSTANTS } from '../internal/tables/constants.js';
import { toggle } from '../internal/tables/kinds.js';

/**
 * A material of raw GLSL, for the meshes, lines and points inside it. It is given `modelMatrix`,
 * `viewMatrix` and `projectionMatrix`. Each uniform is an attribute: `uMix` is `u-mix`.
 */
@tag('gl-program')
export class GlProgram extends GlShader<RawShaderMaterial> {
  /** Blends it with what is behind. */
  @attribute(sets(toggle)) transparent?: Live<boolean | undefined>;
  /** Which side of each face is drawn. */
  @attribute(sets(CONSTANTS.side)) side?: Live<Side | undefined>;
  /** How it is mixed with what is behind. */
  @attribute(sets(CONSTANTS.blending)) blending?: Live<Blending | undefined>;
  /** False draws it over what is nearer. */
  @attribute(sets(toggle)) depthTest?: Live<boolean | undefined>;
  /** False lets what is drawn later show through it. */
  @attribute(sets(toggle)) depthWrite?: Live<boolean | undefined>;

  /** @internal */
  override make([, vertexShader, fragmentShader]: readonly unknown[], instance: Instance): Made {
    const { material, shaders } = createProgram({ vertexShader, fragmentShader } as Shaders);
    return this.watched(material, instance, shaders);
  }

  /** Directly in a mesh it is that mesh's material. A group's other meshes are none of its concern. @internal */
  override attachNameOf(instance: Instance): string | undefined {
    const parent = instance.parent!.object;
    const isInMesh = isOfKind(parent, 'object') && 'material' in parent!;
    return this.inputs.attach?.trim() || (isInMesh ? 'material' : undefined);
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    keepProxyGroup(instance, !this.isHidden);
    instance.keep('serving', [], () => {
      instance.serving.material = instance.object as RawShaderMaterial;
      return () => void (instance.serving.material = null);
    });
  }
}
