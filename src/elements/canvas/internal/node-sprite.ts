import { Sprite } from '../../../core/canvas/sprite.js';
import type { Position } from '../../../core/path/segment.js';
import type { DataRepeat, RepeatItem } from '../../base/repeat/data-repeat.js';
import type { ArtNode } from './art-node.js';

/** What a repeat makes for one datum: a sprite for each node in it. */
export type Copy = RepeatItem<WeakMap<ArtNode, NodeSprite>>;

/** How people can interact with a sprite, and what a screen reader says of it. */
export interface Role {
  readonly label?: string;
  /** Text that a screen reader reads out. */
  readonly text?: string;
  readonly drag: boolean;
  readonly select: boolean;
  readonly selected: boolean;
}

/** A node's sprite. In a repeat, a node has one for each datum. */
export class NodeSprite extends Sprite {
  role?: Role;
  /** Set on the sprite of a repeat. */
  repeat?: DataRepeat<WeakMap<ArtNode, NodeSprite>>;
  /** Where a person has dragged a copy to, since it has no properties of its own to hold that. */
  dropped?: Position;
  /** The number of the latest arrangement that had it. */
  arrangement = -1;

  constructor(
    readonly node: ArtNode,
    readonly copy?: Copy,
  ) {
    super();
  }
}

/** The sprite and the groups around it, nearest first. */
export function withAncestors(sprite: NodeSprite | undefined): NodeSprite[] {
  const line = [];
  for (; sprite?.parent; sprite = sprite.parent) line.push(sprite);
  return line;
}

/** The parts of a sprite, each of which is worked out anew only when what it reads has changed. */
export const POSITION = 1;
export const TRANSFORM = 2;
export const PAINT = 4;
export const OUTLINE = 8;
export const ROLE = 16;
export const EVERYTHING = 31;
