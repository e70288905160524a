import type { RectAreaLight } from 'three';
import { GlObject } from './gl-object.js';
import type { Instance } from './stage/instance.js';

let tables: Promise<unknown> | undefined;

function loadTables(): Promise<unknown> {
  tables ??= import('three/addons/lights/RectAreaLightUniformsLib.js').then(
    ({ RectAreaLightUniformsLib }) => (RectAreaLightUniformsLib.init(), true),
  );
  tables.catch(() => (tables = undefined));
  return tables;
}

/** A light with an area. It waits for the large tables that its shader needs. */
export class GlAreaLight extends GlObject<RectAreaLight> {
  /** @internal */
  override recipeFor(instance: Instance): readonly unknown[] | undefined {
    return instance.stage.assets.need(instance, [], loadTables)
      ? super.recipeFor(instance)
      : undefined;
  }
}
