import { mat2d, vec2 } from 'gl-matrix';
import type { Position } from './path/segment.js';

/** A 2D transform, as gl-matrix, a canvas and SVG take it. A plain array keeps it in doubles. */
export type Affine = [a: number, b: number, c: number, d: number, e: number, f: number];

export const identity = (): Affine => [1, 0, 0, 1, 0, 0];

export const translationMatrix = (x: number, y: number) =>
  mat2d.fromTranslation(identity(), [x, y]) as Affine;

export const affineOf = ({
  a,
  b,
  c,
  d,
  e,
  f,
}: Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>): Affine => [a, b, c, d, e, f];

export function transformPoint(matrix: Affine, { x, y }: Position): Position {
  const point = vec2.transformMat2d([0, 0], [x, y], matrix);
  return { x: point[0], y: point[1] };
}

/** The point that `matrix` takes to this one. It is NaN if the matrix has no inverse. */
export function invertPoint(matrix: Affine, point: Position): Position {
  const inverse = mat2d.invert(identity(), matrix) as Affine | null;
  return inverse ? transformPoint(inverse, point) : { x: NaN, y: NaN };
}

/** How much longer a matrix makes lengths, on average. */
export const magnification = (matrix: Affine): number =>
  Math.sqrt(Math.abs(mat2d.determinant(matrix)));
