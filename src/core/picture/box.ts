import type { Affine } from '../matrix.js';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const centredBox = (width: number, height: number): Box => ({
  minX: -width / 2,
  minY: -height / 2,
  maxX: width / 2,
  maxY: height / 2,
});

/** Makes it a box that holds nothing and meets nothing. */
export function emptyBox(box = {} as Box): Box {
  box.minX = box.minY = Infinity;
  box.maxX = box.maxY = -Infinity;
  return box;
}

export function includeBox(box: Box, other: Box): Box {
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

export const isInView = ({ minX, minY, maxX, maxY }: Box, width: number, height: number): boolean =>
  maxX >= 0 && minX <= width && maxY >= 0 && minY <= height;
