import type { TableLine } from './lines.js';
import { readNumber } from './numbers.js';
import { DECIMALS } from './options.js';

/** Leaves out the notes under a table: lone cells that an empty line sets apart from it. */
function withoutNotes(body: TableLine[]): TableLine[] {
  const end = body.findLastIndex(({ cells }) => cells.slice(1).some(Boolean)) + 1;
  const gap = body.findIndex(
    ({ number }, at) => at >= end && end > 0 && number > body[at - 1].number + 1,
  );
  return gap < 0 ? body : body.slice(0, gap);
}

const isNumber = (cell = '') => DECIMALS.some((mark) => readNumber(cell, mark) !== undefined);

/** Units, such as `kg` or `(km)`, stand over numbers, with nothing or brackets over the rest. */
function startsWithUnits([first, ...rest]: TableLine[]): boolean {
  const sample = rest.slice(0, 20);
  const isOverNumbers = (index: number) =>
    sample.some(({ cells }) => cells[index]) &&
    sample.every(({ cells }) => !cells[index] || isNumber(cells[index]));
  const isBracketed = (cell: string) => /^[([].*[)\]]$/.test(cell);
  const isUnit = (cell: string, index: number) =>
    !isNumber(cell) && !/^\d/.test(cell) && (isOverNumbers(index) || isBracketed(cell));
  return (
    sample.length > 0 &&
    first.cells.every((cell, index) => !cell || isUnit(cell, index)) &&
    // A first row of gaps such as NA, with no name to tell it from units, is data.
    first.cells.some((cell) => !cell || !/^(#?n\/?a|nan|null|[-–—.?]+)$/i.test(cell))
  );
}

/** Under headings for groups of columns, the second line has the names. Units are shorter. */
export const startsWithNames = (lines: TableLine[]): boolean =>
  lines.length > 1 &&
  startsWithUnits(lines) &&
  lines[0].cells.every((cell) => /^\p{L}[\p{L}\d _-]{3,}$/u.test(cell));

/** A last row that is called a total, and really is the sum of a column above it. */
function endsWithTotal(body: TableLine[]): boolean {
  const { cells } = body.at(-1)!;
  if (
    body.length < 3 ||
    !/^(grand )?(totals?|sum|summe|gesamt|totaal|totale):?$/i.test(cells.find(Boolean)!)
  )
    return false;
  return DECIMALS.some((mark) =>
    cells.some((cell, index) => {
      const total = readNumber(cell, mark);
      const sum = body.reduce(
        (sum, line) => sum + (readNumber(line.cells[index] ?? '', mark) ?? 0),
        0,
      );
      return total && Math.abs(sum - 2 * total) <= Math.abs(total) / 1000;
    }),
  );
}

/** The lines under a header that are data: no units above them, and no total or notes below. */
export function bodyOf(lines: TableLine[]): TableLine[] {
  const body = withoutNotes(lines);
  if (body.length === 0) return body;
  return body.slice(Number(startsWithUnits(body)), endsWithTotal(body) ? -1 : undefined);
}
