import { linesPath, type Points, toPoints } from '../../../core/path/lines.js';
import { roundCorners } from '../../../core/path/round.js';
import type { DrawnOutline } from '../../../core/picture/outline.js';
import { pathOutline } from '../../../core/picture/path-outline.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import type { Vector } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { ArtFigure } from '../internal/art-figure.js';
import { length } from '../internal/attributes.js';
import { points } from '../internal/points.js';

/** A line through two or more points. With no `stroke`, it takes the colour of its `fill`. */
@tag('art-line')
export class ArtLine extends ArtFigure {
  /** Its points, measured from x and y, as in `0 0, 80 20`. */
  @points() points?: Live<Vector | undefined, Points>;
  /** How far from each corner rounding starts. */
  @length(0) cornerRadius?: Live<number>;

  protected override pointCount({ points }: Inputs<this>): number {
    return (points?.length ?? 0) / 2;
  }

  protected override createOutline({
    points,
    cornerRadius,
  }: Inputs<this>): DrawnOutline | undefined {
    if (!points?.length) return undefined;
    return pathOutline(roundCorners(linesPath(toPoints(points), false), cornerRadius), true);
  }
}
