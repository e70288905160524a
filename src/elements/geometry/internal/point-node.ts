import { type Figure, isPoint, type Point } from '../../../core/geometry/figures.js';
import type { Anchor } from '../../../core/geometry/labels.js';
import { niceStep, numeral } from '../../../core/geometry/ticks.js';
import { clamp, roundTo } from '../../../core/geometry/vectors.js';
import { shows, toScreen, type View } from '../../../core/geometry/view.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { setAttributes, svgElement } from '../../base/dom/elements.js';
import { GeoNode } from './geo-node.js';
import { Lengths } from './lengths.js';

const DISC = ['cx', 'cy', 'r'] as const;

/** A figure that is, or may be, a point. */
export abstract class GeoPointNode<Shape extends Figure = Point> extends GeoNode<Shape> {
  /** A point's radius in hundredths of the board's width. Without it, a size that suits the board. */
  @number({ min: 0, max: 100 }) size?: Live<number | undefined>;

  #disc?: Lengths<(typeof DISC)[number]>;
  #wasSpoken = false;
  /** What the attributes came to when it was last painted, so that a move reads none of them. */
  protected look: { size?: number; label?: string; isMovable?: boolean } = {};

  /** @internal */
  get isMovable(): boolean {
    return false;
  }

  /** The radius in px. @internal */
  radiusIn({ width }: View): number {
    const { size, isMovable } = this.look;
    if (size !== undefined) return (size * width) / 100;
    return clamp(width * 0.015, 4.5, 6) * (isMovable ? 1 : 0.7);
  }

  /** Its name and position, as finely as the screen shows it. @internal */
  describePoint({ x, y }: Point, { scaleX, scaleY }: View): string {
    const tell = (value: number, scale: number) =>
      numeral(roundTo(value, 10 ** Math.floor(Math.log10(niceStep(0.4 / scale)))));
    return `${this.look.label || this.inputs.name || 'Point'} (${tell(x, scaleX)}, ${tell(y, scaleY)})`;
  }

  protected override createMark(): SVGGraphicsElement {
    return svgElement('circle');
  }

  protected override drawFigure(figure: Shape, view: View): boolean {
    const { mark } = this;
    this.#describe(figure, view);
    if (!isPoint(figure) || !(mark instanceof SVGCircleElement))
      return super.drawFigure(figure, view);
    const [center, radius] = [toScreen(view, figure), this.radiusIn(view)];
    const isShown = shows(view, center, radius);
    if (isShown) (this.#disc ??= new Lengths(mark, DISC)).set(center.x, center.y, radius);
    return isShown;
  }

  protected override anchorFor(figure: Figure, view: View): Anchor | undefined {
    if (!isPoint(figure)) return super.anchorFor(figure, view);
    return { ...toScreen(view, figure), gap: this.radiusIn(view) + 4 };
  }

  protected override paint(element: SVGElement): void {
    super.paint(element);
    const { color, fill, size, label } = this.inputs;
    this.look = { size, label, isMovable: this.isMovable };
    // The ring of a point that drags takes the colour of its inside.
    if (this.look.isMovable && !color && fill) element.style.color = fill;
  }

  #describe(figure: Figure, view: View): void {
    const { isMovable, label } = this.look;
    const isSpoken = isPoint(figure) && (isMovable || Boolean(label));
    if (!isSpoken && !this.#wasSpoken) return;
    this.#wasSpoken = isSpoken;
    setAttributes(this.mark, {
      // Only the role of an application has screen readers pass the arrow keys on.
      role: isMovable ? 'application' : isSpoken ? 'img' : undefined,
      'aria-label': isSpoken ? this.describePoint(figure, view) : undefined,
    });
  }
}

export const isPointNode = (node: GeoNode): node is GeoPointNode => node instanceof GeoPointNode;
