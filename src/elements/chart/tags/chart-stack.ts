import { fieldOf, groupRows, isRecord, keyOf } from '../../../core/chart/rows.js';
import {
  STACK_OFFSETS,
  STACK_ORDERS,
  type StackCell,
  stackSeries,
} from '../../../core/chart/stack.js';
import { suggest } from '../../../core/spelling.js';
import type { Live } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { keyword } from '../../base/attributes/keyword.js';
import { tag } from '../../base/element/define.js';
import type { ReadPlan } from '../../base/repeat/item-reader.js';
import type { Key } from '../../base/repeat/repeat.js';
import { measure, splitList, valueList } from '../internal/attributes.js';
import type { ChartScope } from '../internal/chart-scope.js';
import { CollectionNode, type Layout } from '../internal/collection-node.js';
import { impliedValue } from '../internal/grouping-collection.js';

/** Series times positions. */
const MAX_POINTS = 1_000_000;

interface Table {
  keys: readonly unknown[];
  positions: StackCell[][];
}

function checkSize(series: number, positions: number): void {
  if (series * positions > MAX_POINTS)
    throw new RangeError(`A stack can have ${MAX_POINTS} points. Give fewer series or positions.`);
}

/**
 * Piles series on each other. A datum is one series: a list of points with a `key`, for a
 * `<chart-area>` or a `<chart-collection>` inside. A point has `y0`, `y1`, `value` and `key`.
 */
@tag('chart-stack')
export class ChartStack extends CollectionNode {
  /** The columns that are series, with commas between. By default, all of numbers after the first. */
  @valueList() keys?: Live<string | readonly unknown[] | undefined, readonly unknown[]>;
  /** For a table with one value to a row: the formula of a row's series. */
  @formula() groupBy?: Live<unknown, Key>;
  /** With `group-by`: the formula of a row's position, such as its year. By default, its place in its series. */
  @formula() stackBy?: Live<unknown, Key>;
  /** With `group-by`: the amount of a row. By default its `value`. */
  @measure() value?: Live<number | undefined>;
  /** The order of the series from the bottom up, as in d3. */
  @keyword(Object.keys(STACK_ORDERS), { default: 'none' }) order?: Live<keyof typeof STACK_ORDERS>;
  /** Where the pile stands, as in d3: `expand` makes shares, and `diverging` hangs negative values below. */
  @keyword(Object.keys(STACK_OFFSETS), { default: 'none' }) offset?: Live<
    keyof typeof STACK_OFFSETS
  >;

  protected override get readPlan(): ReadPlan<ChartScope> {
    return { ...super.readPlan, implied: { value: impliedValue } };
  }

  protected layOut(scope: ChartScope): Layout {
    const rows = this.rowsAt(scope);
    const given = this.reader.read('keys', scope) as string | unknown[] | undefined;
    const asked = typeof given === 'string' ? splitList(given) : given;
    const { keys, positions } = this.attributeStore.isSet('groupBy')
      ? this.#byRows(scope, rows, asked)
      : byColumns(rows, asked);
    if (positions.length === 0) return { data: [] };
    const [order = 'none', offset = 'none'] = [
      this.read('order', scope),
      this.read('offset', scope),
    ];
    return { data: stackSeries(keys, positions, order, offset), keys };
  }

  #byRows(scope: ChartScope, rows: readonly unknown[], asked?: readonly unknown[]): Table {
    const [names, stations] = ['groupBy', 'stackBy'].map((name) =>
      this.readEach(name, scope, rows),
    );
    const values = this.readEach<number>('value', scope, rows);
    const series = groupRows([...rows.keys()], (index) => names[index]);
    if (!this.attributeStore.isSet('stackBy'))
      for (const indices of series) indices.forEach((index, rank) => (stations[index] = rank));
    const keys = asked ?? series.map(({ key }) => key);
    const piles = groupRows([...rows.keys()], (index) => stations[index]);
    checkSize(keys.length, piles.length);
    const positions = piles.map((pile) => {
      const cells = new Map<string, StackCell>();
      for (const index of pile) {
        const name = String(keyOf(names[index]));
        const [sum, part] = [cells.get(name)?.value, values[index]];
        cells.set(name, { row: rows[index], value: sum === undefined ? part : sum + (part ?? 0) });
      }
      // A series without a row here still has to say where "here" is.
      return keys.map(
        (key) => cells.get(String(keyOf(key))) ?? { row: rows[pile[0]], value: undefined },
      );
    });
    return { keys, positions };
  }
}

function byColumns(rows: readonly unknown[], asked?: readonly unknown[]): Table {
  const columns = [...new Set(rows.flatMap((row) => (isRecord(row) ? Object.keys(row) : [])))];
  const isNumeric = (name: string) => rows.some((row) => typeof fieldOf(row, name) === 'number');
  const keys = asked?.map(String) ?? columns.slice(1).filter(isNumeric);
  const unknown = rows.length > 0 ? keys.find((key) => !columns.includes(key)) : undefined;
  if (unknown !== undefined)
    throw new RangeError(`The data has no column "${unknown}". ${suggest(unknown, columns)}`);
  checkSize(keys.length, rows.length);
  const cellOf = (row: unknown, key: string) => {
    const value = parseFloat(String(fieldOf(row, key)));
    return { row, value: Number.isFinite(value) ? value : undefined };
  };
  return { keys, positions: rows.map((row) => keys.map((key) => cellOf(row, key))) };
}
