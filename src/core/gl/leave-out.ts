import type { Material, Object3D, Scene, ShaderMaterial, Texture } from 'three';
import { materialsOf } from './graph.js';
import { onlyReading } from './sharing-mesh.js';

function partsOf(material: Material): unknown[] {
  const { uniforms = {} } = material as Partial<ShaderMaterial>;
  const parts: unknown[] = Object.values(uniforms).map(({ value }) => value);
  // The material of a text inherits its parts.
  for (const key in material) parts.push(material[key as keyof Material]);
  return parts;
}

/**
 * Takes all that shows these textures out of a scene, since the GPU cannot read what it is writing.
 * `shown` holds those of them that are in use.
 */
export function leaveOut(scene: Scene, textures: readonly Texture[]) {
  const masks = new Map<Object3D, number>();
  const { background, environment } = scene;
  const shown = new Set(textures.filter((texture) => [background, environment].includes(texture)));
  onlyReading(() =>
    scene.traverse((object) => {
      const parts = materialsOf(object).filter(Boolean).flatMap(partsOf);
      for (const texture of textures) {
        if (!parts.includes(texture)) continue;
        masks.set(object, object.layers.mask);
        shown.add(texture);
      }
    }),
  );
  for (const { layers } of masks.keys()) layers.disableAll();
  if (shown.has(background as Texture)) scene.background = null;
  if (shown.has(environment!)) scene.environment = null;
  function putBack(): void {
    for (const [{ layers }, mask] of masks) layers.mask = mask;
    Object.assign(scene, { background, environment });
  }
  return { shown, putBack };
}
