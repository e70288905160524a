import { printSaved, type Saved, type SavedPoint } from '../../../core/geometry/saved.js';
import { Revision } from '../../../core/reactive/signals.js';
import type { Board } from './board.js';
import { type GeoMovablePoint, isMovablePoint } from './movable-point.js';

/** How many moves can be undone. */
export const MAX_UNDO = 1000;

interface Move {
  point: GeoMovablePoint;
  before: SavedPoint;
  after: SavedPoint;
}

/** What people have moved on one board: as a value to save, and as steps to undo. */
export class Moves {
  readonly changed = new Revision();
  #done: Move[] = [];
  #undone: Move[] = [];
  /** Saved places whose points are not on the board, or not yet. */
  #waiting = new Map<string, SavedPoint>();

  constructor(private readonly board: Board) {}

  get value(): string {
    this.changed.track();
    const places = new Map(this.#waiting);
    for (const [key, { savedPlace }] of this.#points()) {
      if (Object.keys(savedPlace).length > 0) places.set(key, savedPlace);
    }
    return printSaved(places);
  }

  get canUndo(): boolean {
    return this.#done.some(this.#isOnBoard);
  }

  get canRedo(): boolean {
    return this.#undone.some(this.#isOnBoard);
  }

  /** Puts every point where `saved` has it, else where its author did, and forgets the steps. */
  load(saved?: Saved): void {
    [this.#done, this.#undone, this.#waiting] = [[], [], new Map(saved)];
    for (const point of this.#points().values()) point.place = {};
    this.restorePending();
    this.changed.bump();
  }

  /** Hands their saved places to the points that have arrived. */
  restorePending(): void {
    if (this.#waiting.size === 0) return;

    for (const [key, point] of this.#points()) {
      const place = this.#waiting.get(key);
      if (this.#waiting.delete(key)) point.place = place!;
    }
  }

  record(point: GeoMovablePoint, before: SavedPoint): void {
    if (this.#done.push({ point, before, after: point.place }) > MAX_UNDO) this.#done.shift();
    this.#undone = [];
    this.board.submitValue();
  }

  /** Returns the point that it has moved, if any. */
  undo(): GeoMovablePoint | undefined {
    return this.#step(this.#done, this.#undone, 'before');
  }

  redo(): GeoMovablePoint | undefined {
    return this.#step(this.#undone, this.#done, 'after');
  }

  #step(from: Move[], to: Move[], end: 'before' | 'after'): GeoMovablePoint | undefined {
    let move = from.pop();
    while (move && !this.#isOnBoard(move)) move = from.pop();
    if (!move) return undefined;
    to.push(move);
    move.point.place = move[end];
    this.board.submitValue();
    return move.point;
  }

  readonly #isOnBoard = ({ point }: Move) => point.hostElement === this.board;

  /** A point goes by its name; without one, by its turn among those that have none. */
  #points(): Map<string, GeoMovablePoint> {
    const points = new Map<string, GeoMovablePoint>();
    let unnamed = 0;
    for (const node of this.board.nodes) {
      if (!isMovablePoint(node)) continue;
      const { name } = node.attributeStore.inputs<GeoMovablePoint>();
      points.set(name && !points.has(name) ? name : `#${++unnamed}`, node);
    }
    return points;
  }
}
