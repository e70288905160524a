import { format } from 'd3-format';
import { utcFormat } from 'd3-time-format';
import { dateIn } from './dates.js';
import { FormulaError } from './errors.js';
import { toNumber, toText } from './values.js';
import { describe } from '../text.js';

const MAX_PATTERN = 100;

/** `0.00`, `#,##0` or `0%`. d3 takes some of these, for something that nobody means. */
const SPREADSHEET = /^(\$?)(#,##)?0(?:\.(0+))?(%?)$/;

function numberFormat(pattern: string): (number: number) => string {
  const currency = /^[£€¥₹]/.exec(pattern)?.[0];
  if (currency)
    return (number) => numberFormat(`$${pattern.slice(1)}`)(number).replace('$', currency);
  const [isSpreadsheet, dollar, grouped, decimals = '', percent] = SPREADSHEET.exec(pattern) ?? [];
  if (!isSpreadsheet || pattern === '0') return format(pattern);
  return format(`${dollar}${grouped ? ',' : ''}.${decimals.length}${percent || 'f'}`);
}

/** A number in one of d3's number formats, such as `,.1f`, or a date in one such as `%b %Y`. */
export function formatValue(value: unknown, pattern: unknown = ','): string {
  const text = toText(pattern);
  const date = typeof value === 'string' && /%[a-z-]/i.test(text) && dateIn(value);
  if (date) return utcFormat(text)(date);
  if (value instanceof Date) return /%./.test(text) ? utcFormat(text)(value) : toText(value);
  if (typeof value === 'string' && Number.isNaN(Number(value))) return value;
  const number = toNumber(value);
  try {
    // A width of many digits would ask for a text of any length.
    if (text.length <= MAX_PATTERN && !/\d{4}/.test(text))
      return numberFormat(text)(Number(toText(number)));
  } catch {
    // Reported below.
  }
  if (!Number.isFinite(number)) return toText(number);
  throw new FormulaError(
    `${describe(text)} is not a number format. Give one like ",.1f" or ".0%".`,
  );
}
