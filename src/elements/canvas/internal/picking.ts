import { invertPoint } from '../../../core/matrix.js';
import type { Position } from '../../../core/path/segment.js';
import type { PointerTarget } from '../../base/interaction/node-events.js';
import type { ArtNode } from './art-node.js';
import type { NodeSprite } from './node-sprite.js';

/** Where a node was hit. `x` and `y` are CSS px from the top left of the canvas. */
export interface ArtHit extends Position {
  readonly node: ArtNode;
  /** The same point in the node's own units, before it was moved, turned and scaled. */
  readonly local: Position;
  /** Which copy it is, in a repeat. */
  readonly index?: number;
  readonly datum?: unknown;
}

export function pickedAt(
  { node, matrix, copy }: NodeSprite,
  { x, y }: Position,
): PointerTarget<ArtHit> {
  const { datum, index } = copy?.scope ?? {};
  return { node, datum, hit: { node, x, y, local: invertPoint(matrix, { x, y }), index, datum } };
}
