import { pie } from 'd3-shape';
import { fieldOf, laidOut } from '../../../core/chart/rows.js';
import type { Live, Plain } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { callback } from '../../base/attributes/property.js';
import { tag } from '../../base/element/define.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { Layout } from '../internal/collection-node.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { GroupingCollection } from '../internal/grouping-collection.js';

type ValueComparator = (a: number, b: number) => number;

/**
 * Shares a turn out by `value`, in the order of the data. A datum has `startAngle`, `endAngle`,
 * `midAngle`, `padAngle`, `value` and `share`.
 */
@tag('chart-pie')
export class ChartPie extends GroupingCollection {
  /** Where the first slice starts, in radians clockwise from twelve o'clock. */
  @number({ default: 0 }) startAngle?: Live<number>;
  /** Where the last slice ends. A whole turn after the start by default. */
  @number() endAngle?: Live<number | undefined>;
  /** The gap between slices, in radians. */
  @number({ default: 0, min: 0 }) padAngle?: Live<number>;
  /** A function that compares two values, and so orders the slices. */
  @callback() sortValues?: Plain<ValueComparator>;

  protected override get emptyAdvice(): string {
    return 'It draws nothing by itself. Put <chart-arc> inside it.';
  }

  protected layOut(scope: ChartScope, instance?: MarkInstance): Layout {
    const { data: rows, keys } = this.itemsAt(scope);
    const values = keys
      ? rows.map((group) => fieldOf(group, 'value') as number | undefined)
      : this.readEach<number>('value', scope, rows);
    const known = [...rows.keys()].filter((index) => values[index] !== undefined);
    const start = this.read('startAngle', scope, instance) ?? 0;
    const slices = pie<number>()
      .value((index) => values[index]!)
      .sortValues((this.reader.read('sortValues', scope) as ValueComparator | undefined) ?? null)
      .startAngle(start)
      .endAngle(this.read('endAngle', scope, instance) ?? start + 2 * Math.PI)
      .padAngle(this.read('padAngle', scope, instance) ?? 0)(known);
    const total = slices.reduce((sum, { value }) => sum + Math.max(value, 0), 0);
    return {
      data: slices.map((slice) =>
        laidOut(rows[slice.data], {
          ...slice,
          midAngle: (slice.startAngle + slice.endAngle) / 2,
          share: Math.max(slice.value, 0) / total || 0,
        }),
      ),
      keys: known.map((index) => keys?.[index] ?? fieldOf(rows[index], 'id') ?? index),
    };
  }
}
