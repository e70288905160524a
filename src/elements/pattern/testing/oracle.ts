import { getShape } from '../../../core/shapes/index.js';
import { Picture } from '../../../testing/index.js';

const ROWS = { square: [1, 0], diagonal: [0.5, 0.5], triangular: [Math.sqrt(3) / 2, 0.5] };

/** Paints a pattern shape by shape on a canvas, with none of the family's own code. */
export function paintOneByOne(options) {
  const { width, height, shape, size, spacing, layout = 'square', rotate = 0, ratio = 1 } = options;
  const { rows = spacing * ROWS[layout][0], stagger = spacing * ROWS[layout][1] } = options;
  const outline = getShape(shape);
  const fit = new DOMMatrix().scale(size, size / outline.aspectRatio).translate(-0.5, -0.5);
  const canvas = new OffscreenCanvas(width * ratio, height * ratio);
  const context = canvas.getContext('2d');
  context.scale(ratio, ratio);
  Object.assign(context, { fillStyle: options.fill ?? 'black', miterLimit: 4 });
  Object.assign(context, { strokeStyle: options.stroke, lineWidth: options.strokeWidth });
  for (let row = -12; row * rows < height + 2 * size; row++) {
    const left = spacing / 2 + ((row * stagger) % spacing) - 12 * spacing;
    for (let x = left; x < width + 2 * size; x += spacing) {
      const path = new Path2D();
      const place = new DOMMatrix().translate(x, spacing / 2 + row * rows).rotate(rotate);
      path.addPath(new Path2D(outline.toString()), place.multiply(fit));
      context.fill(path);
      if (options.stroke) context.stroke(path);
    }
  }
  return Picture.of(canvas, 'white');
}

/** The markup of that same pattern. */
export function markupOf(options, extra = '') {
  const { width, height, shape, size, spacing, layout, rotate, rows, stagger } = options;
  const attributes = Object.entries({
    shape,
    spacing,
    layout,
    rotate,
    stagger,
    'element-width': size,
    'spacing-between-rows': rows,
    'element-color': options.fill,
    stroke: options.stroke,
    'stroke-width': options.strokeWidth,
  }).flatMap(([name, value]) => (value === undefined ? [] : `${name}="${value}"`));
  return `<shape-pattern ${extra} ${attributes.join(' ')} style="width: ${width}px; height: ${height}px"></shape-pattern>`;
}
