import type { Bounds } from './bounds.js';
import type { Path } from './segment.js';
import { transformPath } from './transform.js';

/** Whether `side` is nothing, or only rounding error beside `other`. */
const isFlat = (side: number, other: number) => side <= other * 1e-9 || side < 1e-100;

/** Width over height. A flat line or a point has no ratio of its own, and counts as square. */
export const ratioOf = ({ width, height }: Bounds): number =>
  isFlat(width, height) || isFlat(height, width) ? 1 : width / height;

/** Stretches a path so that `bounds` become 0..1. A direction with no extent is centred. */
export function toUnitBox(path: Path, { minX, minY, width, height }: Bounds): Path {
  const scaleX = isFlat(width, height) ? 0 : 1 / width;
  const scaleY = isFlat(height, width) ? 0 : 1 / height;
  const x = scaleX ? -minX * scaleX : 0.5;
  const y = scaleY ? -minY * scaleY : 0.5;
  return transformPath(path, [scaleX, 0, 0, scaleY, x, y]);
}
