import { Vector2 } from 'three';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlPass } from '../internal/nodes/gl-pass.js';
import type { Instance, Made } from '../internal/runtime/instance.js';

/** Makes what is bright glow. */
@tag('gl-bloom-pass')
export class GlBloomPass extends GlPass<UnrealBloomPass> {
  /** How bright the glow is. */
  @number({ min: 0, max: 100, default: 0.5 }) strength?: Live<number>;
  /** How far it spreads, from 0 to 1. */
  @number({ min: 0, max: 1, default: 0.3 }) radius?: Live<number>;
  /** The least brightness that glows. White is 1, and what is emissive can be more. */
  @number({ min: 0, default: 0.8 }) threshold?: Live<number>;

  /** @internal */
  override make(): Made {
    const pass = new UnrealBloomPass(new Vector2(2, 2), 0, 0, 0);
    // Its own `dispose` forgets that material.
    return { object: pass, free: () => (pass.dispose(), pass.materialHighPassFilter.dispose()) };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const { strength, radius, threshold } = this.inputs;
    Object.assign(instance.object!, { strength, radius, threshold });
  }
}
