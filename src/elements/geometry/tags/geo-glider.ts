import { type Point, POSITION, toResult } from '../../../core/geometry/figures.js';
import { gliding, positionFor } from '../../../core/geometry/gliding.js';
import { COORDINATES, type SavedPoint } from '../../../core/geometry/saved.js';
import { niceStep } from '../../../core/geometry/ticks.js';
import type { Track } from '../../../core/geometry/track.js';
import { dot, minus, norm, roundTo } from '../../../core/geometry/vectors.js';
import { aspectOf, shows, toScreen } from '../../../core/geometry/view.js';
import type { Declaration, Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import type { FigureInstance } from '../internal/figure-instance.js';
import { GeoMovablePoint, KEY_STEP } from '../internal/movable-point.js';
import { type Reference, reference, resolvingIn, TRACK } from '../internal/references.js';
import { isSpeculating } from '../internal/speculation.js';

/** The change of position over which the speed along a track is measured. */
const PROBE = 1e-6;

/** The position nearest to a point. Given one coordinate, the nearest to `from` that has it. */
function positionWith(track: Track, wanted: SavedPoint, from?: Point): number | undefined {
  if (track.kind === 'graph' && wanted.y === undefined) return wanted.x;
  const { x, y } = from ?? { x: 0, y: 0 };
  let position = positionFor(track, { x, y, ...wanted });
  if (wanted.x !== undefined && wanted.y !== undefined) return position;
  const axis = wanted.x === undefined ? 'y' : 'x';
  const miss = (at: number) => (track.pointAt(at)?.[axis] ?? NaN) - wanted[axis]!;
  // Newton's method, for as long as it comes nearer.
  for (let round = 0; round < 60 && position !== undefined; round++) {
    const slope = (miss(position + PROBE) - miss(position - PROBE)) / (2 * PROBE);
    const start: number = position;
    position = [1, 0.5, 0.1, 0.01]
      .map((share) => start - (share * miss(start)) / slope)
      .find((next) => Math.abs(miss(next)) < Math.abs(miss(start)));
    if (position === undefined) return start;
  }
  return position;
}

/**
 * A point that slides along another figure, and keeps its position on it when that figure moves.
 */
@tag('geo-glider')
export class GeoGlider extends GeoMovablePoint {
  /** The line, segment, ray, circle, arc, polygon, graph or curve that it is on. */
  @reference(TRACK) on?: Reference<Track>;
  /** It starts at the place nearest to (x, y). On a graph, x is enough. */
  @number({ mayNotExist: true }) x?: Live<number | undefined>;
  /** It starts at the place nearest to (x, y). */
  @number({ mayNotExist: true }) y?: Live<number | undefined>;
  /** Where it is, in place of x and y: 0 to 1 on a segment, radians on a circle, sides passed on a polygon, x on a graph. */
  @number({ mayNotExist: true }) position?: Live<number | undefined>;

  #starts = new WeakMap<FigureInstance, Point & { position: number }>();
  #lastStep?: Point & { sense: number };

  /** @internal */
  get track(): Track | undefined {
    return resolvingIn(this.formulaScope, () => this.inputs.on);
  }

  /** Its track may have moved since it was dragged, so x and y are taken afresh. @internal */
  override get savedPlace(): SavedPoint {
    const point = 'position' in this.place && this.computeAtRest();
    return point ? { ...this.place, ...toResult(point) } : this.place;
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (declaration.property === 'on') this.#starts = new WeakMap();
  }

  /** @internal */
  jumpTo(wanted: SavedPoint): void {
    const [{ track }, from] = [this, this.computeAtRest()];
    const position = track && (wanted.position ?? positionWith(track, wanted, from));
    const point = track && gliding(track, position);
    if (!point) throw new RangeError('The figure that it is on has no such place. Give another.');
    if (point[POSITION] !== from?.[POSITION]) this.#moveTo(track, point);
  }

  /** @internal */
  dragTo(target: Point): void {
    const { track } = this;
    if (track) this.#glideTo(track, positionFor(track, this.snapped(target), aspectOf(this.view)));
  }

  /** @internal */
  stepBy(steps: Point): void {
    const [{ track, view, snapStep }, position] = [this, this.computeAtRest()?.[POSITION]];
    if (!track || position === undefined) return;
    const [before, after] = [-PROBE, PROBE].map((shift) =>
      toScreen(view, track.pointAt(position + shift) ?? this.figure!),
    );
    const ahead = minus(after, before);
    const along = dot({ x: steps.x, y: -steps.y }, ahead) / norm(ahead);
    // The same key keeps the same sense, or it could never take the point right round a circle.
    const last = this.#lastStep && dot(this.#lastStep, steps) > 0 ? this.#lastStep : undefined;
    const sense = last?.sense ?? Math.sign(Math.abs(along) > 0.01 ? along : steps.x + steps.y);
    this.#lastStep = { ...steps, sense };
    const step =
      track.kind === 'graph'
        ? (snapStep ?? niceStep(KEY_STEP / view.scaleX))
        : ((snapStep ? snapStep * view.scaleX : KEY_STEP) * 2 * PROBE) / norm(ahead);
    // A gap in a graph, such as the pole of 1/x, is stepped over.
    for (let count = norm(steps); count < 200; count++) {
      const next = position + sense * count * step;
      if (this.#glideTo(track, track.kind === 'graph' ? roundTo(next, step) : next)) return;
    }
  }

  protected isFree(): boolean {
    return !this.inputs.fixed && !COORDINATES.some((key) => this.follows(key));
  }

  protected construct({ on }: Inputs<this>, instance: FigureInstance): Point | undefined {
    return gliding(on, this.inputs.position ?? this.#startOn(on, instance));
  }

  #startOn(track: Track, instance: FigureInstance): number | undefined {
    const { x, y } = this.inputs;
    if (x === undefined && y === undefined) return 0;
    if (track.kind === 'graph' && x !== undefined) return x;
    const target = { x: x ?? 0, y: y ?? 0 };
    const isFormula = this.follows('x') || this.follows('y');
    const start = this.#starts.get(instance);
    if (!isFormula && start?.x === target.x && start.y === target.y) return start.position;
    const position = positionFor(track, target);
    if (position !== undefined && !isSpeculating())
      this.#starts.set(instance, { ...target, position });
    return position;
  }

  /** Returns false, and stays, if that position is not in view. */
  #glideTo(track: Track, position: number | undefined): boolean {
    const point = gliding(track, position);
    if (!point || !shows(this.view, toScreen(this.view, point))) return false;
    this.#moveTo(track, point);
    return true;
  }

  #moveTo(track: Track, point: Point): void {
    const [from, to] = track.domain;
    // A spring must take the short way past the place where a closed track starts over.
    const ahead =
      this.attributeStore.hasMotion && track.isClosed
        ? (this.inputs.position ?? from) - point[POSITION]!
        : 0;
    const laps = ahead && Math.round(ahead / (to - from)) * (to - from);
    this.place = { ...toResult(point), position: point[POSITION]! + laps };
  }
}
