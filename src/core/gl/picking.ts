import {
  type BufferAttribute,
  type BufferGeometry,
  type Intersection,
  type Material,
  Mesh,
  type Object3D,
  type Raycaster,
  Sphere,
} from 'three';
import type { MeshBVH } from 'three-mesh-bvh';
import { lazy } from '../lazy.js';
import { onlyReading, SharingMesh } from './sharing-mesh.js';

/** From this many triangles on, a tree is quicker than trying each. */
const LARGE = 4000;

const trees = new WeakMap<BufferGeometry, { tree?: MeshBVH; version: string; position: unknown }>();
const bounds = /* @__PURE__ */ new Sphere();
const bvh = lazy(() => import('./bvh.js'));
let loading: Promise<unknown> | undefined;

/** Resolves once the code for trees, if a ray has called for it, has arrived or failed. */
export const treesLoaded = (): Promise<unknown> | undefined => (bvh.value ? undefined : loading);

function isLargeAndRigid(mesh: Mesh): boolean {
  const { raycast, geometry } = mesh;
  if (raycast !== Mesh.prototype.raycast && raycast !== SharingMesh.prototype.raycast) return false;
  const corners = (geometry.index ?? geometry.attributes.position)?.count ?? 0;
  return corners >= 3 * LARGE && !geometry.morphAttributes.position;
}

/** The geometry's tree. One that has changed since the last ray gets none until it holds still. */
function treeOf(geometry: BufferGeometry): MeshBVH | undefined {
  // Until it has arrived, and if it never does, each triangle is tried.
  loading ??= bvh.load().catch(() => {});
  if (!bvh.value) return undefined;
  const { index, drawRange, attributes } = geometry;
  const position = attributes.position as BufferAttribute & { data?: { version: number } };
  const version = [
    (position.data ?? position).version,
    index?.version,
    drawRange.start,
    drawRange.count,
  ].join();
  const known = trees.get(geometry);
  const entry =
    known?.version === version && known.position === position
      ? known
      : { version, position, tree: undefined };
  trees.set(geometry, entry);
  if (known && entry !== known) return undefined;
  // An indirect tree leaves the geometry's index, and so `faceIndex`, as it is.
  return (entry.tree ??= new bvh.value.MeshBVH(geometry, { indirect: true }));
}

function cast(object: Object3D, raycaster: Raycaster, hits: Intersection[]): unknown {
  const mesh = object as Mesh;
  if ((mesh.material as Material | undefined)?.visible === false) return;
  if (!mesh.isMesh || !isLargeAndRigid(mesh)) return object.raycast(raycaster, hits);
  const { geometry } = mesh;
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  bounds.copy(geometry.boundingSphere!).applyMatrix4(mesh.matrixWorld);
  if (!raycaster.ray.intersectsSphere(bounds)) return;
  const tree = treeOf(geometry);
  return tree ? tree.raycastObject3D(mesh, raycaster, hits) : mesh.raycast(raycaster, hits);
}

/** What the ray meets of all that is visible and not in `ignored`, nearest first. */
export function castRay(
  root: Object3D,
  raycaster: Raycaster,
  ignored: { has(object: Object3D): boolean },
): Intersection[] {
  const hits: Intersection[] = [];
  function visit(object: Object3D): void {
    if (!object.visible || ignored.has(object)) return;
    if (object.layers.test(raycaster.layers) && cast(object, raycaster, hits) === false) return;
    object.children.forEach(visit);
  }
  onlyReading(() => visit(root));
  // Of two faces in one plane, the later one is drawn on top.
  return hits.reverse().sort((a, b) => a.distance - b.distance);
}
