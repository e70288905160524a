import { FXAAPass } from 'three/addons/postprocessing/FXAAPass.js';
import { tag } from '../../base/element/define.js';
import { GlPass } from '../internal/nodes/gl-pass.js';

/**
 * Smooths jagged edges by FXAA, also those that `samples` misses: of textures, shaders and passes.
 */
@tag('gl-antialias-pass')
export class GlAntialiasPass extends GlPass<FXAAPass> {
  /** @internal */
  static override threeClass = FXAAPass;
}
