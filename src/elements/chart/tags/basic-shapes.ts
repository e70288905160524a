import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { setAttributes } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { measure } from '../internal/attributes.js';
import { ChartMark } from '../internal/chart-mark.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import type { MarkLayer } from '../internal/drawing/mark-layer.js';
import { update } from '../internal/painted-node.js';
import { locate, stepsFor } from '../internal/rounding.js';

/** From this many marks on, the browser's work on each one is worth sparing. */
const BULK = 1000;

/** A mark that is one of SVG's own shapes, and so can come in great numbers. */
export abstract class PlainMark extends ChartMark {
  /** @internal */
  override prepare(layer: MarkLayer): void {
    const isBulk = layer.items.length >= BULK;
    this.sharePaint(layer, isBulk);
    const steps = isBulk ? stepsFor(layer) : 0;
    if (steps === layer.steps) return;
    layer.steps = steps;
    for (const instance of layer.items)
      if (instance.shown) this.applyShape(instance, instance.shown as Inputs<this>, {});
  }
}

const CIRCLE = ['cx', 'cy', 'r'];
const LINE = ['x1', 'y1', 'x2', 'y2'] as const;

/** A circle. */
@tag('chart-circle')
export class ChartCircle extends PlainMark {
  /** The x of its centre. */
  @measure({ default: 0 }) cx?: Live<number>;
  /** The y of its centre. */
  @measure({ default: 0 }) cy?: Live<number>;
  /** Its radius. */
  @measure({ default: 4, min: 0 }) r?: Live<number>;

  protected readonly geometry = CIRCLE;
  protected override readonly svgTag = 'circle';

  protected applyShape(
    instance: MarkInstance,
    { cx, cy, r }: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void {
    if (cx !== former.cx) locate(instance, 'cx', cx);
    if (cy !== former.cy) locate(instance, 'cy', cy);
    update(instance.element, 'r', r, former.r);
  }
}

/** A straight line between two points. */
@tag('chart-line')
export class ChartLine extends PlainMark {
  /** The x of its start. */
  @measure({ default: 0 }) x1?: Live<number>;
  /** The y of its start. */
  @measure({ default: 0 }) y1?: Live<number>;
  /** The x of its end. */
  @measure({ default: 0 }) x2?: Live<number>;
  /** The y of its end. */
  @measure({ default: 0 }) y2?: Live<number>;

  protected readonly geometry = LINE;
  protected override readonly svgTag = 'line';

  protected override missingAttributes(): string | undefined {
    if (this.isAnySet(...LINE)) return undefined;
    return 'Set x1, y1, x2 and y2. For a line chart, write <chart-curve x y>, outside any <chart-collection>.';
  }

  protected applyShape(
    instance: MarkInstance,
    values: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void {
    for (const name of LINE)
      if (values[name] !== former[name]) locate(instance, name, values[name]);
  }
}

/** A rectangle, or a bar. A negative width or height reaches left or up. */
@tag('chart-rect')
export class ChartRect extends PlainMark {
  /** The x of its left side. */
  @measure({ default: 0 }) x?: Live<number>;
  /** The y of its top. */
  @measure({ default: 0 }) y?: Live<number>;
  /** Its width. */
  @measure({ default: 0 }) width?: Live<number>;
  /** Its height. */
  @measure({ default: 0 }) height?: Live<number>;
  /** The radius of its corners. */
  @measure({ default: 0, min: 0 }) cornerRadius?: Live<number>;

  /** @internal */
  override get lengths(): string[][] {
    return [['width'], ['height']];
  }

  protected readonly geometry = ['x', 'y', 'width', 'height', 'cornerRadius'];
  protected override readonly svgTag = 'rect';

  protected override missingAttributes(): string | undefined {
    const unset = ['width', 'height'].filter((side) => !this.isAnySet(side));
    return unset.length > 0 ? `Set ${unset.join(' and ')}.` : undefined;
  }

  protected applyShape(
    { element }: MarkInstance,
    values: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void {
    const { x, y, width, height, cornerRadius } = values;
    if (x !== former.x || width !== former.width)
      setAttributes(element, { x: Math.min(x, x + width), width: Math.abs(width) });
    if (y !== former.y || height !== former.height)
      setAttributes(element, { y: Math.min(y, y + height), height: Math.abs(height) });
    const rx = Math.min(cornerRadius, Math.abs(width) / 2, Math.abs(height) / 2);
    if (cornerRadius || former.cornerRadius) setAttributes(element, { rx: rx || undefined });
  }
}
