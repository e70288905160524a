import type { StepUnit } from './exact-steps.js';

/** The number that text stands for, or what to tell the person. Blank text has neither. */
export interface ParsedNumber {
  readonly number?: number;
  readonly problem?: string;
}

const DIGITS = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)`;
const DECIMAL = new RegExp(`^${DIGITS}(?:e[+-]?\\d+)?$`, 'i');
const FRACTION = new RegExp(`^(${DIGITS}) ?/ ?(-?${DIGITS})$`);
const MIXED = /^(\d+) ([1-9]\d*) ?\/ ?(\d+)$/;
/** A thousand in some countries, and one in others. */
const AMBIGUOUS = /(?:^|[^\d])([1-9]\d{0,2}),(\d{3})(?!\d)/;
const GROUPED = /^\d{1,3}(?:[., ']\d{3})+(?:[.,]\d+)?$/;

/** Spells in ASCII what other keyboards type. Normalizing all of it would turn 2² into 22. */
function toAscii(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u00bc-\u00be\u2150-\u215e]/g, (fraction) => ` ${fraction.normalize('NFKC')} `)
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\u066b/g, '.')
    .replace(/\u2044/g, '/')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

const decimalOf = (text: string) => Number(text.replace(',', '.'));

function parseUnsigned(text: string): ParsedNumber {
  const fraction = FRACTION.exec(text);
  const mixed = MIXED.exec(text);
  if (fraction || DECIMAL.test(text)) {
    const [, whole, rest] = AMBIGUOUS.exec(text) ?? [];
    if (whole) return { problem: `Write ${whole}${rest} or ${whole}.${rest}, whichever you mean.` };
    if (!fraction) return { number: decimalOf(text) };
    const [numerator, denominator] = fraction.slice(1).map(decimalOf);
    if (denominator === 0) return { problem: 'A fraction cannot have 0 as its denominator.' };
    return { number: numerator / denominator };
  }
  if (mixed) {
    const [whole, numerator, denominator] = mixed.slice(1).map(Number);
    if (numerator < denominator) return { number: whole + numerator / denominator };
  }
  if (GROUPED.test(text)) return { problem: 'Write the number without thousands separators.' };
  return { problem: 'Enter a number, such as 2.5 or 1/2.' };
}

/** Reads a typed decimal, fraction or mixed number. Nothing that has two readings is guessed at. */
export function parseNumber(typed: string): ParsedNumber {
  const text = toAscii(typed);
  if (text === '') return {};
  const { number, problem } = parseUnsigned(text.replace(/^[+-] ?/, ''));
  if (number === undefined) return { problem };
  if (!Number.isFinite(number)) return { problem: 'This number is too large.' };
  return { number: (text.startsWith('-') ? -number : number) || 0 };
}

const WITH_PI = /^([+-]?) ?([\d.,]*) ?(?:π|pi)(?: ?\/ ?(\d+))?$/i;

/** As `parseNumber`, in a field whose steps are written in that unit. Angles come as radians. */
export function parseInUnit(typed: string, unit: StepUnit = ''): ParsedNumber {
  const scaled = (text: string, factor: number) => {
    const parsed = parseNumber(text);
    return parsed.number ? { number: parsed.number * factor } : parsed;
  };
  if (unit === '%') return scaled(typed.replace(/(.)%\s*$/, '$1'), 0.01);
  if (unit === '°') return scaled(toAscii(typed).replace(/(.)(?:°|deg)$/i, '$1'), Math.PI / 180);
  const [isMultiple, sign, times, over = 1] = (unit && WITH_PI.exec(toAscii(typed))) || [];
  return isMultiple ? scaled(`${sign}${times || 1}/${over}`, Math.PI) : parseNumber(typed);
}
