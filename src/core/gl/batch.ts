import { type BufferGeometry, Color, DynamicDrawUsage, InstancedBufferAttribute } from 'three';
import { InstancedMesh, type Material, type MeshBasicMaterial, Sphere } from 'three';
import { NOT_IN_SIGNATURE } from './material-signature.js';
import type { SharingMesh } from './sharing-mesh.js';

const WHITE = /* @__PURE__ */ new Color();

/** Meshes that differ only in transform and colour, and the one instanced mesh that draws them. */
export class Batch {
  readonly members: SharingMesh[] = [];
  /** Each member's place in the scene's order. */
  readonly ranks: number[] = [];
  readonly geometry: BufferGeometry;
  readonly castShadow: boolean;
  readonly receiveShadow: boolean;
  readonly layers: number;
  #mesh?: InstancedMesh;
  #material?: Material;

  constructor(
    readonly signature: string,
    first: SharingMesh,
  ) {
    this.geometry = first.geometry;
    this.castShadow = first.castShadow;
    this.receiveShadow = first.receiveShadow;
    this.layers = first.layers.mask;
  }

  takes(mesh: SharingMesh): boolean {
    return (
      mesh.givenGeometry === this.geometry &&
      mesh.castShadow === this.castShadow &&
      mesh.receiveShadow === this.receiveShadow &&
      mesh.layers.mask === this.layers
    );
  }

  /** Copies the members into the instanced mesh, and takes them off every layer. */
  standIn(): InstancedMesh {
    const { members } = this;
    const mesh = this.#meshFor(members.length, this.#materialLike(members[0].material as Material));
    const matrices = mesh.instanceMatrix.array;
    const colors = mesh.instanceColor!.array;
    for (let index = 0; index < members.length; index++) {
      const member = members[index];
      const { elements } = member.matrixWorld;
      for (let part = 0; part < 16; part++) matrices[index * 16 + part] = elements[part];
      ((member.material as MeshBasicMaterial).color ?? WHITE).toArray(colors, index * 3);
      member.layers.mask = 0;
    }
    mesh.count = members.length;
    mesh.instanceMatrix.needsUpdate = mesh.instanceColor!.needsUpdate = true;
    return mesh;
  }

  /** Gives the members their layers back, and forgets them. */
  standDown(): void {
    for (const member of this.members) member.layers.mask = this.layers;
    this.members.length = this.ranks.length = 0;
  }

  dispose(): void {
    this.#mesh?.dispose();
    this.#material?.dispose();
    this.#mesh = this.#material = undefined;
  }

  /** It borrows the parts of a member, who may have left by the next picture. */
  #materialLike(model: Material): Material {
    this.#material ??= new (model.constructor as typeof Material)();
    const parts = Object.entries(model).filter(([key]) => !NOT_IN_SIGNATURE.has(key));
    return Object.assign(this.#material, Object.fromEntries(parts));
  }

  #meshFor(count: number, material: Material): InstancedMesh {
    const capacity = this.#mesh?.instanceMatrix.count ?? 0;
    if (count <= capacity && count > capacity / 4) return this.#mesh!;
    this.#mesh?.dispose();
    const room = Math.ceil(count * 1.25);
    const attribute = (size: number) =>
      new InstancedBufferAttribute(new Float32Array(room * size), size).setUsage(DynamicDrawUsage);
    const { castShadow, receiveShadow } = this;
    this.#mesh = Object.assign(new InstancedMesh(this.geometry, material, 0), {
      instanceMatrix: attribute(16),
      instanceColor: attribute(3),
      // Bounds would have to be found anew for each picture.
      boundingSphere: new Sphere(),
      frustumCulled: false,
      castShadow,
      receiveShadow,
    });
    this.#mesh.layers.mask = this.layers;
    return this.#mesh;
  }
}
