import type { Position } from '../path/segment.js';

/** The numbers a, b, c, d, e and f of a 2D transform, as a canvas and SVG take them. */
export type Affine = [number, number, number, number, number, number];

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const identity = (): Affine => [1, 0, 0, 1, 0, 0];

export const apply = ([a, b, c, d, e, f]: Affine, { x, y }: Position): Position => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

/** The point that `matrix` takes to this one. It is not finite if the matrix presses all flat. */
export function unapply([a, b, c, d, e, f]: Affine, { x, y }: Position): Position {
  const area = a * d - b * c;
  return { x: (d * (x - e) - c * (y - f)) / area, y: (a * (y - f) - b * (x - e)) / area };
}

/** How much longer a matrix makes lengths, on average. */
export const magnification = ([a, b, c, d]: Affine): number => Math.sqrt(Math.abs(a * d - b * c));

export const centredBox = (width: number, height: number): Box => ({
  minX: -width / 2,
  minY: -height / 2,
  maxX: width / 2,
  maxY: height / 2,
});

/** Makes it a box that holds nothing and meets nothing. */
export function empty(box = {} as Box): Box {
  box.minX = box.minY = Infinity;
  box.maxX = box.maxY = -Infinity;
  return box;
}

export function include(box: Box, other: Box): Box {
  if (other.minX < box.minX) box.minX = other.minX;
  if (other.minY < box.minY) box.minY = other.minY;
  if (other.maxX > box.maxX) box.maxX = other.maxX;
  if (other.maxY > box.maxY) box.maxY = other.maxY;
  return box;
}

/** Sets `out` to the upright box around `box`, widened by `margin` and then transformed. */
export function transformBox(out: Box, box: Box, matrix: Affine, margin = 0): Box {
  const x = (box.minX + box.maxX) / 2;
  const y = (box.minY + box.maxY) / 2;
  const halfWidth = box.maxX - x + margin;
  const halfHeight = box.maxY - y + margin;
  const centreX = matrix[0] * x + matrix[2] * y + matrix[4];
  const centreY = matrix[1] * x + matrix[3] * y + matrix[5];
  const across = Math.abs(matrix[0]) * halfWidth + Math.abs(matrix[2]) * halfHeight;
  const down = Math.abs(matrix[1]) * halfWidth + Math.abs(matrix[3]) * halfHeight;
  out.minX = centreX - across;
  out.minY = centreY - down;
  out.maxX = centreX + across;
  out.maxY = centreY + down;
  return out;
}
