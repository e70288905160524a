import { toResult } from '../../../core/geometry/figures.js';
import type { SavedPoint } from '../../../core/geometry/saved.js';
import { ShapleyEvent } from '../../base/events/events.js';
import type { GeoMovablePoint } from './movable-point.js';

export const isSamePlace = (a: SavedPoint, b: SavedPoint): boolean =>
  a.x === b.x && a.y === b.y && a.position === b.position;

/** Tells the page that a person is moving a point, or has moved it. */
export function announce(point: GeoMovablePoint, type: 'shapley-input' | 'shapley-change'): void {
  const { name } = point.attributeStore.inputs<GeoMovablePoint>();
  const figure = point.computeAtRest();
  point.dispatchEvent(new ShapleyEvent(type, { name, value: figure && toResult(figure) }));
}

/** Tells a screen reader where a point is. */
export function speak(point: GeoMovablePoint): void {
  const [board, figure] = [point.hostElement, point.computeAtRest()];
  board?.announcer.say(figure ? point.instance!.describe(figure, board.currentView) : '');
}
