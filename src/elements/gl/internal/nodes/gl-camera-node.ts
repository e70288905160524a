import type { Camera } from 'three';
import { boolean } from '../../../base/attributes/boolean.js';
import type { Live } from '../../../base/attributes/declaration.js';
import type { Instance } from '../runtime/instance.js';
import { GlObject } from './gl-object.js';

/** A camera. The one in use is given the shape of the picture, unless it sets its own. */
export class GlCameraNode<Made extends Camera = Camera> extends GlObject<Made> {
  /** Shows the scene, or the `<gl-hud>` that it is in, through this camera. The last one wins. */
  @boolean() makeDefault?: Live<boolean>;

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const hasOwnShape =
      ['aspect', 'left', 'right', 'top', 'bottom'].some((name) =>
        this.attributeStore.isSet(name),
      ) ||
      ('isOrthographicCamera' in instance.object! && instance.constructorArgs!.length > 0);
    instance.keep('manual', hasOwnShape ? [] : undefined, () => {
      const camera = Object.assign(instance.object!, { manual: true });
      instance.rewrite(/^(aspect|left|right|top|bottom)$/);
      return () => void (camera.manual = false);
    });
    const layer = instance.enclosingLayer;
    // Offered anew each time, since a move can change which is last.
    const isOffered = layer && this.inputs.makeDefault && !this.isHidden;
    instance.keep('default', isOffered ? [{}] : undefined, () =>
      instance.runtime.offerCamera(instance, layer!),
    );
  }
}
