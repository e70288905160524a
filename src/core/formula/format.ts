import { format } from 'd3-format';
import { utcFormat } from 'd3-time-format';
import { FormulaError } from './errors.js';
import { toNumber, toText } from './values.js';
import { describe } from '../text.js';

const MAX_PATTERN = 100;

/** A number in one of d3's number formats, such as `,.1f`, or a date in one such as `%b %Y`. */
export function formatValue(value: unknown, pattern: unknown = ','): string {
  const text = toText(pattern);
  if (value instanceof Date) return /%./.test(text) ? utcFormat(text)(value) : toText(value);
  if (typeof value === 'string' && Number.isNaN(Number(value))) return value;
  const number = toNumber(value);
  try {
    // A width of many digits would ask for a text of any length.
    if (text.length <= MAX_PATTERN && !/\d{4}/.test(text))
      return format(text)(Number(toText(number)));
  } catch {
    // Reported below.
  }
  if (!Number.isFinite(number)) return toText(number);
  throw new FormulaError(
    `${describe(text)} is not a number format. Give one like ",.1f" or ".0%".`,
  );
}
