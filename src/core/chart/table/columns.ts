import { describe } from '../../text.js';
import { readDate } from './dates.js';
import { readNumber } from './numbers.js';
import { TableError, type TableOptions } from './options.js';

export type Cell = number | string | boolean | Date | null;

export interface Column {
  readonly name: string;
  readonly cells: readonly string[];
}

/** One way to read a whole column. `way` is the option that would choose it. */
interface ColumnFormat {
  readonly way: string;
  readonly values: Cell[];
}

const NOT_AVAILABLE = /^(|#?n\/?a|nan|null|\\N|#(div\/0|value|ref|num|null)!|#name\?)$/i;
/** These stand for a gap among numbers and dates, and are ordinary words in a column of text. */
const GAP = /^([-–—−.?]{1,3}|none|nil|missing|n\.a\.|[-−+]?(inf|infinity|∞))$/i;

function readAll(cells: readonly string[], read: (cell: string) => Cell | undefined) {
  const values: Cell[] = [];
  for (const cell of cells) {
    const value = read(cell) ?? (NOT_AVAILABLE.test(cell) || GAP.test(cell) ? null : undefined);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values.some((value) => value !== null) ? values : undefined;
}

function readText(cells: readonly string[]): Cell[] {
  // Among NO, NZ and NL, NA is Namibia.
  const others = cells.filter((cell) => !NOT_AVAILABLE.test(cell));
  const areCodes = others.length > 0 && others.every((cell) => /^[A-Z]{2,4}$/.test(cell));
  const keepsNA = areCodes && others.some((cell) => cell.length === 2);
  return cells.map((cell) =>
    NOT_AVAILABLE.test(cell) && !(keepsNA && cell === 'NA') ? null : cell,
  );
}

const readArcFlag = (cell: string) => (/^(true|false)$/i.test(cell) ? /^t/i.test(cell) : undefined);

function readingsOf({ cells }: Column, { decimal, dateOrder }: TableOptions): ColumnFormat[] {
  const each = <Way extends string>(
    ways: Way[],
    read: (cell: string, way: Way) => Cell | undefined,
  ) =>
    ways.flatMap((way) => {
      const values = readAll(cells, (cell) => read(cell, way));
      return values ? [{ way, values }] : [];
    });
  const numbers = each(decimal ? [decimal] : ['point', 'comma'], readNumber);
  if (numbers.length > 0) return numbers;
  const dates = each(dateOrder ? [dateOrder] : ['dmy', 'mdy'], readDate);
  return dates.length > 0 ? dates : each(['boolean'], readArcFlag);
}

/** The decimal mark that goes with a delimiter, where a cell such as 1,234 leaves it open. */
function customary(cell: string, delimiter: string): string | undefined {
  if (delimiter === ';') return cell.includes(',') ? 'comma' : undefined;
  return delimiter === ',' || cell.includes('.') ? 'point' : undefined;
}

/**
 * Gives each column one type. Where a column can be read in two ways, the rest of the table
 * decides, and if it cannot, this throws.
 */
export function typeColumns(
  columns: readonly Column[],
  lineNumbers: readonly number[],
  delimiter: string,
  options: TableOptions,
): Cell[][] {
  const isText = ({ name }: Column) => options.textColumns?.includes(name);
  const readings = columns.map((column) => (isText(column) ? [] : readingsOf(column, options)));
  const proven = new Set(readings.flatMap((ways) => (ways.length === 1 ? ways[0].way : [])));

  return columns.map((column, index) => {
    const { name, cells } = column;
    const [first, second] = readings[index];
    if (!first) return isText(column) ? cells.map((cell) => cell || null) : readText(cells);
    const row = second?.values.findIndex((value, at) => Number(value) !== Number(first.values[at]));
    if (!second || row < 0) return first.values;

    const backed = [first, second].filter(({ way }) => proven.has(way));
    if (backed.length === 1) return backed[0].values;
    const isNumber = first.way === 'point';
    const custom = isNumber && customary(cells[row], delimiter);
    if (custom) return (custom === first.way ? first : second).values;
    const choice = isNumber
      ? `${first.values[row]} or ${second.values[row]}. Give decimal="point" or decimal="comma"`
      : 'day first or month first. Give date-order="dmy" or date-order="mdy" (in a script, dateOrder)';
    throw new TableError(
      `Column ${describe(name)} is ambiguous: ${describe(cells[row])} on line ${lineNumbers[row]} can be ${choice}.`,
    );
  });
}
