import { polygonPath } from '../../../core/path/polygon.js';
import type { DrawnOutline } from '../../../core/picture/outline.js';
import { pathOutline } from '../../../core/picture/path-outline.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { ArtFigure } from '../internal/art-figure.js';
import { length } from '../internal/attributes.js';

/** A regular hexagon with a flat top. */
@tag('art-hexagon')
export class ArtHexagon extends ArtFigure {
  /** From its centre to each corner. */
  @length(50) radius?: Live<number>;
  /** How far from each corner rounding starts. */
  @length(0) cornerRadius?: Live<number>;

  protected override createOutline({ radius, cornerRadius }: Inputs<this>): DrawnOutline {
    return pathOutline(polygonPath(6, { radius, cornerRadius }));
  }
}
