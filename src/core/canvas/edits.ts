import { type Affine, identity, invertPoint, transformPoint } from '../matrix.js';
import { DEGREE, type Position } from '../path/segment.js';
import { Sprite } from './sprite.js';

/** Where a sprite is in its group. */
export interface Pose extends Position {
  readonly rotate: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

const matrixOf = (pose: Pose, outer = identity()): Affine =>
  Object.assign(new Sprite(), pose).placeIn(identity(), outer);

// In each of these, `group` takes the units of the sprite's group to those of the canvas.

/** Moved as far as it is on the canvas from `from` to `to`. */
export function moved(pose: Pose, group: Affine, from: Position, to: Position): Pose {
  const [start, end] = [invertPoint(group, from), invertPoint(group, to)];
  return { ...pose, x: pose.x + end.x - start.x, y: pose.y + end.y - start.y };
}

/** The degrees, in the group, of the turn about `pivot` from `from` to `to`, all on the canvas. */
export function turnBetween(group: Affine, pivot: Position, from: Position, to: Position): number {
  const [centre, start, end] = [pivot, from, to].map((point) => invertPoint(group, point));
  const angleOf = ({ x, y }: Position) => Math.atan2(y - centre.y, x - centre.x) / DEGREE;
  return angleOf(end) - angleOf(start);
}

/** Turned and scaled evenly about a point of the canvas. The angle ends within a half turn of 0. */
export function turnedAndScaled(
  pose: Pose,
  group: Affine,
  pivot: Position,
  degrees: number,
  factor = 1,
): Pose {
  const { x, y } = invertPoint(group, pivot);
  const swing = matrixOf({ x, y, rotate: degrees, scaleX: factor, scaleY: factor });
  const rotate = pose.rotate + degrees;
  return {
    ...transformPoint(swing, { x: pose.x - x, y: pose.y - y }),
    rotate: degrees ? rotate - 360 * Math.ceil(rotate / 360 - 0.5) : rotate,
    scaleX: pose.scaleX * factor,
    scaleY: pose.scaleY * factor,
  };
}

/** Stretched along its own sides, while `anchor`, in its own units, stays where it is. */
export function stretched(pose: Pose, anchor: Position, across: number, down: number): Pose {
  return {
    ...transformPoint(matrixOf(pose), { x: anchor.x * (1 - across), y: anchor.y * (1 - down) }),
    rotate: pose.rotate,
    scaleX: pose.scaleX * across,
    scaleY: pose.scaleY * down,
  };
}
