import { Color, HalfFloatType, type Material, type Mesh, type Object3D } from 'three';
import { type Camera, type Scene, type ShaderMaterial, type Texture } from 'three';
import { type WebGLRenderer, WebGLRenderTarget } from 'three';
import { onlyReading } from '../sharing-mesh.js';

function reads(material: Material, texture: Texture): boolean {
  const { uniforms = {} } = material as Partial<ShaderMaterial>;
  return (
    Object.values(material).includes(texture) ||
    Object.values(uniforms).some(({ value }) => value === texture)
  );
}

/** A texture that a scene is drawn into, in linear light. */
export class RenderTarget extends WebGLRenderTarget {
  readonly background = { color: new Color(0), alpha: 0 };

  constructor() {
    super(1, 1, { type: HalfFloatType, samples: 4 });
  }

  /** What shows this very texture is left out: the GPU cannot read what it is writing. */
  draw(renderer: WebGLRenderer, scene: Scene, camera: Camera): void {
    const masks = new Map<Object3D, number>();
    onlyReading(() =>
      scene.traverseVisible((object) => {
        const { material } = object as Partial<Mesh>;
        if ([material ?? []].flat().some((part) => part && reads(part, this.texture)))
          masks.set(object, object.layers.mask);
      }),
    );
    const [target, color, alpha] = [
      renderer.getRenderTarget(),
      renderer.getClearColor(new Color()),
      renderer.getClearAlpha(),
    ];
    const { xr, autoClear } = renderer;
    const { enabled } = xr;
    try {
      for (const object of masks.keys()) object.layers.mask = 0;
      [xr.enabled, renderer.autoClear] = [false, true];
      renderer.setRenderTarget(this);
      renderer.setClearColor(this.background.color, this.background.alpha);
      renderer.render(scene, camera);
    } finally {
      for (const [object, mask] of masks) object.layers.mask = mask;
      [xr.enabled, renderer.autoClear] = [enabled, autoClear];
      renderer.setRenderTarget(target);
      renderer.setClearColor(color, alpha);
    }
  }
}
