import { type Figure, isPoint, type Point } from '../../../core/geometry/figures.js';
import type { Anchor } from '../../../core/geometry/labels.js';
import { niceStep, numeral } from '../../../core/geometry/ticks.js';
import { clamp, roundTo } from '../../../core/geometry/vectors.js';
import { shows, toScreen, type View } from '../../../core/geometry/view.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { isSvgTag, setAttributes, svgElement } from '../../base/dom/elements.js';
import type { ItemScope } from '../../base/repeat/datum-scope.js';
import type { Board } from './board.js';
import { FigureInstance } from './figure-instance.js';
import { GeoNode } from './geo-node.js';
import { Lengths } from './lengths.js';

const DISC = ['cx', 'cy', 'r'] as const;

/** An instance of a figure that is, or may be, a point. */
export class PointInstance extends FigureInstance {
  /** What the attributes came to when it was last painted, so that a move reads none of them. */
  style: { size?: number; isMovable?: boolean } = {};
  #wasSpoken = false;

  /** The radius in px. */
  radiusIn({ width }: View): number {
    const { size, isMovable } = this.style;
    if (size !== undefined) return (size * width) / 100;
    return clamp(width * 0.015, 4.5, 6) * (isMovable ? 1 : 0.7);
  }

  /** Its name and position, as finely as the screen shows it. */
  describe({ x, y }: Point, { scaleX, scaleY }: View): string {
    const tell = (value: number, scale: number) =>
      numeral(roundTo(value, 10 ** Math.floor(Math.log10(niceStep(0.4 / scale)))));
    const { name } = this.node.attributeStore.inputs<GeoNode>();
    return `${this.label?.text || name || 'Point'} (${tell(x, scaleX)}, ${tell(y, scaleY)})`;
  }

  /** Tells screen readers of a point that has a label or can be moved. */
  updateRole(figure: Figure, view: View): void {
    const { isMovable } = this.style;
    const isSpoken = isPoint(figure) && (isMovable || Boolean(this.label));
    if (!isSpoken && !this.#wasSpoken) return;
    this.#wasSpoken = isSpoken;
    setAttributes(this.mark, {
      // Only the role of an application has screen readers pass the arrow keys on.
      role: isMovable ? 'application' : isSpoken ? 'img' : undefined,
      'aria-label': isSpoken ? this.describe(figure, view) : undefined,
    });
  }
}

/** A figure that is, or may be, a point. */
export abstract class GeoPointNode<Shape extends Figure = Point> extends GeoNode<Shape> {
  /** A point's radius in hundredths of the board's width. Without it, a size that suits the board. */
  @number({ min: 0, max: 100 }) size?: Live<number | undefined>;

  /** @internal */
  declare instance?: PointInstance;

  /** Whether a person can move its own instance. @internal */
  get isMovable(): boolean {
    return false;
  }

  /** @internal */
  override createInstance(board: Board, item?: ItemScope): PointInstance {
    return new PointInstance(this, board, item);
  }

  /** @internal */
  override createMark(): SVGGraphicsElement {
    return svgElement('circle');
  }

  /** @internal */
  override drawFigure(figure: Figure, view: View, instance: PointInstance): boolean {
    const { mark } = instance;
    instance.updateRole(figure, view);
    if (!isPoint(figure) || !isSvgTag(mark, 'circle'))
      return super.drawFigure(figure, view, instance);
    const [center, radius] = [toScreen(view, figure), instance.radiusIn(view)];
    const isShown = shows(view, center, radius);
    if (isShown) (instance.lengths ??= new Lengths(mark, DISC)).set(center.x, center.y, radius);
    return isShown;
  }

  /** @internal */
  override applyStyle(instance: PointInstance): void {
    super.applyStyle(instance);
    const { color, fill, size } = this.inputs;
    // A move writes the element's properties, which every instance would follow.
    const isMovable = !instance.item && this.isMovable;
    instance.style = { size, isMovable };
    // The ring of a point that drags takes the colour of its inside.
    if (isMovable && !color && fill) instance.mark.style.color = fill;
  }

  protected override anchorFor(
    figure: Figure,
    view: View,
    instance: PointInstance,
  ): Anchor | undefined {
    if (!isPoint(figure)) return super.anchorFor(figure, view, instance);
    return { ...toScreen(view, figure), gap: instance.radiusIn(view) + 4 };
  }
}
