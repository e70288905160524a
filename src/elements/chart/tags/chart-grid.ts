import { gridPlaces } from '../../../core/chart/grid.js';
import { laidOut } from '../../../core/chart/rows.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import type { Vector, VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { Layout } from '../internal/collection-node.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { GroupingCollection, size, sizeOf } from '../internal/grouping-collection.js';

/**
 * Sets its data out in rows and columns. A datum has `x`, `y`, `width`, `height`, `col` and `row`.
 */
@tag('chart-grid')
export class ChartGrid extends GroupingCollection {
  /** The width and height of the whole. That of the chart or plot by default. */
  @size() size?: Live<Vector | undefined, VectorLike | number>;
  /** The width and height of one cell, in place of `size`. */
  @size() nodeSize?: Live<Vector | undefined, VectorLike | number>;
  /** The number of rows. */
  @number({ min: 1, integer: true }) rows?: Live<number | undefined>;
  /** The number of columns. By default the grid is about square. */
  @number({ min: 1, integer: true }) cols?: Live<number | undefined>;
  /** Divides the size into cells. Without it, points run from edge to edge. */
  @boolean() bands?: Live<boolean>;
  /** The gaps across and down: shares of a band's step, or with `node-size` lengths. */
  @size() padding?: Live<Vector | undefined, VectorLike | number>;

  protected override get emptyAdvice(): string {
    return 'It lays out the marks inside it. For grid lines, write <chart-axis grid>.';
  }

  protected layOut(scope: ChartScope, instance?: MarkInstance): Layout {
    const { data, keys } = this.itemsAt(scope);
    const cells = gridPlaces(data.length, {
      size: this.read('size', scope, instance) ?? sizeOf(scope),
      nodeSize: this.read('nodeSize', scope, instance),
      rows: this.read('rows', scope),
      cols: this.read('cols', scope),
      bands: Boolean(this.read('bands', scope)),
      padding: this.read('padding', scope, instance) ?? [0, 0],
    });
    return { data: data.map((row, index) => laidOut(row, cells[index])), keys };
  }
}
