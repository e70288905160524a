import { type Object3D, Scene } from 'three';
import { RenderLayer } from '../../../core/gl/render-layer.js';
import { tag } from '../../base/element/define.js';
import { GlContainer } from '../internal/nodes/gl-drawable.js';
import type { Instance, Made } from '../internal/runtime/instance.js';

/**
 * A second scene, drawn on top. It has its own lights, and the main camera unless one inside it has
 * `make-default`.
 */
@tag('gl-hud')
export class GlHud extends GlContainer<Scene> {
  /** @internal */
  override make(_: readonly unknown[], instance: Instance): Made {
    const layer = new RenderLayer(new Scene(), () => instance.runtime.root.main.camera);
    instance.layer = layer;
    return { object: layer.scene, free: () => layer.batcher.dispose() };
  }

  /** @internal */
  override containerFor(): Object3D | undefined {
    return undefined;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    // Added anew each time, since a move can change their order.
    instance.keep('overlay', [{}], () => instance.runtime.addOverlay(instance));
  }
}
