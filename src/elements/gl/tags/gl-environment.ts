import {
  EquirectangularReflectionMapping,
  SRGBColorSpace,
  type Texture,
  TextureLoader,
  type WebGLRenderer,
} from 'three';
import { load } from '../../../core/gl/load.js';
import type { Lease } from '../../../core/gl/pool.js';
import { lazy } from '../../../core/lazy.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { url } from '../../base/loading/retry.js';
import { disposable, GlNode } from '../internal/nodes/gl-node.js';
import { copyOfTexture } from '../internal/nodes/gl-texture.js';
import type { Instance, Made } from '../internal/runtime/instance.js';

const room = lazy(() => import('../../../core/gl/room.js'));
const hdrLoader = lazy(() => import('three/addons/loaders/HDRLoader.js'));

type RoomMaker = (renderer: WebGLRenderer) => Lease<Texture>;

const PHOTO = /\.(jpe?g|png|webp|avif)([?#]|$)|^data:image\/(jpeg|png|webp|avif)/i;

async function fetchSource(src: string | undefined, onProgress: (event: ProgressEvent) => void) {
  if (!src) return (await room.load()).leaseRoom;
  if (PHOTO.test(src)) return load(TextureLoader, src);
  const { HDRLoader } = await hdrLoader.load();
  return load(HDRLoader, src, { onProgress });
}

/**
 * Lights the scene from all around, and gives shiny things something to reflect.
 * @fires shapley-load - The file has arrived, and is in the picture. `detail` is `{src}`.
 */
@tag('gl-environment')
export class GlEnvironment extends GlNode<Texture> {
  /** The address of an equirectangular `.hdr` file or photo. Without one, it is a built-in room. */
  @url() src?: Live<string | undefined>;
  /** How bright its light is. */
  @number({ min: 0, default: 1 }) intensity?: Live<number>;
  /** Its turns about x, y and z. */
  @vector({ length: 3, default: [0, 0, 0] }) rotation?: Live<Vector, VectorLike>;
  /** Also shows it behind the scene. */
  @boolean() background?: Live<boolean>;
  /** How blurred the background is, from 0 to 1. */
  @number({ min: 0, max: 1, default: 0 }) blurriness?: Live<number>;

  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    const src = this.inputs.src?.trim() || undefined;
    const { assets, root, host } = instance.runtime;
    const source = assets.need(instance, [src], (onProgress) => fetchSource(src, onProgress), src);
    if (typeof source !== 'function') return source && [source];
    // The room is drawn on the GPU, which is not worth doing for a scene that is never seen.
    const renderer = (instance.object || host.isWanted) && root.renderer;
    return renderer ? [source, renderer, root.contextRevision.track()] : undefined;
  }

  /** @internal */
  override make([source, renderer]: readonly unknown[]): Made {
    if (typeof source === 'function') {
      const { value, release } = (source as RoomMaker)(renderer as WebGLRenderer);
      return { object: value, free: release };
    }
    const texture = copyOfTexture(source as Texture);
    texture.mapping = EquirectangularReflectionMapping;
    if (!('isDataTexture' in texture)) texture.colorSpace = SRGBColorSpace;
    return disposable(texture);
  }

  /** @internal */
  override attachNameOf(): string | undefined {
    return this.inputs.attach?.trim() || undefined;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const { intensity, rotation, background, blurriness } = this.inputs;
    const texture = instance.object;
    const lighting = {
      environment: texture,
      environmentIntensity: intensity,
      environmentRotation: rotation,
    };
    const backdrop = background && {
      background: texture,
      backgroundIntensity: intensity,
      backgroundRotation: rotation,
      backgroundBlurriness: blurriness,
    };
    const owner = instance.sceneOwner;
    const isUsed = owner && !this.isHidden && !this.attachNameOf();
    const props = { ...lighting, ...backdrop };
    instance.keep('lighting', isUsed ? [owner, ...Object.values(props)] : undefined, () =>
      owner!.addOverrides(instance, props),
    );
  }
}
