import type { Mesh, Object3D, RenderItem, WebGLRenderer } from 'three';

// three.js breaks ties by age, so of two faces in one plane the one made later would win. Ranking
// by place in the scene makes the picture depend on the markup, and not on how it came about.

let ranks = new WeakMap<object, number>();

export const forgetRanks = (): void => void (ranks = new WeakMap());

/** Notes an object's place. A material has the place of its first user. */
export function setRank(object: Object3D, rank: number): void {
  const { material } = object as Partial<Mesh>;
  if (!material) return;
  ranks.set(object, rank);
  for (const part of Array.isArray(material) ? material : [material]) {
    if (part && !(ranks.get(part)! < rank)) ranks.set(part, rank);
  }
}

const byRank = (a: object, b: object) => (a === b ? 0 : (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
const byOrder = (a: RenderItem, b: RenderItem) =>
  a.groupOrder - b.groupOrder || a.renderOrder - b.renderOrder;
const byPlace = (a: RenderItem, b: RenderItem) => byRank(a.object, b.object) || a.id - b.id;

export function sortByRank(renderer: WebGLRenderer): void {
  renderer.setOpaqueSort(
    (a, b) => byOrder(a, b) || byRank(a.material, b.material) || a.z - b.z || byPlace(a, b),
  );
  renderer.setTransparentSort((a, b) => byOrder(a, b) || b.z - a.z || byPlace(a, b));
}
