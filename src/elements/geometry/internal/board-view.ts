import type { Interval, Point } from '../../../core/geometry/figures.js';
import { moveCamera } from '../../../core/geometry/move-camera.js';
import { clamp, plus } from '../../../core/geometry/vectors.js';
import { fitView, HOME, toPlane, type View } from '../../../core/geometry/view.js';
import type { Size } from '../../../core/picture/display-list.js';
import { Derived } from '../../../core/reactive/derived.js';
import { signal } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import { attribute, type Declaration, type Live } from '../../base/attributes/declaration.js';
import { type VectorLike, vectorType } from '../../base/attributes/vector.js';
import { SvgHost } from '../../base/element/svg-host.js';
import { type KeyedView, PanZoomGesture, pressViewKey } from '../../base/interaction/pan-zoom.js';
import type { GeoNode } from './geo-node.js';

/** What a board is computed for while it has no size. */
const USUAL_SIZE = { width: 400, height: 400 };
const USUAL_RANGE: Interval = [-10, 10];
const USUAL_VIEW = fitView(USUAL_RANGE, USUAL_RANGE, USUAL_SIZE);

/** What one key press does: a pan in px, or a zoom. */
const KEY_PAN = 20;
const KEY_ZOOM = 1.25;

const pairType = vectorType({ length: 2 });

function convert(value: unknown) {
  const pair = pairType.convert(value);
  if (!pair || pair[1] - pair[0] > 1e-9 * Math.max(Math.abs(pair[0]), 1e-3)) return pair;
  throw new RangeError('Give a lower number and then a clearly higher one, as in "-10 10".');
}

/** One range this many times the other is a flat line at one scale. A number line is less. */
const FLAT = 30;

const range = () => attribute({ ...pairType, convert }, { default: USUAL_RANGE });

const isSameView = (a: View, b: View) =>
  (Object.keys(a) as (keyof View)[]).every((key) => a[key] === b[key]);

/** The part of a board that decides what it shows of the plane. */
export abstract class BoardView extends SvgHost<GeoNode> {
  /** The least and the greatest x to show. */
  @range() xRange?: Live<Interval, VectorLike>;
  /** The least and the greatest y to show. y grows upward. */
  @range() yRange?: Live<Interval, VectorLike>;
  /** Fills the box with exactly the two ranges, so that x and y can differ in scale. */
  @boolean() stretch?: Live<boolean>;
  /** Lets people drag the background, and zoom by wheel, pinch or key. */
  @boolean() panZoom?: Live<boolean>;

  /** @internal */
  readonly camera = signal(HOME);

  /** @internal */
  readonly viewGesture = new PanZoomGesture(
    (from, to, factor) => this.#moveView(from, to, factor),
    (pixels) => Math.exp(-clamp(pixels, -200, 200) / 500),
  );

  readonly #view = signal<Derived<View> | undefined>(undefined);

  /** The edges of what is shown now, in the board's units. */
  get view(): Pick<View, 'left' | 'right' | 'bottom' | 'top'> {
    const { left, right, bottom, top } = this.currentView;
    return { left, right, bottom, top };
  }

  /** @internal */
  get currentView(): View {
    return this.#view.value?.value ?? USUAL_VIEW;
  }

  /** @internal */
  get canPan(): boolean {
    return this.inputs.panZoom;
  }

  /** Takes back all panning and zooming. */
  resetView(): void {
    this.camera.value = HOME;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#view.peek()?.dispose();
    this.#view.value = new Derived(
      () => 'the view',
      () => this.#fit(),
      isSameView,
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.peek()?.dispose();
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (/Range|panZoom/.test(declaration.property)) this.resetView();
  }

  /** Returns whether the key has moved the view. @internal */
  pressViewKey(event: KeyboardEvent): boolean {
    const { width, height } = this.currentView;
    const middle = { x: width / 2, y: height / 2 };
    const view: KeyedView = {
      step: (steps) => this.#moveView(plus(middle, steps, KEY_PAN), middle),
      zoom: (direction) => this.#moveView(middle, middle, KEY_ZOOM ** direction),
      reset: () => this.resetView(),
    };
    return this.canPan && pressViewKey(view, event);
  }

  protected override get extent(): Size {
    const { left, right, bottom, top } = this.currentView;
    return { width: right - left, height: top - bottom };
  }

  protected override toOwnUnits(position: Point): Point {
    return toPlane(this.currentView, position);
  }

  #moveView(from: Point, to: Point, factor?: number): void {
    this.camera.value = moveCamera(this.camera.peek(), this.currentView, from, to, factor);
  }

  #fit(): View {
    const [{ xRange, yRange, stretch }, size] = [this.inputs, this.surfaceSize];
    const store = this.attributeStore;
    const ratio = (xRange[1] - xRange[0]) / (yRange[1] - yRange[0]) / (size.width / size.height);
    const isFlat =
      Math.max(ratio, 1 / ratio) > FLAT &&
      store.isSet('xRange') &&
      store.isSet('yRange') &&
      !store.isSet('stretch');
    store.warn(
      'yRange',
      isFlat
        ? 'x and y share one scale, so one of the ranges is shown far wider. Add stretch.'
        : undefined,
    );

    return fitView(
      xRange,
      yRange,
      size.width > 0 && size.height > 0 ? size : USUAL_SIZE,
      stretch,
      this.camera.value,
    );
  }
}
