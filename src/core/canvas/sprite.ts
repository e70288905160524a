import { mat2d } from 'gl-matrix';
import { type Affine, identity, magnification } from '../matrix.js';
import { DEGREE } from '../path/segment.js';
import { type Box, emptyBox, includeBox, transformBox } from '../picture/box.js';
import type { DrawnOutline } from '../picture/outline.js';
import { type Paint, ResolvedPaint } from '../picture/paint.js';

const PLAIN = new ResolvedPaint({});
const OFFSET: [number, number] = [0.5, 0.5];

/** An outline or a group in a scene. Once laid out it is a display item, so a frame makes no list. */
export class Sprite {
  x = 0;
  y = 0;
  /** Degrees, clockwise. */
  rotate = 0;
  scaleX = 1;
  scaleY = 1;
  opacity = 1;
  isHidden = false;
  /** It is not painted. Its outline clips the group that it is in. */
  isClip = false;
  paint: Paint = PLAIN.paint;
  outline: DrawnOutline | undefined = undefined;
  parent: this | undefined = undefined;
  children: this[] | undefined = undefined;

  // The rest is worked out by `layOut`.

  /** From its own units to those of the canvas. */
  readonly matrix = identity();
  /** A box on the canvas that holds all that it paints. */
  readonly bounds = emptyBox();
  style = PLAIN;
  alpha = 1;
  clips: this[] | undefined = undefined;
  #ownPaint = PLAIN.paint;
  #outerPaint = PLAIN.paint;

  /** Sets `out` to `outer`, then moved, turned and scaled as this sprite is. */
  placeIn(out: Affine, outer: Affine): Affine {
    OFFSET[0] = this.x;
    OFFSET[1] = this.y;
    mat2d.translate(out, outer, OFFSET);
    if (this.rotate) mat2d.rotate(out, out, this.rotate * DEGREE);
    if (this.scaleX !== 1 || this.scaleY !== 1) mat2d.scale(out, out, [this.scaleX, this.scaleY]);
    return out;
  }

  /** Places all that is in this group, and adds what can be seen and hit to `shown`, in paint order. */
  layOut(shown: this[]): void {
    emptyBox(this.bounds);
    this.clips = undefined;
    for (const child of this.children!) {
      const { matrix, bounds, outline } = child;
      child.placeIn(matrix, this.matrix);
      emptyBox(bounds);
      if (child.isHidden) continue;
      child.alpha = this.alpha * child.opacity;
      child.#inherit(this.style.paint);
      if (child.children) child.layOut(shown);
      else if (outline && child.isClip) (this.clips ??= []).push(child);
      else if (outline) {
        child.#measure(outline);
        shown.push(child);
      }
      includeBox(this.bounds, bounds);
    }
  }

  #inherit(outer: Paint): void {
    const isLine = this.outline?.isLine;
    if (this.paint === this.#ownPaint && outer === this.#outerPaint && isLine === this.style.isLine)
      return;
    this.#ownPaint = this.paint;
    this.#outerPaint = outer;
    this.style = new ResolvedPaint(
      outer === PLAIN.paint ? this.paint : { ...outer, ...this.paint },
      isLine,
    );
  }

  #measure({ box, overhang = 0 }: DrawnOutline): void {
    const { bounds, matrix, style } = this;
    transformBox(bounds, box, matrix, style.reach + overhang);
    if (style.shadow) {
      const { blur, x, y } = style.shadow;
      const spread = (1.5 * blur + Math.hypot(x, y)) * magnification(matrix);
      transformBox(bounds, bounds, identity(), spread);
    }
    // Scales that multiply past what a number holds leave nothing to paint.
    if (!Number.isFinite(bounds.minX + bounds.minY + bounds.maxX + bounds.maxY)) emptyBox(bounds);
  }
}

/** Widens `box` to hold the outlines of a sprite, or of all that shows in a group, under `matrix`. */
export function includeOutlines(box: Box, sprite: Sprite, matrix: Affine): Box {
  if (sprite.outline) includeBox(box, transformBox(emptyBox(), sprite.outline.box, matrix));
  for (const child of sprite.clips ?? sprite.children ?? [])
    if (!child.isHidden) includeOutlines(box, child, child.placeIn(identity(), matrix));
  return box;
}
