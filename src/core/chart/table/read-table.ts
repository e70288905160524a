import { suggest } from '../../spelling.js';
import { describe } from '../../text.js';
import { bodyOf, startsWithNames } from './body.js';
import { type Cell, typeColumns } from './columns.js';
import { decode } from './decode.js';
import { isJson, readJson } from './json.js';
import { delimiterOf, headerIndex, splitLines } from './lines.js';
import {
  DATE_ORDERS,
  DECIMALS,
  MAX_CELLS,
  MAX_TABLE_SIZE,
  TableError,
  type TableOptions,
} from './options.js';

export type Row = Record<string, Cell>;

function columnNames(cells: string[]): string[] {
  const taken = new Map<string, number>();
  return cells.map((cell, index) => {
    const wanted = cell.replace(/\s+/g, ' ') || `column ${index + 1}`;
    let [name, count] = [wanted, taken.get(wanted) ?? 1];
    while (taken.has(name)) name = `${wanted} ${++count}`;
    taken.set(wanted, count).set(name, taken.get(name) ?? 1);
    return name;
  });
}

function readDelimited(whole: string, options: TableOptions): Row[] {
  const [hint = '', hinted] = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = delimiterOf(text, options.delimiter ?? hinted);
  const lines = splitLines(text, delimiter);
  const first = headerIndex(lines);
  const start = first + Number(startsWithNames(lines.slice(first + 1, first + 22)));
  const header = lines[start]?.cells ?? [];
  const body = bodyOf(lines.slice(start + 1));
  if (header.length * body.length > MAX_CELLS)
    throw new TableError(`A table can have ${MAX_CELLS} cells at most. Give a part of it.`);
  const overfull = body.find(({ cells }) => cells.findLastIndex(Boolean) >= header.length);
  if (overfull) {
    throw new TableError(
      `Line ${overfull.number} has ${overfull.cells.length} cells and the header ${header.length}. Put quotes around a cell that holds ${describe(delimiter)}, or give delimiter.`,
    );
  }

  const columns = columnNames(header)
    .map((name, index) => ({ name, index, cells: body.map(({ cells }) => cells[index] ?? '') }))
    .filter(({ index, cells }) => header[index] || cells.some(Boolean));
  const numbers = body.map(({ number }) => number);
  const values = typeColumns(columns, numbers, delimiter, options);
  // Copies of one row have every name as their own already, even "__proto__".
  const blank: Row = Object.fromEntries(columns.map(({ name }) => [name, null]));
  return body.map((_, at) => {
    const row = { ...blank };
    columns.forEach(({ name }, index) => (row[name] = values[index][at]));
    return row;
  });
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new TableError(`${name} is ${describe(value)}. ${suggest(String(value), choices)}`);
}

/**
 * The rows of CSV or TSV, as a person or a spreadsheet saved it, with one type to a column. JSON
 * is given back as it stands. Throws a `TableError` for what is broken or ambiguous.
 */
export function readTable<Result = Row[]>(
  source: string | ArrayBuffer | ArrayBufferView,
  options: TableOptions = {},
): Result {
  checkChoice('decimal', options.decimal, DECIMALS);
  checkChoice('dateOrder', options.dateOrder, DATE_ORDERS);
  const size = typeof source === 'string' ? source.length : source?.byteLength;
  if (size === undefined)
    throw new TableError(`A table cannot be read from ${describe(source)}. Give text or bytes.`);
  if (size > MAX_TABLE_SIZE)
    throw new TableError(`A table can have ${MAX_TABLE_SIZE} bytes at most. Give a part of it.`);
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, size)
    : source;
  const text = (typeof bytes === 'string' ? bytes : decode(new Uint8Array(bytes), options.encoding))
    // eslint-disable-next-line no-control-regex -- DOS ends a file with ^Z
    .replace(/[\ufeff\u200b]|\x1a$/g, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    // Exports of fixed width pad their cells with NUL.
    .replace(/(?<=[^\0\n])\0+(?=[,;\t|"\n]|$)/g, '')
    .replace(/^\s*```\w*(?=\n)|(?<=\n)```\s*$/g, '')
    .normalize();
  if (text.includes('\0')) throw new TableError('It is not text. Save it as CSV or JSON.');
  if (/^\s*<(!doctype|html|\?xml)/i.test(text))
    throw new TableError('It is a web page or XML. Give the address of the CSV or JSON itself.');
  return (isJson(text) ? readJson(text) : readDelimited(text, options)) as Result;
}
