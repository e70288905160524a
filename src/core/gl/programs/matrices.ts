import { Matrix4, PerspectiveCamera, Vector3 } from 'three';

export type Triple = ArrayLike<number>;

/** The view matrix of an eye that faces a target. Like all here, it is a gl-matrix `mat4`. */
export function lookAtMatrix(
  eye: Triple,
  target: Triple = [0, 0, 0],
  up: Triple = [0, 1, 0],
): Float32Array {
  const [from, to, top] = [eye, target, up].map((point) => new Vector3().fromArray(point));
  if (!Number.isFinite(from.length() + to.length() + top.length()))
    throw new RangeError('lookAtMatrix: give three finite numbers for each point.');
  return new Float32Array(new Matrix4().lookAt(from, to, top).setPosition(from).invert().elements);
}

/** A projection with perspective. `fov` is from top to bottom, in degrees. */
export function perspectiveMatrix(
  fov: number,
  aspect: number,
  near = 0.1,
  far = 1000,
): Float32Array {
  const isSound = fov > 0 && fov < 180 && aspect > 0 && near > 0 && far > near;
  if (!isSound || !Number.isFinite(aspect + far))
    throw new RangeError('perspectiveMatrix: give 0 < fov < 180, 0 < aspect and 0 < near < far.');
  return new Float32Array(new PerspectiveCamera(fov, aspect, near, far).projectionMatrix.elements);
}
