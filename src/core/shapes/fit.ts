import { checkNumber } from '../path/limits.js';
import { roundCorners, type CornerRadius } from '../path/round.js';
import type { Path } from '../path/segment.js';
import { rotationMatrix, transformPath } from '../path/transform.js';
import { outlineOf, type Outline } from './outline.js';

export interface Placement {
  /** The centre. */
  x: number;
  y: number;
  width: number;
  /** Defaults to what the outline's ratio gives. */
  height?: number;
  /** Degrees, clockwise about the centre. */
  rotate?: number;
  /** In output units: corners are rounded after stretching, so they stay circular. */
  cornerRadius?: CornerRadius;
}

/** Stretches an outline over a box, rounds its corners, and turns it. */
export function placeOutline(outline: Outline, placement: Placement): Path {
  const { x, y, width, height = width / outline.aspectRatio } = placement;
  const { rotate = 0, cornerRadius = 0 } = placement;
  for (const [name, value] of Object.entries({ x, y, width, height, rotate })) {
    checkNumber(name, value);
  }
  const stretched = transformPath(outline.path, [width, 0, 0, height, -width / 2, -height / 2]);
  return transformPath(roundCorners(stretched, cornerRadius), rotationMatrix(rotate, x, y));
}

/** Turns an outline at its natural ratio, and fits the result to the unit box again. */
export function rotateOutline(outline: Outline, degrees: number): Outline {
  if (degrees % 360 === 0) return outline;
  return outlineOf(placeOutline(outline, { x: 0, y: 0, width: 1, rotate: degrees }));
}
