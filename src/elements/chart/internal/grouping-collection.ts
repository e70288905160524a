import { fieldOf, groupRows, isRecord } from '../../../core/chart/rows.js';
import type { Live } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { type Vector, vector } from '../../base/attributes/vector.js';
import type { ReadPlan } from '../../base/repeat/item-reader.js';
import type { Key } from '../../base/repeat/repeat.js';
import { measure } from './attributes.js';
import type { ChartScope } from './chart-scope.js';
import { CollectionNode, type Layout } from './collection-node.js';

/** A number is its own value, and a row has it in its `value` field. */
export const impliedValue = ({ datum }: ChartScope): unknown =>
  isRecord(datum) ? fieldOf(datum, 'value') : datum;

/** A width and a height. */
export const size = () => vector({ length: 2, min: 0, broadcast: true });

/** A collection whose rows can be gathered into groups. */
export abstract class GroupingCollection extends CollectionNode {
  /** The formula that gathers rows. Each datum is then a list of rows, with a `key` and the sum of their `value`. */
  @formula() groupBy?: Live<unknown, Key>;
  /** The amount of a row. By default the row itself if it is a number, else its `value`. */
  @measure() value?: Live<number | undefined>;

  protected override get readPlan(): ReadPlan<ChartScope> {
    return { ...super.readPlan, implied: { value: impliedValue } };
  }

  /** The rows, or with `group-by` their groups, which are then what is put in order. */
  protected itemsAt(scope: ChartScope): Layout {
    if (!this.attributeStore.isSet('groupBy')) return { data: this.rowsAt(scope) };
    const rows = this.filtered(scope);
    const keys = this.readEach('groupBy', scope, rows);
    const groups = groupRows(rows, (_, index) => keys[index]);
    // Rows that are only gathered need have no amount.
    const summing = this.attributeStore.isSet('value') ? scope : scope.with({}, { isQuiet: true });
    for (const group of groups) {
      const values = this.readEach<number>('value', summing, group).filter(
        (part) => part !== undefined,
      );
      group.value = values.length > 0 ? values.reduce((sum, part) => sum + part) : undefined;
    }
    const data = this.sorted(groups, scope);
    return { data, keys: data.map(({ key }) => key) };
  }
}

export const sizeOf = ({ context: { room } }: ChartScope): Vector => [room.width, room.height];
