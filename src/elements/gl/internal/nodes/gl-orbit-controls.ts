import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { lazy } from '../../../../core/lazy.js';
import type { OrbitAdapter } from '../pointer/orbit.js';
import type { Instance, Made } from '../runtime/instance.js';
import { GlNode } from './gl-node.js';

const orbitModule = lazy(() => import('../pointer/orbit.js'));

const orbits = new WeakMap<object, OrbitAdapter>();

/**
 * Controls for the camera, which load on first use.
 * @fires shapley-input - A person is moving the camera. `detail.value` is its position.
 * @fires shapley-change - They have let go.
 */
export class GlOrbiter extends GlNode<OrbitControls> {
  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    const module = instance.runtime.assets.need(instance, [], orbitModule.load);
    return module && [module.OrbitAdapter];
  }

  /** @internal */
  override make([Class]: readonly unknown[], instance: Instance): Made {
    const orbit = new (Class as typeof OrbitAdapter)(instance);
    orbits.set(orbit.controls, orbit);
    return { object: orbit.controls, free() {} };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const isOn = !this.isHidden;
    instance.keep('listening', isOn ? [] : undefined, () =>
      orbits.get(instance.object!)!.connect(),
    );
  }
}
