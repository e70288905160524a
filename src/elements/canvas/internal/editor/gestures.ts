import { moved, stretched, turnBetween, turnedAndScaled } from '../../../../core/canvas/edits.js';
import { invertPoint, transformPoint } from '../../../../core/matrix.js';
import type { Position } from '../../../../core/path/segment.js';
import type { NodeSprite } from '../node-sprite.js';
import { Change } from './change.js';
import type { SelectionFrame } from './selection-frame.js';

/** A drag, or the like of one for a key press. Positions are on the canvas. */
export interface Gesture {
  readonly changes: readonly Change[];
  move(to: Position, withShift: boolean): void;
}

/** A handle takes no side below this many px, so that it can still be found. */
const MIN_SIDE = 4;
const SNAP_DEGREES = 15;

const changesOf = (sprites: readonly NodeSprite[]) => sprites.map((sprite) => new Change(sprite));

export function moving(sprites: readonly NodeSprite[], from: Position): Gesture {
  const changes = changesOf(sprites);
  const move = (to: Position) => {
    for (const change of changes) change.to(moved(change.start, change.group, from, to));
  };
  return { changes, move };
}

/** Turns about the frame's centre. Shift snaps the angle. */
export function turning(frame: SelectionFrame, from: Position): Gesture {
  const changes = changesOf(frame.sprites);
  const pivot = frame.at(0, 0);
  function move(to: Position, snaps: boolean): void {
    for (const change of changes) {
      const { start, group } = change;
      const base = changes.length === 1 ? start.rotate : 0;
      let degrees = turnBetween(group, pivot, from, to);
      if (snaps) degrees = Math.round((base + degrees) / SNAP_DEGREES) * SNAP_DEGREES - base;
      change.to(turnedAndScaled(start, group, pivot, degrees));
    }
  }
  return { changes, move };
}

/** Scales away from the opposite handle. A corner keeps the proportions, unless Shift is held. */
export function scaling(
  frame: SelectionFrame,
  from: Position,
  across: number,
  down: number,
): Gesture {
  const changes = changesOf(frame.sprites);
  const [handle, anchor] = [frame.local(across, down), frame.local(-across, -down)];
  const [grip, pivot] = [frame.at(across, down), frame.at(-across, -down)];
  const { sides } = frame;
  const atLeast = (factor: number, side: number) => Math.max(factor, Math.min(1, MIN_SIDE / side));

  function move(pointer: Position, isFree: boolean): void {
    const to = { x: grip.x + pointer.x - from.x, y: grip.y + pointer.y - from.y };
    const [dx, dy] = [grip.x - pivot.x, grip.y - pivot.y];
    const along = ((to.x - pivot.x) * dx + (to.y - pivot.y) * dy) / (dx * dx + dy * dy);
    const even = atLeast(along, Math.min(...sides.filter(Boolean)));
    if (changes.length > 1) {
      for (const change of changes)
        change.to(turnedAndScaled(change.start, change.group, pivot, 0, even));
      return;
    }
    const local = invertPoint(frame.matrix, to);
    const [wide, tall] = (['x', 'y'] as const).map((axis, index) => {
      if (across && down && !isFree) return even;
      const reach = handle[axis] - anchor[axis];
      return reach ? atLeast((local[axis] - anchor[axis]) / reach, sides[index]) : 1;
    });
    changes[0].to(stretched(changes[0].start, anchor, wide, tall));
  }
  return { changes, move };
}

/** Moves the first or the second end of a line. */
export function movingEnd(
  { sprites, matrix, ends }: SelectionFrame,
  from: Position,
  end: number,
): Gesture {
  const changes = changesOf(sprites);
  const grip = transformPoint(matrix, { x: ends![2 * end], y: ends![2 * end + 1] });
  function move(to: Position): void {
    const { x, y } = invertPoint(matrix, { x: grip.x + to.x - from.x, y: grip.y + to.y - from.y });
    changes[0].toPoints(ends!.toSpliced(2 * end, 2, x, y));
  }
  return { changes, move };
}

/** Turns clockwise on screen and scales, about the frame's centre, in one step. */
export function transformOnce(frame: SelectionFrame, degrees: number, factor: number): Change[] {
  const changes = changesOf(frame.sprites);
  if (factor < 1 && Math.max(...frame.sides) < MIN_SIDE) return [];
  for (const change of changes) {
    const [a, b, c, d] = change.group;
    const turn = degrees * Math.sign(a * d - b * c);
    change.to(turnedAndScaled(change.start, change.group, frame.at(0, 0), turn, factor));
  }
  return changes;
}
