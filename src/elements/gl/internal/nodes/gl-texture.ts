import { type Texture, TextureLoader } from 'three';
import { load } from '../../../../core/gl/load.js';
import type { Live } from '../../../base/attributes/declaration.js';
import { url } from '../../../base/loading/retry.js';
import type { Instance, Made } from '../runtime/instance.js';
import { adaptableTextures } from '../runtime/sources.js';
import { disposable, GlNode } from './gl-node.js';

/** A copy has its own settings, and shares the image on the GPU with all that agree with it. */
export const copyOfTexture = (texture: Texture): Texture =>
  Object.assign(texture.clone(), { needsUpdate: true });

/**
 * A texture from a file.
 * @fires shapley-load - The file has arrived, and is in the picture. `detail` is `{src}`.
 */
export class GlImage extends GlNode<Texture> {
  /** The address of the image. The last image stays until the next has arrived. */
  @url() src?: Live<string | undefined>;

  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    const src = this.inputs.src?.trim();
    const { assets, isLinear } = instance.runtime;
    const loaded = assets.need(
      instance,
      src ? [src] : undefined,
      () => load(TextureLoader, src!),
      src,
    );
    return loaded && [loaded, this.attributeStore.isSet('colorSpace') || isLinear];
  }

  /** @internal */
  override make([loaded, hasOwnColorSpace]: readonly unknown[]): Made {
    const texture = copyOfTexture(loaded as Texture);
    if (!hasOwnColorSpace) adaptableTextures.add(texture);
    return disposable(texture);
  }
}
