import type { Decimal } from './options.js';

const PLAIN = /^-?(0|[1-9]\d{0,14})$/;
const CURRENCY = /^(?:[A-Z]{0,2}\$|\p{Sc}) ?| ?\p{Sc}$/u;

const grammar = (mark: string, group: string) =>
  new RegExp(
    `^(0|[1-9]\\d*|[1-9]\\d{0,2}(?:[${group} '’]\\d{2,3})*[${group} '’]\\d{3})?(?:[${mark}](\\d*))?(e[-+]?\\d+)?$`,
    'i',
  );
const GRAMMARS = { point: grammar('.', ','), comma: grammar(',', '.') };

/** The number that a cell spells with that decimal mark. Codes such as 00501 spell none. */
export function readNumber(cell: string, decimal: Decimal): number | undefined {
  if (PLAIN.test(cell)) return Number(cell) || 0;
  if (cell.length > 60) return undefined;
  let text = cell
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–‒]/g, '-')
    .replace(/\s/g, ' ')
    .replace(CURRENCY, '');
  // Accountants write a negative amount in brackets, or with the sign behind it.
  const [, bracketed, before] = /^\((.+)\)$|^([^-]+)-$/.exec(text) ?? [];
  const isNegative = Boolean(bracketed ?? before) || text.startsWith('-');
  text = (bracketed ?? before ?? text.replace(/^[-+]/, '')).replace(CURRENCY, '');
  const isShare = text.endsWith('%');
  const [, whole, fraction, exponent] = GRAMMARS[decimal].exec(text.replace(/ ?%$/, '')) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole?.replace(/\D/g, '') ?? '0';
  // A whole number that would lose digits is an identifier.
  if (!fraction && !exponent && !Number.isSafeInteger(Number(digits))) return undefined;
  const power = Number(exponent?.slice(1) ?? 0) - (isShare ? 2 : 0);
  const size = Number(`${digits}.${fraction ?? ''}e${power}`);
  return Number.isFinite(size) ? (isNegative ? 0 - size : size) : undefined;
}
