import { invertPoint } from '../matrix.js';
import type { Position } from '../path/segment.js';
import { isInView } from '../picture/box.js';
import { isInside, isPaintedAt } from '../picture/hit-test.js';
import type { Sprite } from './sprite.js';

/** Cells along each side of the index. */
const CELLS = 32;
/** A sprite over more cells than this is tried at every point, which bounds the index's size. */
const MAX_CELLS = 64;

/** Whether a sprite paints at that point of the canvas. The gaps of a dashed line count. */
export function isHit(sprite: Sprite, point: Position): boolean {
  const { bounds, style, outline } = sprite;
  const { x, y } = point;
  if (x < bounds.minX || x > bounds.maxX || y < bounds.minY || y > bounds.maxY) return false;
  if (style.paint.pointerEvents === 'none') return false;
  if (!isPaintedAt(outline!, style, invertPoint(sprite.matrix, point))) return false;
  const isOutside = (clip: Sprite) =>
    !isInside(clip.outline!, clip.style, invertPoint(clip.matrix, point));
  for (let group = sprite.parent; group; group = group.parent) {
    if (group.clips?.some(isOutside)) return false;
  }
  return true;
}

const cellOf = (place: number, side: number) =>
  Math.max(0, Math.min(CELLS - 1, Math.floor((place / side) * CELLS)));

/** Finds what is on top at a point of one picture. */
export class HitIndex<Item extends Sprite> {
  #cells?: number[][];
  readonly #large: number[] = [];
  #isAsked = false;

  constructor(
    private readonly sprites: readonly Item[],
    private readonly width: number,
    private readonly height: number,
  ) {}

  at(point: Position): Item | undefined {
    const { sprites, width, height } = this;
    if (!(point.x >= 0 && point.x <= width && point.y >= 0 && point.y <= height)) return undefined;
    // A moving picture is asked about once, and one look at everything is cheaper than an index.
    if (!this.#isAsked) {
      this.#isAsked = true;
      return sprites.findLast((sprite) => isHit(sprite, point));
    }
    this.#cells ??= this.#build();
    const near = this.#cells[cellOf(point.y, height) * CELLS + cellOf(point.x, width)] ?? [];
    const topOf = (list: number[]) => list.findLast((index) => isHit(sprites[index], point)) ?? -1;
    return sprites[Math.max(topOf(near), topOf(this.#large))];
  }

  #build(): number[][] {
    const { width, height } = this;
    const cells: number[][] = Array(CELLS * CELLS);
    this.sprites.forEach((sprite, index) => {
      if (!isInView(sprite.bounds, width, height)) return;
      const { minX, minY, maxX, maxY } = sprite.bounds;
      const [left, right] = [cellOf(minX, width), cellOf(maxX, width)];
      const [top, bottom] = [cellOf(minY, height), cellOf(maxY, height)];
      if ((right - left + 1) * (bottom - top + 1) > MAX_CELLS) return this.#large.push(index);
      for (let row = top; row <= bottom; row++)
        for (let column = left; column <= right; column++)
          (cells[row * CELLS + column] ??= []).push(index);
    });
    return cells;
  }
}
