import { sameItems } from '../../../core/lists.js';
import { pathBounds } from '../../../core/path/bounds.js';
import type { DrawnOutline } from '../../../core/picture/outline.js';
import { pathOutline } from '../../../core/picture/path-outline.js';
import { placeOutline } from '../../../core/shapes/fit.js';
import type { Outline, ShapeSource } from '../../../core/shapes/outline.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { pathData, type PathValue, shapeName } from '../../base/attributes/shape.js';
import { tag } from '../../base/element/define.js';
import { ArtFigure } from '../internal/art-figure.js';
import { length } from '../internal/attributes.js';
import { OUTLINE } from '../internal/node-sprite.js';

/** A named shape, or any path, with its centre at x and y. */
@tag('art-shape')
export class ArtShape extends ArtFigure {
  /** The name of a shape. */
  @shapeName({ default: 'circle' }) shape?: Live<Outline, ShapeSource>;
  /** Path data, in place of `shape`. It keeps its own size unless a width or a height is given. */
  @pathData() d?: Live<PathValue | undefined, ShapeSource>;
  /** Its width. With neither side given, a named shape is 100 wide. */
  @length() width?: Live<number | undefined>;
  /** Its height. With one side given, it keeps its natural proportions. */
  @length() height?: Live<number | undefined>;
  /** How far from each corner rounding starts. */
  @length(0) cornerRadius?: Live<number>;

  /** The copies of a repeat are mostly alike, and then share an outline. */
  #latest?: { key: unknown[]; outline: DrawnOutline };

  /** A shape may be defined late, or anew. */
  protected override get liveAspects(): number {
    return OUTLINE;
  }

  protected override pointCount({ shape, d }: Inputs<this>): number {
    return (d ?? shape).path.length;
  }

  protected override createOutline({
    shape,
    d,
    width,
    height,
    cornerRadius,
  }: Inputs<this>): DrawnOutline {
    const key = [d ?? shape, width, height, cornerRadius];
    if (this.#latest && sameItems(key, this.#latest.key)) return this.#latest.outline;
    const source = d?.outline ?? shape;
    const natural = d ? pathBounds(d.path) : { width: 100, height: undefined };
    const size =
      width === undefined && height === undefined
        ? { width: natural.width, height: natural.height }
        : { width: width ?? height! * source.aspectRatio, height };
    const outline = pathOutline(placeOutline(source, { x: 0, y: 0, ...size, cornerRadius }));
    this.#latest = { key, outline };
    return outline;
  }
}
