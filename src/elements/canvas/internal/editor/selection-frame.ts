import { includeOutlines } from '../../../../core/canvas/sprite.js';
import { type Affine, identity, transformPoint } from '../../../../core/matrix.js';
import type { Position } from '../../../../core/path/segment.js';
import { type Box, emptyBox } from '../../../../core/picture/box.js';
import type { NodeSprite } from '../node-sprite.js';
import type { PointsNode } from '../points.js';

/** The box around some sprites: along its own sides for one, and upright for several. */
export class SelectionFrame {
  readonly box: Box = emptyBox();
  readonly matrix: Affine;
  /** The ends of a lone line of two points, in its own units. */
  readonly ends?: readonly number[];

  constructor(readonly sprites: readonly NodeSprite[]) {
    const [only] = sprites.length === 1 ? sprites : [];
    this.matrix = only ? [...only.matrix] : identity();
    for (const sprite of sprites)
      includeOutlines(this.box, sprite, only ? identity() : sprite.matrix);
    const points = only?.outline?.isLine ? (only.node as PointsNode).ownValues.points : undefined;
    if (points?.length === 4) this.ends = points;
  }

  get isEmpty(): boolean {
    const { x, y } = this.at(0, 0);
    return !Number.isFinite(x + y);
  }

  /** A point in its own units, from -1 at the left or top to 1 at the right or bottom. */
  local(across: number, down: number): Position {
    const { minX, minY, maxX, maxY } = this.box;
    return {
      x: minX + ((maxX - minX) * (across + 1)) / 2,
      y: minY + ((maxY - minY) * (down + 1)) / 2,
    };
  }

  /** The same point on the canvas. */
  at(across: number, down: number): Position {
    return transformPoint(this.matrix, this.local(across, down));
  }

  /** Its width and height on the canvas. */
  get sides(): [number, number] {
    const lengthOf = (a: Position, b: Position) => Math.hypot(a.x - b.x, a.y - b.y);
    return [lengthOf(this.at(-1, 0), this.at(1, 0)), lengthOf(this.at(0, -1), this.at(0, 1))];
  }
}
