// Imported on first use. Naming the one export lets a bundler leave out the rest of the package.
export { MeshBVH } from 'three-mesh-bvh';
