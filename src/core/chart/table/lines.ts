import { describe } from '../../text.js';
import { TableError } from './options.js';

/** One row of cells, and the line of the file that it starts on. */
export interface TableLine {
  readonly number: number;
  readonly cells: string[];
}

const DELIMITERS = ['\t', ';', ',', '|'];
/** How many rows the delimiter is judged by. */
const SAMPLE = 60;

/** Where the quote that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Splits text with `\n` line ends into trimmed cells. Spaces may stand around a quoted cell. */
export function splitLines(text: string, delimiter: string, most = Infinity): TableLine[] {
  const lines: TableLine[] = [];
  let line: TableLine = { number: 1, cells: [] };
  let number = 1;
  for (let at = 0; at <= text.length && lines.length < most; at++) {
    while (text[at] === ' ' && delimiter !== ' ') at++;
    let quoted = '';
    if (text[at] === '"') {
      const close = closingQuote(text, at);
      if (close < 0) {
        throw new TableError(
          `A quote on line ${number} is never closed. Close it, and write "" for a quote in a cell.`,
        );
      }
      quoted = text.slice(at + 1, close).replaceAll('""', '"');
      if (quoted.includes('\n')) number += quoted.split('\n').length - 1;
      at = close + 1;
    }
    const start = at;
    while (at < text.length && text[at] !== delimiter && text[at] !== '\n') at++;
    const rest = text.slice(start, at);
    // Text after the closing quote shows that the quotes were part of the cell.
    line.cells.push(quoted && rest.trim() ? `"${quoted}"${rest}`.trim() : (quoted + rest).trim());
    if (text[at] === delimiter) continue;
    if (line.cells.some(Boolean)) lines.push(line);
    line = { number: ++number, cells: [] };
  }
  return lines;
}

const filled = ({ cells }: TableLine) => cells.findLastIndex(Boolean) + 1;

/** The count that most lines have; of two, the larger. */
function usual(lines: TableLine[], countOf: (line: TableLine) => number): number {
  const counts = lines.slice(0, SAMPLE).map(countOf);
  const votes = (count: number) => counts.filter((other) => other === count).length;
  return [...new Set(counts)].sort((a, b) => votes(b) - votes(a) || b - a)[0] ?? 0;
}

const isComment = ({ cells }: TableLine) => /^(#|\/\/)(\s|$)/.test(cells[0]) && cells[0] !== '#';

/** The first line that spans the table. Titles and notes stand above it. */
export function headerIndex(lines: TableLine[]): number {
  const sample = lines.slice(0, SAMPLE);
  const wide = sample.filter((line) => filled(line) > 1 && !isComment(line));
  const width = usual(wide, filled);
  const index = sample.findIndex(
    (line, at) =>
      !isComment(line) &&
      filled(line) >= Math.min(width, 2) &&
      // A line that is short, and is followed by names, is a title with a delimiter in it.
      (filled(line) >= width || !sample.slice(at + 1, at + 4).some((next) => names(next, width))),
  );
  return Math.max(index, 0);
}

const names = (line: TableLine, width: number) =>
  filled(line) >= width && line.cells.slice(0, width).every((cell) => /\p{L}/u.test(cell));

/** Counts the lines that agree with the header on a number of cells. */
function fitOf(text: string, delimiter: string): number {
  let lines;
  try {
    lines = splitLines(text, delimiter, SAMPLE);
  } catch {
    return text.includes(delimiter) ? 0.1 : 0;
  }
  const start = headerIndex(lines);
  const header = lines[start];
  if (!header || header.cells.length < 2) return 0;
  // Under a lone name, 1,5 and 2,25 are numbers and not two columns without a header.
  const isValue = (line: TableLine) =>
    /^[-−+$€£]?\d[\d.,\s]*[%€]?$/.test(line.cells.join(delimiter));
  if (start > 0 && isValue(header)) return 0;
  const body = lines.slice(start);
  const agreeing = body.filter(({ cells }) => cells.length === header.cells.length).length;
  if (start > 0 && agreeing <= body.length / 2) return 0;
  return agreeing + 1 - 1 / header.cells.length - (delimiter === ',' ? 0.75 : 0);
}

/** The delimiter that was asked for, or else the one that fits best. `\0` means one column. */
export function delimiterOf(text: string, asked?: string): string {
  if (asked === undefined) {
    const fits = DELIMITERS.map((delimiter) => fitOf(text, delimiter));
    const best = Math.max(...fits);
    return best > 0 ? DELIMITERS[fits.indexOf(best)] : '\0';
  }
  if (/^(tab|\\t)$/i.test(asked)) return '\t';
  if (/^[^"\n\r]$/.test(asked)) return asked;
  throw new TableError(`${describe(asked)} is not a delimiter. Give one character, or "tab".`);
}
