import { type DrawnOutline, rectOutline } from '../../../core/picture/outline.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { ArtFigure } from '../internal/art-figure.js';
import { length } from '../internal/attributes.js';

/** A rectangle. */
@tag('art-rect')
export class ArtRect extends ArtFigure {
  /** Its width. */
  @length(100) width?: Live<number>;
  /** Its height. The same as its width by default. */
  @length() height?: Live<number | undefined>;
  /** The radius of its corners. */
  @length(0) cornerRadius?: Live<number>;

  protected override createOutline({ width, height, cornerRadius }: Inputs<this>): DrawnOutline {
    return rectOutline(width, height ?? width, cornerRadius);
  }
}
