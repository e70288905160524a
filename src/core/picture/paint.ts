import type { Gradient } from './gradient.js';

/** A CSS colour, `none`, or a gradient. */
export type FillPaint = string | Gradient;

/** How a shape is painted. What is left out has SVG's default, but the fill is `currentColor`. */
export interface Paint {
  readonly fill?: FillPaint;
  readonly fillOpacity?: number;
  readonly fillRule?: CanvasFillRule;
  readonly stroke?: FillPaint;
  readonly strokeWidth?: number;
  readonly strokeOpacity?: number;
  readonly strokeDasharray?: readonly number[];
  readonly strokeDashoffset?: number;
  readonly strokeLinecap?: CanvasLineCap;
  readonly strokeLinejoin?: CanvasLineJoin;
  readonly strokeMiterlimit?: number;
  /** Fades the fill and the stroke as one. */
  readonly opacity?: number;
  readonly shadowColor?: string;
  readonly shadowBlur?: number;
  readonly shadowOffset?: readonly number[];
  readonly pointerEvents?: 'auto' | 'none';
  readonly hitStrokeWidth?: number;
}

/** Gives colours that may depend on the page a fixed form. */
export interface Palette {
  css(color: string): string;
  rgba(color: string): readonly [number, number, number, number];
}

/** SVG's default, so that an export has the same corners. */
const MITER_LIMIT = 4;

export interface Shadow {
  readonly color: string;
  readonly blur: number;
  readonly x: number;
  readonly y: number;
}

/** A paint with its defaults filled in. A fill or a stroke of `none` is `undefined`. */
export class ResolvedPaint {
  readonly fill?: FillPaint;
  readonly stroke?: FillPaint;
  readonly strokeWidth: number;
  readonly shadow?: Shadow;
  /** How far outside its outline a shape may be painted or hit. */
  readonly reach: number;

  /** A line has no inside, so its `fill` colours the stroke. */
  constructor(
    readonly paint: Paint,
    readonly isLine?: boolean,
  ) {
    const { fill = 'currentColor', stroke = isLine ? fill : 'none', strokeWidth = 1 } = paint;
    const { shadowColor, shadowBlur, shadowOffset, hitStrokeWidth = 0 } = paint;
    this.fill = isLine || fill === 'none' ? undefined : fill;
    this.stroke = stroke === 'none' || strokeWidth === 0 ? undefined : stroke;
    this.strokeWidth = strokeWidth;
    this.reach = (Math.max(this.stroke ? strokeWidth : 0, hitStrokeWidth) * MITER_LIMIT) / 2;
    const [x, y] = shadowOffset ?? [0, 0];
    this.shadow =
      (shadowBlur || x || y) && shadowColor !== 'none'
        ? { color: shadowColor ?? '#0006', blur: shadowBlur ?? 0, x, y }
        : undefined;
  }
}

export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export function setLine(context: Context2D, { paint, strokeWidth }: ResolvedPaint): void {
  context.lineWidth = strokeWidth;
  context.miterLimit = paint.strokeMiterlimit ?? MITER_LIMIT;
  context.lineCap = paint.strokeLinecap ?? 'butt';
  context.lineJoin = paint.strokeLinejoin ?? 'miter';
}

let scratch: Context2D | undefined;

/** A context for asking the browser about paths and text. Nothing is drawn on it. */
export const scratchContext = (): Context2D =>
  (scratch ??= new OffscreenCanvas(1, 1).getContext('2d')!);
