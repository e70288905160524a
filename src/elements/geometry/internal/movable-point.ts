import { isConstantIn } from '../../../core/formula/formula.js';
import type { Figure, Point } from '../../../core/geometry/figures.js';
import { COORDINATES, type SavedPoint } from '../../../core/geometry/saved.js';
import { niceStep } from '../../../core/geometry/ticks.js';
import { clamp, roundTo } from '../../../core/geometry/vectors.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Declaration, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { setAttributes } from '../../base/dom/elements.js';
import type { Settable } from '../../base/tree/settable.js';
import { GeoPointNode, type PointInstance } from './point-node.js';
import { SettablePoint } from './settable-point.js';

type Coordinate = keyof SavedPoint;

/** An arrow key moves a point at least this many px. */
export const KEY_STEP = 4;

/**
 * A point that a person can move. A move writes its properties, and the author's values are kept to
 * return to.
 *
 * @fires shapley-input - A person is moving it. `detail` is `{name, value: {x, y}}`.
 * @fires shapley-change - A person has moved it. `detail` is `{name, value: {x, y}}`.
 */
export abstract class GeoMovablePoint extends GeoPointNode {
  /** Keeps people from moving it. */
  @boolean() fixed?: Live<boolean>;
  /** The step that it moves in, in place of the board's. 0 is none. */
  @number({ min: 0 }) snap?: Live<number | undefined>;

  #place: SavedPoint = {};
  readonly #authored: Partial<Record<Coordinate, unknown>> = {};
  #isMoving = false;

  /** @internal */
  override get isMovable(): boolean {
    const isFree = COORDINATES.some((coordinate) => this.isFree(coordinate));
    return isFree && !this.hostElement?.isDisabled;
  }

  /** The coordinates that a person has set. @internal */
  get place(): SavedPoint {
    return this.#place;
  }

  /** @internal */
  set place(wanted: SavedPoint) {
    const properties = this as Partial<Record<Coordinate, unknown>>;
    const place: SavedPoint = {};
    this.#isMoving = true;
    for (const key of COORDINATES) {
      const wasMoved = key in this.#place;
      if (wanted[key] !== undefined && this.isFree(key)) {
        if (!wasMoved) this.#authored[key] = properties[key];
        properties[key] = place[key] = wanted[key];
      } else if (wasMoved) properties[key] = this.#authored[key];
    }
    this.#isMoving = false;
    this.#place = place;
    this.hostElement?.moves.changed.bump();
  }

  /** What `board.value` holds for it. @internal */
  get savedPlace(): SavedPoint {
    return this.#place;
  }

  /** @internal */
  get settable(): Settable {
    const parts = COORDINATES.filter((coordinate) => coordinate in this);
    return new SettablePoint(this, parts, (coordinate) => this.isFree(coordinate));
  }

  /** Takes those coordinates, as far as it can have them, in view or not. @internal */
  abstract jumpTo(wanted: SavedPoint): void;

  /** Goes as near to `target` as it can. @internal */
  abstract dragTo(target: Point): void;

  /** Takes the steps of an arrow key, with y up. @internal */
  abstract stepBy(steps: Point): void;

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (this.#isMoving || !(declaration.property in this.#place)) return;
    // What the page writes wins. A glider's position would overrule a new x, so it goes too.
    const rest = { ...this.#place };
    delete rest[declaration.property as Coordinate];
    this.#place = rest;
    this.place = { ...rest, position: undefined };
    this.hostElement?.submitValue();
  }

  protected abstract isFree(coordinate: Coordinate): boolean;

  /** Whether a coordinate is computed from something that can change. */
  protected follows(coordinate: Coordinate): boolean {
    const { evaluate, formula } = this.attributeStore.stateOf(coordinate) ?? {};
    return evaluate !== undefined && !(formula && isConstantIn(formula, this.formulaScope));
  }

  protected get snapStep(): number | undefined {
    return (this.inputs.snap ?? this.hostElement!.snapStep) || undefined;
  }

  /** The nearest place in view that is on a step. Without one, it drops digits that no eye can see. */
  protected snapped({ x, y }: Point): Point {
    const { left, right, bottom, top, scaleX, scaleY } = this.view;
    const fit = (value: number, low: number, high: number, scale: number) => {
      const step = Math.max(this.snapStep ?? niceStep(0.01 / scale), 1e-9 / scale);
      const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
      return roundTo(clamp(value, first * step, last * step), step);
    };
    return { x: fit(x, left, right, scaleX), y: fit(y, bottom, top, scaleY) };
  }

  /** Where it is once its own motion is over. @internal */
  computeAtRest(): Point | undefined {
    return this.instance?.computeAtRest() as Point | undefined;
  }

  /** @internal */
  override partFor(_figure: Figure, { style }: PointInstance): string {
    return style.isMovable ? 'point movable' : 'point';
  }

  /** @internal */
  override applyStyle(instance: PointInstance): void {
    super.applyStyle(instance);
    const { isMovable } = instance.style;
    setAttributes(instance.mark, {
      tabindex: isMovable ? 0 : undefined,
      'aria-roledescription': isMovable ? 'movable point' : undefined,
    });
  }
}

export const isMovablePoint = (node: Element): node is GeoMovablePoint => 'dragTo' in node;
