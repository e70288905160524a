import { type BufferGeometry, type Group, type LOD, type Matrix4, Object3D } from 'three';
import type { Scene, WebGLRenderer } from 'three';
import { Batch } from './batch.js';
import { forgetRanks, setRank } from './draw-order.js';
import { signatureOf } from './material-signature.js';
import { onlyReading, SharingMesh } from './sharing-mesh.js';

/** Fewer meshes than this are not worth a second shader. */
const MIN_MEMBERS = 4;
/** A batch is never culled, which costs more than it saves once its geometry is this large. */
const MAX_VERTICES = 20_000;
/** Instances are placed in single precision, which would show beyond this distance. */
const MAX_DISTANCE = 1e4;

const batchers = new WeakMap<Object3D, Batcher>();
let pass = 0;

/** Instancing gets faces wrong under a mirroring, and normals under a shear. */
function isInstanceable({ elements: e }: Matrix4): boolean {
  const volume =
    e[0] * (e[5] * e[10] - e[6] * e[9]) -
    e[4] * (e[1] * e[10] - e[2] * e[9]) +
    e[8] * (e[1] * e[6] - e[2] * e[5]);
  const lengths =
    (e[0] * e[0] + e[1] * e[1] + e[2] * e[2]) *
    (e[4] * e[4] + e[5] * e[5] + e[6] * e[6]) *
    (e[8] * e[8] + e[9] * e[9] + e[10] * e[10]);
  // Only axes at right angles span the product of their lengths.
  const isSquare = volume > 1e-15 && volume * volume > lengths * (1 - 1e-8);
  return isSquare && Math.abs(e[12]) + Math.abs(e[13]) + Math.abs(e[14]) < MAX_DISTANCE;
}

const isPlainGeometry = (geometry: BufferGeometry) =>
  !('isInstancedBufferGeometry' in geometry) &&
  Object.keys(geometry.morphAttributes).length === 0 &&
  geometry.attributes.position?.count <= MAX_VERTICES;

function isPlainMesh(mesh: SharingMesh): boolean {
  const plain = Object3D.prototype;
  return (
    !mesh.noBatch &&
    mesh.renderOrder === 0 &&
    mesh.onBeforeRender === plain.onBeforeRender &&
    mesh.onAfterRender === plain.onAfterRender &&
    mesh.onBeforeShadow === plain.onBeforeShadow &&
    mesh.onAfterShadow === plain.onAfterShadow &&
    !mesh.customDepthMaterial &&
    !mesh.customDistanceMaterial &&
    isInstanceable(mesh.matrixWorld)
  );
}

/**
 * Draws a scene's like meshes instanced. Batches are formed for each render and stand in the scene
 * only while it lasts, so scripts, rays and other cameras all see the scene as it was written.
 */
export class Batcher {
  isEnabled = true;
  readonly #bySignature = new Map<string, Map<BufferGeometry, Batch[]>>();
  readonly #batches = new Set<Batch>();
  #latest?: Batch;
  #rank = 0;
  #isRendering = false;

  constructor(private readonly scene: Scene) {
    batchers.set(scene, this);
  }

  /** Calls `render` with the batches in place. A mirror's render within it uses the same ones. */
  around(render: () => void): void {
    if (this.#isRendering) return render();
    const { scene } = this;
    const { matrixWorldAutoUpdate } = scene;
    if (matrixWorldAutoUpdate) scene.updateMatrixWorld();
    const standIns: Object3D[] = [];
    this.#isRendering = true;
    try {
      pass++;
      forgetRanks();
      this.#rank = 0;
      this.#gather(scene, this.isEnabled && !scene.overrideMaterial);
      for (const batch of this.#batches) {
        const { members, ranks } = batch;
        const drawn = members.length < MIN_MEMBERS ? members : [batch.standIn()];
        drawn.forEach((mesh, index) => setRank(mesh, ranks[index]));
        if (drawn !== members) standIns.push(drawn[0]);
      }
      scene.children.push(...standIns);
      scene.matrixWorldAutoUpdate = false;
      render();
    } finally {
      scene.matrixWorldAutoUpdate = matrixWorldAutoUpdate;
      const first = scene.children.lastIndexOf(standIns[0]);
      if (first >= 0) scene.children.splice(first, standIns.length);
      this.#isRendering = false;
      this.#sweep();
    }
  }

  /** Frees what the batches hold on the GPU. The next render makes them anew. */
  dispose(): void {
    this.#sweep();
  }

  #gather(object: Object3D, mayBatch: boolean): void {
    if (!object.visible) return;
    const rank = this.#rank++;
    const batch = mayBatch && object instanceof SharingMesh && this.#batchFor(object);
    if (batch) {
      batch.members.push(object as SharingMesh);
      batch.ranks.push(rank);
    } else setRank(object, rank);
    const { children } = object;
    if (children.length === 0) return;
    // A group hands its order down, and a level of detail is only chosen during the render.
    const { isGroup, isLOD } = object as Partial<Group & LOD>;
    const isNeutral = !isLOD && !(isGroup && object.renderOrder !== 0);
    for (const child of children) this.#gather(child, mayBatch && isNeutral);
  }

  #batchFor(mesh: SharingMesh): Batch | undefined {
    const { givenGeometry: geometry, material } = mesh;
    if (!geometry || Array.isArray(material) || !isPlainMesh(mesh)) return undefined;
    const signature = signatureOf(material, pass);
    if (signature === undefined) return undefined;
    if (this.#latest?.signature === signature && this.#latest.takes(mesh)) return this.#latest;
    if (!isPlainGeometry(geometry)) return undefined;

    let byGeometry = this.#bySignature.get(signature);
    if (!byGeometry) this.#bySignature.set(signature, (byGeometry = new Map()));
    let alike = byGeometry.get(geometry);
    if (!alike) byGeometry.set(geometry, (alike = []));
    this.#latest = alike.find((batch) => batch.takes(mesh));
    if (!this.#latest) {
      alike.push((this.#latest = new Batch(signature, mesh)));
      this.#batches.add(this.#latest);
    }
    return this.#latest;
  }

  /** Comes after the render, so that a shader passes from an old batch to its successor. */
  #sweep(): void {
    this.#latest = undefined;
    for (const batch of this.#batches) {
      const { length } = batch.members;
      batch.standDown();
      if (length < MIN_MEMBERS) batch.dispose();
      if (length > 0) continue;
      this.#batches.delete(batch);
      const byGeometry = this.#bySignature.get(batch.signature)!;
      const alike = byGeometry.get(batch.geometry)!;
      alike.splice(alike.indexOf(batch), 1);
      if (alike.length === 0) byGeometry.delete(batch.geometry);
      if (byGeometry.size === 0) this.#bySignature.delete(batch.signature);
    }
  }
}

/** Makes a renderer batch our scenes, whoever calls it. Returns the undo. */
export function batchRenders(renderer: WebGLRenderer): () => void {
  const { render } = renderer;
  renderer.render = (scene, camera) =>
    onlyReading(() => {
      const plainly = () => render.call(renderer, scene, camera);
      const batcher = batchers.get(scene);
      if (batcher) batcher.around(plainly);
      else plainly();
    });
  return () => (renderer.render = render);
}
