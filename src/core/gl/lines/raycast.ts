import { type Intersection, type Mesh, type Raycaster, Vector2, Vector3, Vector4 } from 'three';
import { type MeshLineGeometry, STRIDE } from './geometry.js';
import type { MeshLineMaterial } from './material.js';

/**
 * The `raycast` for a mesh that is a thick line. It gives the nearest hit within the line's width,
 * whose `point` is on the line's middle and whose `uv.x` is the share of the length.
 */
export function raycast(this: Mesh, raycaster: Raycaster, hits: Intersection[]): void {
  const { joints, instanceCount } = this.geometry as MeshLineGeometry;
  const { lineWidth, sizeAttenuation, pictureHeight, visibility } = this
    .material as MeshLineMaterial;
  const { ray, camera } = raycaster;
  // A width in px has a size in the world only for a camera and a picture.
  if (!sizeAttenuation && !(camera && pictureHeight)) return;
  const [start, end, onRay, onLine] = Array.from({ length: 4 }, () => new Vector3());
  const clip = new Vector4();

  function unitsToWidth(): number {
    if (sizeAttenuation) return 1;
    const { matrixWorldInverse, projectionMatrix } = camera;
    clip
      .copy(onLine as Vector3 & Vector4)
      .applyMatrix4(matrixWorldInverse)
      .applyMatrix4(projectionMatrix);
    return (2 * clip.w) / Math.abs(projectionMatrix.elements[5] * pictureHeight);
  }

  let nearest: Intersection | undefined;
  end.fromArray(joints, STRIDE).applyMatrix4(this.matrixWorld);
  for (let index = 0; index < instanceCount; index++) {
    const at = (index + 1) * STRIDE;
    start.copy(end);
    end.fromArray(joints, at + STRIDE).applyMatrix4(this.matrixWorld);
    const miss = Math.sqrt(ray.distanceSqToSegment(start, end, onRay, onLine));
    const share = start.distanceTo(onLine) / (start.distanceTo(end) || 1);
    const between = (part: number) =>
      joints[at + part] * (1 - share) + joints[at + STRIDE + part] * share;
    const isShown = visibility > 0 && between(5) <= visibility + 1e-6;
    if (!isShown || !(miss <= (lineWidth * between(3) * unitsToWidth()) / 2)) continue;
    const distance = ray.origin.distanceTo(onRay);
    if (distance < raycaster.near || distance > (nearest?.distance ?? raycaster.far)) continue;
    nearest = {
      distance,
      point: onLine.clone(),
      object: this,
      index,
      uv: new Vector2(between(5), 0.5),
    };
  }
  if (nearest) hits.push(nearest);
}
