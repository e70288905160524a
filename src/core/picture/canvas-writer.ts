import { mat2d } from 'gl-matrix';
import { type Affine, affineOf, identity, magnification, translationMatrix } from '../matrix.js';
import { type Box, emptyBox, transformBox } from './box.js';
import {
  type DisplayGroup,
  type DisplayItem,
  type DisplayList,
  type DisplayShape,
  type DisplayTiling,
  isCulled,
  isGroup,
  isTiling,
  type Size,
  skewOf,
} from './display-list.js';
import { fixedStops } from './gradient.js';
import { BoxOutline, type DrawnOutline } from './outline.js';
import {
  type Context2D,
  type FillPaint,
  type Palette,
  type ResolvedPaint,
  setLine,
  type Shadow,
} from './paint.js';

const IDENTITY = identity();
const MAX_TILE_SIDE = 8192;
const combined = identity();

class CanvasWriter {
  /** What the context was last told. Telling it again costs more than painting a small circle. */
  #told: {
    matrix?: Affine;
    fill?: FillPaint;
    stroke?: FillPaint;
    line?: ResolvedPaint;
    alpha?: number;
  } = {};
  #offscreen?: OffscreenCanvasRenderingContext2D;

  constructor(
    private readonly context: Context2D,
    /** From the units of the items to pixels. */
    private base: Affine,
    private readonly size: Size,
    private readonly palette: Palette,
  ) {}

  write(item: DisplayItem): void {
    if (isCulled(item, this.size)) return;
    if (isGroup(item)) this.#group(item);
    else if (isTiling(item)) this.#tiling(item);
    else if (item.copies)
      for (const { x, y } of item.copies) this.#shape(item, translationMatrix(x, y));
    else this.#shape(item, item.matrix ?? IDENTITY);
  }

  #group(group: DisplayGroup): void {
    const { blendMode = 'normal', isIsolated } = group;
    if (blendMode === 'normal' && !isIsolated) return this.#children(group);
    const mode = blendMode === 'normal' ? 'source-over' : blendMode;
    this.#composite(new BoxOutline(this.context.canvas).box, mode, 1, (writer) =>
      writer.#children(group),
    );
  }

  #children({ children, transform, clips, viewport }: DisplayGroup): void {
    const { context, base } = this;
    if (!transform && !clips && !viewport) {
      for (const child of children) this.write(child);
      return;
    }
    context.save();
    if (transform) this.base = mat2d.multiply(identity(), base, transform) as Affine;
    this.#told = {};
    for (const { matrix = IDENTITY, outline, style } of clips ?? []) {
      this.#place(matrix);
      context.clip(outline.path, style.paint.fillRule);
    }
    if (viewport) {
      this.#place(IDENTITY);
      context.clip(new BoxOutline(viewport).path);
    }
    for (const child of children) this.write(child);
    context.restore();
    this.base = base;
    this.#told = {};
  }

  #tiling(tiling: DisplayTiling): void {
    const { context, base } = this;
    const { tile, area } = tiling;
    const [across, down] = [tile.width, tile.height].map((side) =>
      Math.min(MAX_TILE_SIDE, Math.ceil(side * base[0] - 1e-6) || 1),
    );
    const toPixels = mat2d.fromScaling(identity(), [
      across / tile.width,
      down / tile.height,
    ]) as Affine;
    mat2d.multiply(toPixels, toPixels, skewOf(tiling, -1));
    const block = new OffscreenCanvas(across, down);
    new CanvasWriter(block.getContext('2d')!, toPixels, this.size, this.palette).write(
      tiling.content,
    );
    const pattern = context.createPattern(block, 'repeat')!;
    pattern.setTransform(new DOMMatrix(toPixels).inverse());
    this.#place(IDENTITY);
    this.#fade(1);
    context.fillStyle = pattern;
    this.#told.fill = undefined;
    context.fillRect(0, 0, area.width, area.height);
  }

  #shape(shape: DisplayShape, matrix: Affine): void {
    const { outline, style, alpha = 1, isAdditive } = shape;
    const { opacity = 1 } = style.paint;
    if (opacity < 1 && style.fill && style.stroke) {
      // Where the stroke lies over the fill, the fill must not show through.
      const toPixels = mat2d.multiply(identity(), this.base, matrix) as Affine;
      const box = transformBox(emptyBox(), outline.box, toPixels, style.reach);
      return this.#composite(box, 'source-over', opacity, (writer) =>
        writer.#paint(outline, style, matrix, alpha),
      );
    }
    if (isAdditive) this.context.globalCompositeOperation = 'lighter';
    this.#paint(outline, style, matrix, alpha * opacity);
    if (isAdditive) this.context.globalCompositeOperation = 'source-over';
  }

  #paint(outline: DrawnOutline, style: ResolvedPaint, matrix: Affine, alpha: number): void {
    const { context } = this;
    const told = this.#told;
    const { fill, stroke, shadow, paint } = style;
    const hasGradient = typeof fill === 'object' || typeof stroke === 'object';
    const isOnlyMoved = matrix[0] === 1 && matrix[3] === 1 && !matrix[1] && !matrix[2];
    const isDisc = outline.radius !== undefined && isOnlyMoved && !hasGradient;
    this.#place(isDisc ? IDENTITY : matrix);
    if (isDisc) {
      context.beginPath();
      context.arc(matrix[4], matrix[5], outline.radius, 0, 2 * Math.PI);
    }
    if (shadow) this.#castShadow(shadow, magnification(matrix) * this.base[0]);
    if (fill) {
      this.#fade(alpha * (paint.fillOpacity ?? 1));
      if (hasGradient || fill !== told.fill)
        context.fillStyle = this.#styleOf((told.fill = fill), outline);
      if (isDisc) context.fill();
      else outline.fill(context, paint.fillRule);
      if (shadow) context.shadowColor = 'transparent';
    }
    if (stroke) {
      this.#fade(alpha * (paint.strokeOpacity ?? 1));
      if (hasGradient || stroke !== told.stroke)
        context.strokeStyle = this.#styleOf((told.stroke = stroke), outline);
      if (style !== told.line) {
        setLine(context, (told.line = style));
        context.setLineDash(paint.strokeDasharray ?? []);
        context.lineDashOffset = paint.strokeDashoffset ?? 0;
      }
      if (isDisc) {
        context.closePath();
        context.stroke();
      } else outline.stroke(context);
    }
    if (shadow) context.shadowColor = 'transparent';
  }

  /** Paints off screen, within a box of pixels, and lays the result on the canvas as one. */
  #composite(
    box: Box,
    mode: GlobalCompositeOperation,
    alpha: number,
    work: (writer: CanvasWriter) => void,
  ): void {
    const { context } = this;
    const [left, top] = [box.minX, box.minY].map((edge) => Math.max(0, Math.floor(edge)));
    const width = Math.min(context.canvas.width, Math.ceil(box.maxX)) - left;
    const height = Math.min(context.canvas.height, Math.ceil(box.maxY)) - top;
    if (!(width > 0 && height > 0)) return;
    const offscreen = (this.#offscreen ??= new OffscreenCanvas(1, 1).getContext('2d')!);
    Object.assign(offscreen.canvas, { width, height });
    const base = mat2d.multiply(identity(), translationMatrix(-left, -top), this.base) as Affine;
    work(new CanvasWriter(offscreen, base, this.size, this.palette));
    context.save();
    context.resetTransform();
    Object.assign(context, { globalCompositeOperation: mode, globalAlpha: alpha });
    context.drawImage(offscreen.canvas, left, top);
    context.restore();
    // Some browsers hold a canvas's memory until it is shrunk.
    offscreen.canvas.width = 0;
  }

  #place(matrix: Affine): void {
    if (matrix === this.#told.matrix) return;
    this.#told.matrix = matrix;
    const m = mat2d.multiply(combined, this.base, matrix);
    this.context.setTransform(m[0], m[1], m[2], m[3], m[4], m[5]);
  }

  #fade(alpha: number): void {
    if (alpha !== this.#told.alpha) this.context.globalAlpha = this.#told.alpha = alpha;
  }

  #castShadow({ color, blur, x, y }: Shadow, scale: number): void {
    const { context } = this;
    context.shadowColor = this.palette.css(color);
    context.shadowBlur = blur * scale;
    context.shadowOffsetX = x * scale;
    context.shadowOffsetY = y * scale;
  }

  #styleOf(paint: FillPaint, outline: DrawnOutline): string | CanvasGradient {
    if (typeof paint === 'string') return this.palette.css(paint);
    const [x, y, third, fourth] = paint.span(outline.box);
    const gradient =
      fourth === undefined
        ? this.context.createRadialGradient(x, y, 0, x, y, third)
        : this.context.createLinearGradient(x, y, third, fourth);
    for (const stop of fixedStops(paint, this.palette)) gradient.addColorStop(...stop);
    return gradient;
  }
}

/** Paints a display list, in CSS px under the context's transform. */
export function writeCanvas(
  context: Context2D,
  { size, items }: DisplayList,
  palette: Palette,
): void {
  const writer = new CanvasWriter(context, affineOf(context.getTransform()), size, palette);
  context.save();
  for (const item of items) writer.write(item);
  context.restore();
}
