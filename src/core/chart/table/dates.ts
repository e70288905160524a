import type { DateOrder } from './options.js';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const TIME =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT|(?:GMT|UTC)?([-+])(\d\d):?(\d\d)?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

type Day = [year: number, month: number, day: number];

/** As spreadsheets do, 29 is 2029 and 30 is 1930. */
const fullYear = (text: string) =>
  Number(text) + (text.length > 2 ? 0 : Number(text) < 30 ? 2000 : 1900);

const monthOf = (name: string) => MONTHS.findIndex((month) => month.startsWith(name)) + 1;

function dayIn(text: string, order: DateOrder): Day | undefined {
  let parts;
  if ((parts = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$|^(\d{4})[-/](\d\d)$/.exec(text)))
    return [Number(parts[1] ?? parts[5]), Number(parts[3] ?? parts[6]), Number(parts[4] ?? 1)];
  if ((parts = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/.exec(text))) {
    const [, first, mark, second, last] = parts;
    const isDotted = mark.startsWith('.');
    // 1.2.10 is a version.
    if (isDotted && last.length === 2 && first.length + second.length < 4) return undefined;
    if (order === 'ymd' && last.length === 2) return [fullYear(first), +second, +last];
    return order === 'mdy' && !isDotted
      ? [fullYear(last), +first, +second]
      : [fullYear(last), +second, +first];
  }
  const words = text.toLowerCase().replace(/(?<=\d)(st|nd|rd|th)\b/, '');
  if ((parts = /^(\d\d?)\.?[- /]([a-z]{3,9})\.?,?[- /](\d{4}|\d\d)$/.exec(words)))
    return [fullYear(parts[3]), monthOf(parts[2]), Number(parts[1])];
  if ((parts = /^([a-z]{3,9})\.?[- ](?:(\d\d?),?[- ])?(\d{4})$/.exec(words)))
    return [Number(parts[3]), monthOf(parts[1]), Number(parts[2] ?? 1)];
  return undefined;
}

/** The moment that a cell spells, in UTC unless it names an offset. */
export function readDate(cell: string, order: DateOrder): Date | undefined {
  if (cell.length > 60) return undefined;
  const text = cell.replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const time = TIME.exec(text);
  const [year, month, day] = dayIn(text.slice(0, time?.index), order) ?? [];
  if (year === undefined || !month || !day) return undefined;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1) return undefined;
  if (!time) return date;
  const [, hour, minute, second = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = time;
  const seconds = Number(second.replace(',', '.'));
  if (+hour > (half ? 12 : 24) || +minute > 59 || seconds >= 61) return undefined;
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  const offset = (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  return new Date(+date + Math.round(((hours * 60 + +minute - offset) * 60 + seconds) * 1000));
}
