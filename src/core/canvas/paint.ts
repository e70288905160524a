import { type Affine, identity, magnification } from './box.js';
import type { DrawnOutline } from './form.js';
import { fixedStops } from './gradient.js';
import { type Context2D, type FillPaint, type Palette, setLine, type Style } from './look.js';
import { isInView, type Sprite } from './sprite.js';

const IDENTITY = identity();

/** Paints a scene that is laid out, in CSS px under the context's scale. */
export function paintScene(
  context: Context2D,
  root: Sprite,
  { width, height }: { width: number; height: number },
  palette: Palette,
): void {
  const { a: across, d: down } = context.getTransform();
  // What the context was last told. Telling it again costs more than painting a small circle.
  let told: {
    matrix?: Affine;
    fill?: FillPaint;
    stroke?: FillPaint;
    line?: Style;
    alpha?: number;
  } = {};

  function place(m: Affine): void {
    if (m === told.matrix) return;
    told.matrix = m;
    // prettier-ignore
    context.setTransform(m[0] * across, m[1] * down, m[2] * across, m[3] * down, m[4] * across, m[5] * down);
  }

  function fade(alpha: number): void {
    if (alpha !== told.alpha) context.globalAlpha = told.alpha = alpha;
  }

  function inkFor(ink: FillPaint, outline: DrawnOutline): string | CanvasGradient {
    if (typeof ink === 'string') return palette.css(ink);
    const [x, y, third, fourth] = ink.span(outline.box);
    const gradient =
      fourth === undefined
        ? context.createRadialGradient(x, y, 0, x, y, third)
        : context.createLinearGradient(x, y, third, fourth);
    for (const stop of fixedStops(ink, palette)) gradient.addColorStop(...stop);
    return gradient;
  }

  function paintForm({ matrix, style, alpha }: Sprite, outline: DrawnOutline): void {
    const { fill, stroke, shadow, look } = style;
    const hasGradient = typeof fill === 'object' || typeof stroke === 'object';
    const isOnlyMoved = matrix[0] === 1 && matrix[3] === 1 && !matrix[1] && !matrix[2];
    const isDisc = outline.radius !== undefined && isOnlyMoved && !hasGradient;
    place(isDisc ? IDENTITY : matrix);
    if (isDisc) {
      context.beginPath();
      context.arc(matrix[4], matrix[5], outline.radius, 0, 2 * Math.PI);
    }
    if (shadow) {
      const scale = magnification(matrix) * across;
      context.shadowColor = palette.css(shadow.color);
      context.shadowBlur = shadow.blur * scale;
      context.shadowOffsetX = shadow.x * scale;
      context.shadowOffsetY = shadow.y * scale;
    }
    if (fill) {
      fade(alpha * (look.fillOpacity ?? 1));
      if (hasGradient || fill !== told.fill)
        context.fillStyle = inkFor((told.fill = fill), outline);
      if (isDisc) context.fill();
      else outline.fill(context, look.fillRule);
      if (shadow) context.shadowColor = 'transparent';
    }
    if (stroke) {
      fade(alpha * (look.strokeOpacity ?? 1));
      if (hasGradient || stroke !== told.stroke)
        context.strokeStyle = inkFor((told.stroke = stroke), outline);
      if (style !== told.line) {
        setLine(context, (told.line = style));
        context.setLineDash(look.strokeDasharray ?? []);
        context.lineDashOffset = look.strokeDashoffset ?? 0;
      }
      if (isDisc) {
        context.closePath();
        context.stroke();
      } else outline.stroke(context);
    }
    if (shadow) context.shadowColor = 'transparent';
  }

  function paint(sprite: Sprite): void {
    if (!sprite.alpha || !isInView(sprite, width, height)) return;
    const { children, clips } = sprite;
    if (!children) return paintForm(sprite, sprite.outline!);
    if (clips) context.save();
    for (const { matrix, outline, style } of clips ?? []) {
      place(matrix);
      context.clip(outline!.path, style.look.fillRule);
    }
    for (const child of children) paint(child);
    if (!clips) return;
    context.restore();
    told = {};
  }

  context.save();
  paint(root);
  context.restore();
}
