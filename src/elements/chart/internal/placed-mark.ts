import type { Live } from '../../base/attributes/declaration.js';
import { measure, svgTransform } from './attributes.js';
import { ChartMark } from './chart-mark.js';
import { update } from './painted-node.js';

export const PLACEMENT = ['x', 'y', 'rotate', 'transform'];

export interface MarkPlacement {
  readonly x: number;
  readonly y: number;
  readonly rotate: number;
  readonly transform?: string;
}

/** A mark that is drawn around an origin of its own. */
export abstract class PlacedMark extends ChartMark {
  /** The x of its origin. */
  @measure({ default: 0 }) x?: Live<number>;
  /** The y of its origin. */
  @measure({ default: 0 }) y?: Live<number>;
  /** How far it is turned, in degrees clockwise. */
  @measure({ default: 0, angles: 'degrees' }) rotate?: Live<number>;
  /** An SVG transform, which acts on the result of `x`, `y` and `rotate`. */
  @svgTransform() transform?: Live<string | undefined>;

  /** `pivot` is what it turns about, as the rest of SVG's `rotate()`. */
  protected position(
    element: Element,
    { x, y, rotate, transform }: MarkPlacement,
    pivot = '',
  ): void {
    const steps = [
      transform,
      (x || y) && `translate(${x},${y})`,
      rotate && `rotate(${rotate}${pivot})`,
    ];
    const former = element.getAttribute('transform') ?? undefined;
    update(element, 'transform', steps.filter(Boolean).join(' ') || undefined, former);
  }
}
