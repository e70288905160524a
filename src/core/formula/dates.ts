import { describe } from '../text.js';
import { FormulaError } from './errors.js';

/** From its first millisecond up to, and without, the first of the next one. */
type Period = readonly [start: number, end: number];

const ISO_DATE =
  /^(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?)?)?$/;

const startOf = (year: number, month = 0, day = 1) => new Date(0).setUTCFullYear(year, month, day);
const instant = (time: number): Period => [time, time + 1];

function periodOfText(text: string): Period | undefined {
  const [isIso, ...parts] = ISO_DATE.exec(text.trim()) ?? [];
  if (!isIso) return undefined;
  const [year, month, day] = parts.slice(0, 3).map(Number);
  if (!parts[1]) return [startOf(year), startOf(year + 1)];
  const start = startOf(year, month - 1, parts[2] ? day : 1);
  if (new Date(start).getUTCMonth() !== month - 1) return undefined;
  if (!parts[2]) return [start, startOf(year, month)];
  if (!parts[3]) return [start, startOf(year, month - 1, day + 1)];
  return instant(start + Date.parse(`1970-01-01T${parts[3]}${parts[4] ?? 'Z'}`));
}

let latest: { text: string; period?: Period } = { text: '' };

/** A filter compares each row with the same text. */
function periodOfBound(text: string): Period | undefined {
  if (text !== latest.text) latest = { text, period: periodOfText(text) };
  return latest.period;
}

const isYear = (value: unknown): value is number =>
  typeof value === 'number' && value >= 1 && value < 10_000;

/** A slider can stand between two years. */
function periodOfYear(year: number): Period {
  const [start, end] = [0, 1].map((later) => startOf(Math.floor(year) + later));
  return year % 1 ? instant(start + (year % 1) * (end - start)) : [start, end];
}

/** A date in data may still be text, as in JSON. */
const isDateText = (value: unknown): value is string =>
  typeof value === 'string' && /^\d{4}-\d/.test(value);

/** The date that ISO text spells, if it does. */
export function dateIn(text: string): Date | undefined {
  const [start] = (isDateText(text) && periodOfText(text)) || [];
  return start === undefined ? undefined : new Date(start);
}

/** -1, 0 or 1 as the date is before, in or after the year or period that `other` names. */
function placeIn(date: unknown, other: unknown): number | undefined {
  let time, period;
  if (date instanceof Date) {
    time = Number(date);
    if (typeof other === 'string') period = periodOfBound(other);
    // As max(dates) gives it.
    if (typeof other === 'number') period = other === time ? instant(time) : undefined;
  } else if (isDateText(date) && isYear(other)) time = periodOfText(date)?.[0];
  if (isYear(other)) period = periodOfYear(other);
  if (time === undefined || !period) return undefined;
  return time < period[0] ? -1 : time >= period[1] ? 1 : Number.isNaN(time + period[0]) ? NaN : 0;
}

/** The order of a date and a year or ISO text, in UTC. `undefined` for any other pair. */
export function compareDates(a: unknown, b: unknown): number | undefined {
  const reversed = placeIn(b, a);
  return reversed === undefined ? placeIn(a, b) : 0 - reversed;
}

/** Throws if a date is being ordered against text that names none. */
export function checkDateText(a: unknown, b: unknown): void {
  const text = a instanceof Date ? b : b instanceof Date && a;
  if (typeof text === 'string' && Number.isNaN(Number(text)))
    throw new FormulaError(`${describe(text)} is not a date. Write one as '2005-01-31'.`);
}
