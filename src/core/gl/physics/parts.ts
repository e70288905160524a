import { type BufferAttribute, type BufferGeometry, Matrix4, type Mesh } from 'three';
import type { Object3D, Vector3 } from 'three';
import { onlyReading } from '../sharing-mesh.js';

/** One mesh of a body, placed in the body's frame and at its scale. */
export interface ColliderPart {
  readonly geometry: BufferGeometry;
  readonly version: number;
  readonly matrix: Matrix4;
}

export function localMatrixOf(object: Object3D): Matrix4 {
  if (object.matrixAutoUpdate) object.updateMatrix();
  return object.matrix;
}

/** Equal but for rounding. */
export const isSameMatrix = ({ elements: a }: Matrix4, { elements: b }: Matrix4): boolean =>
  a.every((value, index) => Math.abs(value - b[index]) <= 1e-9 * (1 + Math.abs(value)));

export const areSameParts = (a: readonly ColliderPart[], b: readonly ColliderPart[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ geometry, version, matrix }, index) =>
      geometry === b[index].geometry &&
      version === b[index].version &&
      isSameMatrix(matrix, b[index].matrix),
  );

/** The meshes below `body` that have a size, but for those in or below what `isLeftOut`. */
export function partsOf(
  body: Object3D,
  scale: Vector3,
  isLeftOut: (object: Object3D) => boolean,
): ColliderPart[] {
  const parts: ColliderPart[] = [];
  function visit({ children }: Object3D, outer: Matrix4): void {
    for (const child of children) {
      if (isLeftOut(child)) continue;
      const matrix = outer.clone().multiply(localMatrixOf(child));
      const { isMesh, geometry } = child as Mesh;
      const position = isMesh && (geometry.attributes.position as BufferAttribute | undefined);
      if (position && position.count >= 3 && Math.abs(matrix.determinant()) > 0)
        parts.push({ geometry, version: position.version, matrix });
      visit(child, matrix);
    }
  }
  onlyReading(() => visit(body, new Matrix4().makeScale(scale.x, scale.y, scale.z)));
  return parts;
}
