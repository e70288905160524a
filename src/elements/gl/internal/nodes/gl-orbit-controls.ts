import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { lazy } from '../../../../core/lazy.js';
import type { Orbit } from '../pointer/orbit.js';
import type { Instance, Made } from '../runtime/instance.js';
import { GlNode } from './gl-node.js';

const orbitModule = lazy(() => import('../pointer/orbit.js'));

const orbits = new WeakMap<object, Orbit>();

/**
 * Controls for the camera, which load on first use.
 * @fires shapley-input - A person is moving the camera. `detail.value` is its position.
 * @fires shapley-change - They have let go.
 */
export class GlOrbiter extends GlNode<OrbitControls> {
  /** @internal */
  override recipeFor(instance: Instance): readonly unknown[] | undefined {
    const module = instance.stage.assets.need(instance, [], orbitModule.load);
    return module && [module.Orbit];
  }

  /** @internal */
  override make([Class]: readonly unknown[], instance: Instance): Made {
    const orbit = new (Class as typeof Orbit)(instance);
    orbits.set(orbit.controls, orbit);
    return { object: orbit.controls, free() {} };
  }

  /** @internal */
  override tend(instance: Instance): void {
    const isOn = !this.isHidden;
    instance.keep('listening', isOn ? [] : undefined, () =>
      orbits.get(instance.object!)!.connect(),
    );
  }
}
