import { type Camera, Color, HalfFloatType, type Scene } from 'three';
import { type WebGLRenderer, WebGLRenderTarget } from 'three';
import { leaveOut } from '../leave-out.js';

/** A texture that a scene is drawn into, in linear light. */
export class RenderTarget extends WebGLRenderTarget {
  readonly background = { color: new Color(0), alpha: 0 };

  constructor() {
    super(1, 1, { type: HalfFloatType, samples: 4 });
  }

  /** What shows this very texture is left out. */
  draw(renderer: WebGLRenderer, scene: Scene, camera: Camera): void {
    const { putBack } = leaveOut(scene, [this.texture]);
    const [target, color, alpha] = [
      renderer.getRenderTarget(),
      renderer.getClearColor(new Color()),
      renderer.getClearAlpha(),
    ];
    const { xr, autoClear } = renderer;
    const { enabled } = xr;
    try {
      [xr.enabled, renderer.autoClear] = [false, true];
      renderer.setRenderTarget(this);
      renderer.setClearColor(this.background.color, this.background.alpha);
      renderer.render(scene, camera);
    } finally {
      putBack();
      [xr.enabled, renderer.autoClear] = [enabled, autoClear];
      renderer.setRenderTarget(target);
      renderer.setClearColor(color, alpha);
    }
  }
}
