import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { measure } from '../attributes.js';
import { ChartMark } from '../chart-mark.js';
import type { Layer } from '../stage/layer.js';
import type { Stamp } from '../stage/stamp.js';

/**
 * Sets lengths as numbers, which spares printing and parsing them. The element hands out a new
 * object for a length if the last was let go, so the stamp keeps them.
 */
function lengthsOf(stamp: Stamp, names: readonly string[]): SVGLength[] {
  const element = stamp.element as unknown as Record<string, SVGAnimatedLength>;
  return (stamp.state ??= names.map((name) => element[name].baseVal)) as SVGLength[];
}

/** From this many marks on, the browser's work on each one's paint is worth sparing. */
const CROWD = 1000;

/** A mark that is one of SVG's own shapes, and so can come in great numbers. */
export abstract class PlainMark extends ChartMark {
  /** @internal */
  override prepare(layer: Layer): void {
    this.sharePaint(layer, layer.stamps.length >= CROWD);
  }
}

const CIRCLE = ['cx', 'cy', 'r'];
const LINE = ['x1', 'y1', 'x2', 'y2'];
const RECT = ['x', 'y', 'width', 'height', 'rx'];

/**
 * A circle.
 * @tag chart-circle
 */
export class ChartCircle extends PlainMark {
  /** The x of its centre. */
  @measure({ default: 0 }) cx?: Live<number>;
  /** The y of its centre. */
  @measure({ default: 0 }) cy?: Live<number>;
  /** Its radius. */
  @measure({ default: 4, min: 0 }) r?: Live<number>;

  protected get geometry(): string[] {
    return CIRCLE;
  }

  protected override get svgTag(): 'circle' {
    return 'circle';
  }

  protected form(stamp: Stamp, { cx, cy, r }: Inputs<this>, former: Partial<Inputs<this>>): void {
    const lengths = lengthsOf(stamp, CIRCLE);
    if (cx !== former.cx) lengths[0].value = cx;
    if (cy !== former.cy) lengths[1].value = cy;
    if (r !== former.r) lengths[2].value = r;
  }
}

/**
 * A straight line between two points.
 * @tag chart-line
 */
export class ChartLine extends PlainMark {
  /** The x of its start. */
  @measure({ default: 0 }) x1?: Live<number>;
  /** The y of its start. */
  @measure({ default: 0 }) y1?: Live<number>;
  /** The x of its end. */
  @measure({ default: 0 }) x2?: Live<number>;
  /** The y of its end. */
  @measure({ default: 0 }) y2?: Live<number>;

  protected get geometry(): string[] {
    return LINE;
  }

  protected override get svgTag(): 'line' {
    return 'line';
  }

  protected form(stamp: Stamp, values: Inputs<this>, former: Partial<Inputs<this>>): void {
    const lengths = lengthsOf(stamp, LINE);
    if (values.x1 !== former.x1) lengths[0].value = values.x1;
    if (values.y1 !== former.y1) lengths[1].value = values.y1;
    if (values.x2 !== former.x2) lengths[2].value = values.x2;
    if (values.y2 !== former.y2) lengths[3].value = values.y2;
  }
}

/**
 * A rectangle, or a bar. A negative width or height reaches left or up.
 * @tag chart-rect
 */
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

  protected get geometry(): string[] {
    return ['x', 'y', 'width', 'height', 'cornerRadius'];
  }

  protected override get svgTag(): 'rect' {
    return 'rect';
  }

  protected form(stamp: Stamp, values: Inputs<this>, former: Partial<Inputs<this>>): void {
    const { x, y, width, height, cornerRadius } = values;
    const lengths = lengthsOf(stamp, RECT);
    if (x !== former.x || width !== former.width) {
      lengths[0].value = Math.min(x, x + width);
      lengths[2].value = Math.abs(width);
    }
    if (y !== former.y || height !== former.height) {
      lengths[1].value = Math.min(y, y + height);
      lengths[3].value = Math.abs(height);
    }
    if (cornerRadius || former.cornerRadius)
      lengths[4].value = Math.min(cornerRadius, Math.abs(width) / 2, Math.abs(height) / 2);
  }
}
