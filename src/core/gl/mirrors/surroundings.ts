import { CubeCamera, HalfFloatType, LinearMipmapLinearFilter, WebGLCubeRenderTarget } from 'three';
import type { Material, Object3D, Scene, ShaderMaterial, Texture, WebGLRenderer } from 'three';
import { materialsOf } from '../graph.js';
import { onlyReading } from '../sharing-mesh.js';

function shows(material: Material, texture: Texture): boolean {
  const { envMap, uniforms } = material as Partial<ShaderMaterial> & { envMap?: Texture };
  return uniforms
    ? Object.values(uniforms).some(({ value }) => value === texture)
    : envMap === texture;
}

/** Takes out of a scene all that shows a texture, which cannot be read while it is drawn. Returns the undo. */
function leaveOut(scene: Scene, texture: Texture): () => void {
  const masks = new Map<Object3D, number>();
  onlyReading(() =>
    scene.traverseVisible((object) => {
      if (materialsOf(object).some((material) => shows(material, texture)))
        masks.set(object, object.layers.mask);
    }),
  );
  const { background, environment } = scene;
  for (const { layers } of masks.keys()) layers.disableAll();
  if (background === texture) scene.background = null;
  if (environment === texture) scene.environment = null;
  return () => {
    for (const [{ layers }, mask] of masks) layers.mask = mask;
    Object.assign(scene, { background, environment });
  };
}

/** A cube camera with a texture of its own, which never sees what shows that texture. */
export class Surroundings extends CubeCamera {
  #isFiltered = false;

  constructor(resolution: number, near: number, far: number) {
    const options = {
      type: HalfFloatType,
      generateMipmaps: true,
      minFilter: LinearMipmapLinearFilter,
    };
    super(near, far, new WebGLCubeRenderTarget(resolution, options));
    // For rough materials three.js makes a blurred copy, and listens for when to free it.
    const { texture } = this;
    const listen = texture.addEventListener.bind(texture);
    texture.addEventListener = (type, listener) => {
      this.#isFiltered = true;
      listen(type, listener);
    };
  }

  get texture(): Texture {
    return this.renderTarget.texture;
  }

  /** Draws the six sides. */
  capture(renderer: WebGLRenderer, scene: Scene): void {
    const { shadowMap, autoClear } = renderer;
    const { autoUpdate, needsUpdate } = shadowMap;
    const putBack = leaveOut(scene, this.texture);
    // The shadows of the first side serve all six.
    Object.assign(shadowMap, { autoUpdate: false, needsUpdate: autoUpdate || needsUpdate });
    renderer.autoClear = true;
    try {
      this.updateWorldMatrix(true, true);
      this.update(renderer, scene);
    } finally {
      putBack();
      Object.assign(shadowMap, { autoUpdate, needsUpdate });
      renderer.autoClear = autoClear;
    }
    // It only listens if it first meets the texture at version 0.
    if (!this.#isFiltered) this.texture.pmremVersion = 0;
  }

  /** Frees what is on the GPU. The next capture makes it anew. */
  freeTexture(): void {
    this.texture.dispose();
    this.renderTarget.dispose();
    this.#isFiltered = false;
  }
}
