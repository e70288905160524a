import type { Point } from '../../../core/geometry/figures.js';
import type { SavedPoint } from '../../../core/geometry/saved.js';
import { niceStep } from '../../../core/geometry/ticks.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GeoMovablePoint, KEY_STEP } from '../internal/movable-point.js';

/** A point. A coordinate that is a constant is free to drag; one that is a formula is not. */
@tag('geo-point')
export class GeoPoint extends GeoMovablePoint {
  /** The x coordinate. It reads back what was written or dragged. */
  @number({ default: 0, mayNotExist: true }) x?: Live<number>;
  /** The y coordinate, which grows upward. It reads back what was written or dragged. */
  @number({ default: 0, mayNotExist: true }) y?: Live<number>;

  /** @internal */
  jumpTo(wanted: SavedPoint): void {
    const { x, y } = this.computeAtRest() ?? {};
    const place = { x, y, ...wanted };
    if (place.x !== x || place.y !== y) this.place = place;
  }

  /** @internal */
  dragTo(target: Point): void {
    this.place = this.snapped(target);
  }

  /** @internal */
  stepBy(steps: Point): void {
    const axis = steps.x ? 'x' : 'y';
    const step = this.snapStep ?? niceStep(KEY_STEP / this.view[steps.x ? 'scaleX' : 'scaleY']);
    const from = this.computeAtRest();
    if (!from) return;
    const { x, y } = from;
    const target = this.snapped({ x: x + steps.x * step, y: y + steps.y * step });
    if (this.isFree(axis) && target[axis] !== from[axis])
      this.place = { x, y, [axis]: target[axis] };
  }

  protected isFree(coordinate: keyof SavedPoint): boolean {
    return coordinate !== 'position' && !this.inputs.fixed && !this.follows(coordinate);
  }

  protected construct(): Point {
    const { x, y } = this.inputs;
    return { x, y };
  }
}
