import { tag } from '../../base/element/define.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { Layout } from '../internal/collection-node.js';
import { GroupingCollection } from '../internal/grouping-collection.js';

/** Draws its children once for each datum. Formulas there read `datum`, `index`, `data` and `outer`. */
@tag('chart-collection')
export class ChartCollection extends GroupingCollection {
  protected override get isPlain(): boolean {
    return true;
  }

  protected layOut(scope: ChartScope): Layout {
    return this.itemsAt(scope);
  }
}
