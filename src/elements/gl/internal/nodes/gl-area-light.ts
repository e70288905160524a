import type { RectAreaLight } from 'three';
import { lazy } from '../../../../core/lazy.js';
import type { Instance } from '../runtime/instance.js';
import { GlObject } from './gl-object.js';

const shaderTables = lazy(async () => {
  const { RectAreaLightUniformsLib } =
    await import('three/addons/lights/RectAreaLightUniformsLib.js');
  RectAreaLightUniformsLib.init();
  return true;
});

/** A light with an area. It waits for the large tables that its shader needs. */
export class GlAreaLight extends GlObject<RectAreaLight> {
  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    return instance.runtime.assets.need(instance, [], shaderTables.load)
      ? super.argumentsFor(instance)
      : undefined;
  }
}
