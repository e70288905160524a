import { mat2d } from 'gl-matrix';
import { DEGREE } from '../path/segment.js';
import {
  type Affine,
  type Box,
  empty,
  identity,
  include,
  magnification,
  transformBox,
} from './box.js';
import type { DrawnOutline } from './form.js';
import { type Look, Style } from './look.js';

const PLAIN = new Style({});

/** One thing in a scene: a form, or a group of other sprites. */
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
  look: Look = PLAIN.look;
  outline: DrawnOutline | undefined = undefined;
  parent: this | undefined = undefined;
  children: this[] | undefined = undefined;

  // The rest is worked out by `layOut`.

  /** From its own units to those of the canvas. */
  readonly matrix = identity();
  /** A box on the canvas that holds all that it paints. */
  readonly bounds = empty();
  style = PLAIN;
  alpha = 1;
  clips: this[] | undefined = undefined;
  #ownLook = PLAIN.look;
  #outerLook = PLAIN.look;

  /** Sets `out` to `outer`, then moved, turned and scaled as this sprite is. */
  transform(out: Affine, outer: Affine): Affine {
    out[0] = outer[0];
    out[1] = outer[1];
    out[2] = outer[2];
    out[3] = outer[3];
    out[4] = outer[0] * this.x + outer[2] * this.y + outer[4];
    out[5] = outer[1] * this.x + outer[3] * this.y + outer[5];
    if (this.rotate) mat2d.rotate(out, out, this.rotate * DEGREE);
    if (this.scaleX !== 1 || this.scaleY !== 1) mat2d.scale(out, out, [this.scaleX, this.scaleY]);
    return out;
  }

  /** Places all that is in this group, and adds what can be seen and hit to `shown`, in paint order. */
  layOut(shown: this[]): void {
    empty(this.bounds);
    this.clips = undefined;
    for (const child of this.children!) {
      const { matrix, bounds, outline } = child;
      child.transform(matrix, this.matrix);
      empty(bounds);
      if (child.isHidden) continue;
      child.alpha = this.alpha * child.opacity;
      child.#inherit(this.style.look);
      if (child.children) child.layOut(shown);
      else if (outline && child.isClip) (this.clips ??= []).push(child);
      else if (outline) {
        child.#measure(outline);
        shown.push(child);
      }
      include(this.bounds, bounds);
    }
  }

  #inherit(outer: Look): void {
    const isLine = this.outline?.isLine;
    if (this.look === this.#ownLook && outer === this.#outerLook && isLine === this.style.isLine)
      return;
    this.#ownLook = this.look;
    this.#outerLook = outer;
    this.style = new Style(outer === PLAIN.look ? this.look : { ...outer, ...this.look }, isLine);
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
    if (!Number.isFinite(bounds.minX + bounds.minY + bounds.maxX + bounds.maxY)) empty(bounds);
  }
}

export const isInView = ({ bounds }: Sprite, width: number, height: number): boolean =>
  bounds.maxX >= 0 && bounds.minX <= width && bounds.maxY >= 0 && bounds.minY <= height;

/** Widens `box` to hold the outlines of a sprite, or of all that shows in a group, under `matrix`. */
export function includeOutlines(box: Box, sprite: Sprite, matrix: Affine): Box {
  if (sprite.outline) include(box, transformBox(empty(), sprite.outline.box, matrix));
  for (const child of sprite.clips ?? sprite.children ?? [])
    if (!child.isHidden) includeOutlines(box, child, child.transform(identity(), matrix));
  return box;
}
