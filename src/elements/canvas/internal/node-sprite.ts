import { Sprite } from '../../../core/canvas/sprite.js';
import type { RecordScope } from '../../../core/formula/scope.js';
import type { Position } from '../../../core/path/segment.js';
import type { ArtNode } from './art-node.js';

/** What a repeat makes for one datum. */
export interface Copy {
  readonly scope: RecordScope<{ datum: unknown; index: number; data: readonly unknown[] }>;
  readonly stamps: WeakMap<ArtNode, Stamp>;
}

/** What a stamp is to a person, beyond its picture. */
export interface Role {
  readonly label?: string;
  /** Text that a screen reader reads out. */
  readonly text?: string;
  readonly drag: boolean;
  readonly select: boolean;
  readonly selected: boolean;
}

/** A node's sprite. In a repeat, a node has one for each datum. */
export class Stamp extends Sprite {
  role?: Role;
  /** A repeat's own copies. */
  copies?: Copy[];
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

/** The stamp and the groups around it, nearest first. */
export function lineOf(stamp: Stamp | undefined): Stamp[] {
  const line = [];
  for (; stamp?.parent; stamp = stamp.parent) line.push(stamp);
  return line;
}

/** The parts of a stamp, each of which is worked out anew only when what it reads has changed. */
export const PLACE = 1;
export const BEARING = 2;
export const LOOK = 4;
export const FORM = 8;
export const ROLE = 16;
export const EVERYTHING = 31;
