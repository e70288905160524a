import { mat4, vec3 } from 'gl-matrix';
import { DEGREE } from '../../path/segment.js';

export type Triple = ArrayLike<number>;

/** The view matrix of an eye that faces a target. Like all here, it is a gl-matrix `mat4`. */
export function lookAtMatrix(
  eye: Triple,
  target: Triple = [0, 0, 0],
  up: Triple = [0, 1, 0],
): Float32Array {
  const [from, to, top] = [eye, target, up].map((point): vec3 => [point[0], point[1], point[2]]);
  if (!Number.isFinite(vec3.length(from) + vec3.length(to) + vec3.length(top)))
    throw new RangeError('lookAtMatrix: give three finite numbers for each point.');
  // In doubles, and as three.js does where the eye is at the target or looks along `up`.
  const back = vec3.subtract([0, 0, 0], from, to);
  if (vec3.length(back) === 0) back[2] = 1;
  vec3.normalize(back, back);
  if (vec3.length(vec3.cross([0, 0, 0], top, back)) === 0)
    back[Math.abs(top[2]) === 1 ? 0 : 2] += 1e-4;
  const turn = mat4.lookAt(new Array(16).fill(0), [0, 0, 0], vec3.negate(back, back), top);
  return new Float32Array(mat4.translate(turn, turn, vec3.negate(from, from)));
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
  return mat4.perspective(new Float32Array(16), fov * DEGREE, aspect, near, far) as Float32Array;
}
