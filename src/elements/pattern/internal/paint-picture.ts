import { type Bounds, pathBounds } from '../../../core/path/bounds.js';
import { parsePath } from '../../../core/path/parse.js';
import type { Area } from '../../../core/tiling/lattice.js';
import { miterReach } from './shape-style.js';
import { tileFor } from './marks.js';
import type { PatternLayer, Mark, Motif, Paint, PatternPicture } from './picture.js';

type Context = CanvasRenderingContext2D;

const MAX_TILE_SIDE = 8192;

function createContext(width: number, height: number): Context {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
}

/** Paints on a sheet of its own, and then lays that on `context`, as an SVG group does. */
function inGroup(
  context: Context,
  mode: GlobalCompositeOperation,
  paint: (sheet: Context) => void,
) {
  const sheet = createContext(context.canvas.width, context.canvas.height);
  sheet.setTransform(context.getTransform());
  paint(sheet);
  context.save();
  context.resetTransform();
  context.globalCompositeOperation = mode;
  context.drawImage(sheet.canvas, 0, 0);
  context.restore();
  // Some browsers hold a canvas's memory until it is shrunk.
  sheet.canvas.width = 0;
}

function fillAndStroke(context: Context, path: Path2D, paint: Paint, opacity: number): void {
  if (paint.fill !== 'none') {
    context.fillStyle = paint.fill;
    context.globalAlpha = opacity * (paint['fill-opacity'] ?? 1);
    context.fill(path, paint['fill-rule']);
  }
  if (!paint.stroke) return;
  context.strokeStyle = paint.stroke;
  context.globalAlpha = opacity * (paint['stroke-opacity'] ?? 1);
  context.lineWidth = paint['stroke-width']!;
  context.lineCap = paint['stroke-linecap'] ?? 'butt';
  context.lineJoin = paint['stroke-linejoin'] ?? 'miter';
  context.miterLimit = 4;
  context.setLineDash(paint['stroke-dasharray']?.split(' ').map(Number) ?? []);
  context.stroke(path);
}

/** Fades fill and stroke as one, on a sheet no larger than the shape, since there can be thousands. */
function paintFaded(
  context: Context,
  sheet: Context,
  path: Path2D,
  paint: Paint,
  box: Bounds,
): void {
  const matrix = context.getTransform();
  const reach = miterReach(paint);
  const corners = [box.minX - reach, box.maxX + reach].flatMap((x) =>
    [box.minY - reach, box.maxY + reach].map((y) => matrix.transformPoint({ x, y })),
  );
  const [[left, width], [top, height]] = (['x', 'y'] as const).map((axis) => {
    const values = corners.map((corner) => corner[axis]);
    const side = axis === 'x' ? context.canvas.width : context.canvas.height;
    const low = Math.max(0, Math.floor(Math.min(...values)));
    return [low, Math.min(side, Math.ceil(Math.max(...values))) - low];
  });
  if (width <= 0 || height <= 0) return;
  Object.assign(sheet.canvas, { width, height });
  sheet.setTransform(new DOMMatrix().translate(-left, -top).multiply(matrix));
  fillAndStroke(sheet, path, paint, 1);
  context.resetTransform();
  context.globalAlpha = paint.opacity!;
  context.drawImage(sheet.canvas, left, top);
}

function paintMarks(context: Context, marks: readonly Mark[]): void {
  const sheet = createContext(1, 1);
  for (const { d, paint, copies = [{ x: 0, y: 0 }] } of marks) {
    const { opacity = 1 } = paint;
    const path = new Path2D(d);
    const box = opacity < 1 && paint.stroke && paint.fill !== 'none' && pathBounds(parsePath(d));
    for (const { x, y } of copies) {
      context.save();
      context.translate(x, y);
      if (box) paintFaded(context, sheet, path, paint, box);
      else fillAndStroke(context, path, paint, opacity);
      context.restore();
    }
  }
}

function paintMotif(context: Context, motif: Motif, area: Area): void {
  const { a: scale } = context.getTransform();
  const { width, height, shift, mark } = tileFor(motif, area, scale);
  const [across, down] = [width, height].map((side) =>
    Math.min(MAX_TILE_SIDE, Math.ceil(side * scale - 1e-6) || 1),
  );
  const tile = createContext(across, down);
  const toPixels = new DOMMatrix()
    .scale(across / width, down / height)
    .multiply(new DOMMatrix([1, 0, -shift / height, 1, 0, 0]));
  tile.setTransform(toPixels);
  paintMarks(tile, [mark]);
  const pattern = context.createPattern(tile.canvas, 'repeat')!;
  pattern.setTransform(toPixels.inverse());
  context.fillStyle = pattern;
  context.fillRect(0, 0, area.width, area.height);
}

function paintLayer(context: Context, { area, motif, marks = [], isMosaic }: PatternLayer): void {
  if (motif) return paintMotif(context, motif, area!);
  if (area) {
    context.rect(0, 0, area.width, area.height);
    context.clip();
  }
  if (isMosaic) context.globalCompositeOperation = 'lighter';
  paintMarks(context, marks);
}

/** Paints a picture in CSS px. Loading its SVG would be shorter, but a strict policy forbids that. */
export function paintPicture(context: Context, picture: PatternPicture): void {
  const { size, view, backdrop, background, layers } = picture;
  const cover = (target: Context, color = 'transparent') => {
    target.fillStyle = color;
    target.fillRect(0, 0, size.width, size.height);
  };
  cover(context, backdrop);
  inGroup(context, 'source-over', (group) => {
    cover(group, background);
    group.transform(view.scale, 0, 0, view.scale, view.x, view.y);
    for (const layer of layers) {
      const mode = layer.blendMode === 'normal' ? 'source-over' : layer.blendMode;
      inGroup(group, mode, (sheet) => paintLayer(sheet, layer));
    }
  });
}
