import { CubeCamera, HalfFloatType, LinearMipmapLinearFilter, WebGLCubeRenderTarget } from 'three';
import type { Scene, Texture, WebGLRenderer } from 'three';
import { leaveOut } from '../leave-out.js';

const createTarget = (size: number) =>
  new WebGLCubeRenderTarget(size, {
    type: HalfFloatType,
    generateMipmaps: true,
    minFilter: LinearMipmapLinearFilter,
  });

/**
 * three.js would blur a texture for each roughness anew after each capture, at many times the cost of
 * the capture. This one says that it is blurred already, and its mipmaps pass for that.
 */
function createGradedTarget(size: number): WebGLCubeRenderTarget {
  const target = createTarget(size);
  const mipmaps = [];
  for (let side = size; side >= 2; side >>= 1) mipmaps.push({ width: side, height: side });
  Object.assign(target.texture, { mipmaps, isPMREMTexture: true });
  return target;
}

/** A cube camera with textures of its own, which never sees what shows them. */
export class Surroundings extends CubeCamera {
  readonly #plain: WebGLCubeRenderTarget;
  readonly #graded: WebGLCubeRenderTarget;
  /** The targets that hold the latest capture. */
  #current: WebGLCubeRenderTarget[] = [];

  constructor(resolution: number, near: number, far: number) {
    super(near, far, createTarget(resolution));
    this.#plain = this.renderTarget as WebGLCubeRenderTarget;
    this.#graded = createGradedTarget(resolution);
  }

  get texture(): Texture {
    return this.#plain.texture;
  }

  /** The same picture, for materials that have a roughness. */
  get gradedTexture(): Texture {
    return this.#graded.texture;
  }

  /** Draws the six sides of each texture that is in use. Unless `isDue`, only of one that is new. */
  capture(renderer: WebGLRenderer, scene: Scene, isDue: boolean): void {
    const { shadowMap, autoClear } = renderer;
    const { autoUpdate, needsUpdate } = shadowMap;
    const { shown, putBack } = leaveOut(scene, [this.texture, this.gradedTexture]);
    const inUse = [this.#plain, this.#graded].filter(({ texture }) => shown.has(texture));
    if (isDue) this.#current = [];
    // The shadows of the first side serve all.
    Object.assign(shadowMap, { autoUpdate: false, needsUpdate: autoUpdate || needsUpdate });
    renderer.autoClear = true;
    try {
      this.updateWorldMatrix(true, true);
      // With no use in sight, a script may have one.
      for (const target of inUse.length > 0 ? inUse : [this.#plain]) {
        if (this.#current.includes(target)) continue;
        this.#current.push((this.renderTarget = target));
        // three.js cannot set up a cube that has both listed mipmaps and depth.
        const { mipmaps } = target.texture;
        target.texture.mipmaps = [];
        renderer.initRenderTarget(target);
        target.texture.mipmaps = mipmaps;
        this.update(renderer, scene);
      }
    } finally {
      putBack();
      this.renderTarget = this.#plain;
      Object.assign(shadowMap, { autoUpdate, needsUpdate });
      renderer.autoClear = autoClear;
    }
  }

  /** Frees what is on the GPU. The next capture makes it anew. */
  freeTextures(): void {
    this.#current = [];
    this.#plain.dispose();
    this.#graded.dispose();
  }
}
