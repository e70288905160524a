import { BufferGeometry, type Intersection, type Material, Mesh, MeshBasicMaterial } from 'three';
import type { Raycaster } from 'three';
import { unseal } from './material-signature.js';

let isOnlyReading = false;

/** Runs work that reads the geometries and materials of meshes, and changes none of them. */
export function onlyReading<Result>(work: () => Result): Result {
  const outer = isOnlyReading;
  isOnlyReading = true;
  try {
    return work();
  } finally {
    isOnlyReading = outer;
  }
}

/** Whoever has given a mesh its parts. */
export interface Keeper {
  /** Gives the mesh a geometry of its own, if it has one that others have too. */
  unshareGeometry(): void;
}

/**
 * A mesh that notices when a script reaches for its geometry or its material. Until then the
 * geometry can be one that equal meshes share, and the material need not be watched for changes.
 */
export class SharingMesh extends Mesh {
  // The base constructor writes these two, before any private field would exist.
  declare givenGeometry: BufferGeometry | null;
  declare givenMaterial: Material | Material[] | null;
  keeper?: Keeper = undefined;
  noBatch = false;
  #defaultGeometry?: BufferGeometry;
  #defaultMaterial?: Material;

  static {
    Object.defineProperties(this.prototype, {
      geometry: {
        get(this: SharingMesh) {
          if (!isOnlyReading) this.keeper?.unshareGeometry();
          return this.givenGeometry ?? (this.#defaultGeometry ??= new BufferGeometry());
        },
        set(this: SharingMesh, geometry: BufferGeometry | null) {
          this.givenGeometry = geometry;
          this.updateMorphTargets();
        },
      },
      material: {
        get(this: SharingMesh) {
          const material = this.givenMaterial;
          if (!isOnlyReading && material) [material].flat().forEach(unseal);
          return material ?? (this.#defaultMaterial ??= new MeshBasicMaterial());
        },
        set(this: SharingMesh, material: Material | Material[] | null) {
          this.givenMaterial = material;
        },
      },
    });
  }

  constructor(geometry?: BufferGeometry | null, material?: Material | Material[] | null) {
    // Given null, three.js makes no defaults, which most meshes would throw away.
    super((geometry ?? null)!, (material ?? null)!);
  }

  override updateMorphTargets(): void {
    if (this.givenGeometry) onlyReading(() => super.updateMorphTargets());
  }

  override raycast(raycaster: Raycaster, hits: Intersection[]): void {
    onlyReading(() => super.raycast(raycaster, hits));
  }

  override dispose(): void {
    super.dispose();
    this.#defaultGeometry?.dispose();
    this.#defaultMaterial?.dispose();
  }
}
