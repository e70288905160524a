import { writeCanvas } from '../../../core/picture/canvas-writer.js';
import type { DisplayList, Size } from '../../../core/picture/display-list.js';
import type { Palette } from '../../../core/picture/paint.js';
import { FIXED_COLORS } from '../controllers/color-resolver.js';
import { readSvgItems } from './svg-reader.js';

/** Paints the picture of an export, in CSS px. Few pages export, so it is fetched on first use. */
export class Painter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    readonly size: Size,
  ) {}

  /** Image pixels to a CSS px. */
  get pixelRatio(): number {
    return this.context.getTransform().a;
  }

  paintList(list: DisplayList, palette: Palette = FIXED_COLORS): void {
    writeCanvas(this.context, list, palette);
  }

  paintSvg(svg: SVGSVGElement): void {
    this.paintList({ size: this.size, items: readSvgItems(svg) });
  }
}
