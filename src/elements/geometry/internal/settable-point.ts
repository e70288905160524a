import { toNumber } from '../../../core/formula/values.js';
import { FARTHEST, type Point } from '../../../core/geometry/figures.js';
import type { SavedPoint } from '../../../core/geometry/saved.js';
import { describe } from '../../../core/text.js';
import type { Edit, Settable } from '../../base/tree/settable.js';
import type { GeoMovablePoint } from './movable-point.js';
import { announce, isSamePlace, speak } from './move-events.js';

type Coordinate = keyof SavedPoint;

function toCoordinate(value: unknown): number {
  const number = toNumber(value);
  if (Math.abs(number) <= FARTHEST) return number;
  throw new RangeError('A coordinate must be a finite number, within ±1e15.');
}

function toPoint(value: unknown): Point {
  const isPair = Array.isArray(value) && value.length === 2;
  const { x, y } = isPair ? { x: value[0], y: value[1] } : Object(value);
  if (x === undefined || y === undefined)
    throw new TypeError(`Expected a point, not ${describe(value)}. Give one like (1, 2).`);
  return { x: toCoordinate(x), y: toCoordinate(y) };
}

/** A point as a button sets it. That counts as a person's move, but is neither snapped nor kept in view. */
export class SettablePoint implements Settable {
  constructor(
    private readonly point: GeoMovablePoint,
    private readonly parts: readonly Coordinate[],
    private readonly isFree: (coordinate: Coordinate) => boolean,
  ) {}

  get valueAtRest(): unknown {
    return this.point.attributeStore.hasMotion || this.point.hostElement?.attributeStore.hasMotion
      ? this.point.computeAtRest()
      : this.point.formulaValue;
  }

  refusal(part?: string): string | undefined {
    if (part && !this.parts.includes(part as Coordinate))
      return `It has no "${part}" to set. Set its ${this.parts.join(' or ')}.`;
    if (this.point.attributeStore.inputs<GeoMovablePoint>().fixed)
      return 'It is fixed. Take that attribute away.';
    const wanted = (part ? [part] : ['x', 'y']) as Coordinate[];
    const bound = wanted.find((coordinate) => !this.isFree(coordinate));
    return bound && `Its ${bound} comes from a formula. Set what that formula reads.`;
  }

  edit(): Edit {
    const { point } = this;
    const before = point.place;
    return {
      set: (value, part) => point.jumpTo(part ? { [part]: toCoordinate(value) } : toPoint(value)),
      rollBack: () => {
        point.place = before;
        point.hostElement?.submitValue();
      },
      commit: () => {
        if (isSamePlace(before, point.place)) return;
        point.hostElement?.moves.record(point, before);
        speak(point);
        announce(point, 'shapley-input');
        announce(point, 'shapley-change');
      },
    };
  }
}
