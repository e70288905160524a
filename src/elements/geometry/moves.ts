import { toResult } from '../../core/geometry/figures.js';
import { type Place, printSaved, type Saved } from '../../core/geometry/saved.js';
import { Revision } from '../../core/reactive/signals.js';
import { ShapleyEvent } from '../base/events.js';
import type { GeometryBoard } from './geometry-board.js';
import { type GeoMovablePoint, isMovablePoint } from './movable-point.js';

/** How many moves can be undone. */
export const MAX_UNDO = 1000;

interface Move {
  point: GeoMovablePoint;
  before: Place;
  after: Place;
}

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.x === b.x && a.y === b.y && a.position === b.position;

/** Tells the page that a person is moving a point, or has moved it. */
export function announce(point: GeoMovablePoint, type: 'shapley-input' | 'shapley-change'): void {
  const { name } = point.attributeStore.inputs<GeoMovablePoint>();
  const figure = point.computeAtRest();
  point.dispatchEvent(new ShapleyEvent(type, { name, value: figure && toResult(figure) }));
}

/** What people have moved on one board: as a value to save, and as steps to undo. */
export class Moves {
  readonly changed = new Revision();
  #done: Move[] = [];
  #undone: Move[] = [];
  /** Saved places whose points are not on the board, or not yet. */
  #waiting = new Map<string, Place>();

  constructor(private readonly board: GeometryBoard) {}

  get value(): string {
    this.changed.track();
    const places = new Map(this.#waiting);
    for (const [key, { savedPlace }] of this.#points()) {
      if (Object.keys(savedPlace).length > 0) places.set(key, savedPlace);
    }
    return printSaved(places);
  }

  /** Puts every point where `saved` has it, else where its author did, and forgets the steps. */
  load(saved: Saved = new Map()): void {
    [this.#done, this.#undone, this.#waiting] = [[], [], new Map(saved)];
    for (const [key, point] of this.#points()) {
      point.place = saved.get(key) ?? {};
      this.#waiting.delete(key);
    }
    this.changed.bump();
  }

  /** Hands their saved places to points that have arrived since. */
  serveLatecomers(): void {
    if (this.#waiting.size === 0) return;
    for (const [key, point] of this.#points()) {
      const place = this.#waiting.get(key);
      if (this.#waiting.delete(key)) point.place = place!;
    }
  }

  record(point: GeoMovablePoint, before: Place): void {
    if (this.#done.push({ point, before, after: point.place }) > MAX_UNDO) this.#done.shift();
    this.#undone = [];
  }

  canStep(isUndo: boolean): boolean {
    return (isUndo ? this.#done : this.#undone).some(this.#isOnBoard);
  }

  /** Undoes or redoes one move, and returns its point. */
  step(isUndo: boolean): GeoMovablePoint | undefined {
    [this.#done, this.#undone] = [this.#done, this.#undone].map((moves) =>
      moves.filter(this.#isOnBoard),
    );
    const [from, to] = isUndo ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const move = from.pop();
    if (!move) return undefined;
    to.push(move);
    move.point.place = isUndo ? move.before : move.after;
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
