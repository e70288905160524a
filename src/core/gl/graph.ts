import type { Material, Mesh, Object3D } from 'three';

/** The parts of an object, by their names. Of two with one name, the first has it. */
export interface ObjectGraph {
  readonly nodes: Record<string, Object3D>;
  readonly meshes: Record<string, Mesh>;
  readonly materials: Record<string, Material>;
}

export const materialsOf = (object: Object3D): Material[] =>
  [(object as Partial<Mesh>).material ?? []].flat();

/** Whether it is in a scene, and neither it nor anything around it is invisible. */
export const isShown = (object: Object3D): boolean =>
  object.visible && (object.parent ? isShown(object.parent) : 'isScene' in object);

/** The bit mask that three.js keeps for a list of layers. */
export const maskOf = (layers: readonly number[]): number =>
  layers.reduce((mask, layer) => mask | (1 << layer), 0);

/** Collects the named objects and materials in and below an object. */
export function buildGraph(root: Object3D): ObjectGraph {
  // Names come from files, and may be "constructor".
  const [nodes, meshes, materials] = [0, 1, 2].map(() => Object.create(null));
  root.traverse((object) => {
    if (object.name) nodes[object.name] ??= object;
    if (object.name && 'isMesh' in object) meshes[object.name] ??= object;
    for (const material of materialsOf(object)) {
      if (material.name) materials[material.name] ??= material;
    }
  });
  return { nodes, meshes, materials };
}
