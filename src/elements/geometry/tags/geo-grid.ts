import type { Ruling } from '../../../core/geometry/figures.js';
import { px } from '../../../core/geometry/outline.js';
import type { View } from '../../../core/geometry/view.js';
import { tag } from '../../base/element/define.js';
import { GeoRuling } from '../internal/ruling-node.js';

/** Squared paper. */
@tag('geo-grid')
export class GeoGrid extends GeoRuling {
  protected readonly gaps = [5, 18] as const;

  /** @internal */
  override partFor(): string {
    return 'grid';
  }

  protected override outlineFor(ruling: Ruling, view: View): string {
    const [xs, ys] = this.marksOf(ruling, view);
    const uprights = xs.map(([, x]) => `M${x} 0V${px(view.height)}`);
    return [...uprights, ...ys.map(([, y]) => `M0 ${y}H${px(view.width)}`)].join('');
  }
}
