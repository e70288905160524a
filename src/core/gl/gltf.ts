import type { AnimationClip, Light, Material, Mesh, Object3D, SkinnedMesh, Texture } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { lazy } from '../lazy.js';
import { materialsOf } from './graph.js';
import { load } from './load.js';
import { Player } from './player.js';
import { requireBlobWorkers, requireWebAssembly } from './policy.js';
import { Pool } from './pool.js';

const meshoptDecoder = lazy(() => import('three/addons/libs/meshopt_decoder.module.js'));
const dracoLoader = lazy(() => import('three/addons/loaders/DRACOLoader.js'));

/** One element's copy of a model. It has its own objects, bones and materials. */
export interface ModelCopy {
  readonly scene: Object3D;
  readonly clips: readonly AnimationClip[];
  readonly player: Player;
  dispose(): void;
}

/** The text of a glTF file, or of the JSON chunk of a GLB. */
function jsonOf(data: ArrayBuffer | string): string {
  if (typeof data === 'string') return data;
  const view = new DataView(data);
  const isBinary = data.byteLength > 20 && view.getUint32(0) === 0x676c5446;
  return new TextDecoder().decode(isBinary ? data.slice(20, 20 + view.getUint32(12, true)) : data);
}

/** Fetches a decoder only for a file that names it: each is large, and needs WebAssembly. */
class ModelLoader extends GLTFLoader {
  dracoPath?: string;

  override parse(
    data: ArrayBuffer | string,
    path: string,
    onLoad: (gltf: GLTF) => void,
    onError?: (error: ErrorEvent) => void,
  ): void {
    let draco: DRACOLoader | undefined;
    const parse = async () => {
      const json = jsonOf(data);
      if (!json.trimStart().startsWith('{')) throw new Error('it is not a glTF or GLB file');
      if (json.includes('_meshopt_compression"')) {
        await requireWebAssembly();
        const { MeshoptDecoder } = await meshoptDecoder.load();
        this.setMeshoptDecoder(MeshoptDecoder);
      }
      if (json.includes('"KHR_draco_mesh_compression"')) {
        if (!this.dracoPath)
          throw new Error(
            'it is compressed with Draco. Set draco-path to the folder of the decoder',
          );
        await Promise.all([requireWebAssembly(), requireBlobWorkers()]);
        const { DRACOLoader } = await dracoLoader.load();
        draco = new DRACOLoader().setDecoderPath(this.dracoPath.replace(/\/?$/, '/'));
        this.setDRACOLoader(draco);
      }
      return new Promise<GLTF>((resolve, reject) => super.parse(data, path, resolve, reject));
    };
    parse()
      .finally(() => draco?.dispose())
      .then(onLoad, onError);
  }
}

/** Geometries and textures stay in the cache, but leave the GPU with the last copy. */
const originals = new Pool<GLTF, GLTF>(({ scene }) =>
  scene.traverse((object) => {
    (object as Partial<Mesh>).geometry?.dispose();
    for (const part of materialsOf(object).flatMap(Object.values) as (Texture | null)[]) {
      if (part?.isTexture) part.dispose();
    }
  }),
);

function copyOf(gltf: GLTF): ModelCopy {
  const lease = originals.lease(gltf, () => gltf);
  const scene = clone(gltf.scene);
  const copies = new Map<Material, Material>();
  const own = (material: Material) =>
    copies.get(material) ?? copies.set(material, material.clone()).get(material)!;
  const parts: Partial<SkinnedMesh & Light>[] = [];
  scene.traverse((object) => {
    const mesh = object as Mesh;
    const { material } = mesh;
    if (material) mesh.material = Array.isArray(material) ? material.map(own) : own(material);
    parts.push(object as Partial<SkinnedMesh & Light>);
  });
  return {
    scene,
    clips: gltf.animations,
    player: new Player(scene),
    dispose() {
      scene.removeFromParent();
      for (const part of parts) {
        part.skeleton?.dispose();
        part.dispose?.();
      }
      for (const material of copies.values()) material.dispose();
      lease.release();
    },
  };
}

/** Loads a model, once. Resolves to the function that makes copies of it. */
export async function loadModel(
  url: string,
  dracoPath: string | undefined,
  onProgress: (event: ProgressEvent) => void,
): Promise<() => ModelCopy> {
  const configure = (loader: ModelLoader) => void (loader.dracoPath = dracoPath);
  const gltf = await load(ModelLoader, url, { configure, onProgress });
  if (!gltf.scene) throw new Error(`Could not load ${url}: it holds no scene.`);
  return () => copyOf(gltf);
}
