import { PathBuilder, VALUE_COUNTS, type CommandSink } from './builder.js';
import { MAX_NUMBER, MAX_TEXT_LENGTH } from './limits.js';
import type { Path } from './segment.js';

/** An error in a path string. */
export class PathError extends SyntaxError {
  override name = 'PathError';
  /** Where the error is, in characters from the start. */
  readonly offset: number;

  constructor(offset: number, problem: string) {
    super(`Bad path data at offset ${offset}: ${problem}`);
    this.offset = offset;
  }
}

const END = -1;
const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const LOWER_A = 97;
const LOWER_E = 101;
const CASE_BIT = 32;

/** Up to this many digits, a whole number over a power of ten is the correctly rounded value. */
const EXACT_DIGITS = 15;

const isDigit = (code: number) => code >= ZERO && code <= ZERO + 9;
const isSign = (code: number) => code === MINUS || code === PLUS;
const isSpace = (code: number) => code === SPACE || (code >= 9 && code <= 13);
const startsNumber = (code: number) => isDigit(code) || code === DOT || isSign(code);
// Reading past the end gives NaN, which makes engines drop their quick code for the whole scanner.
const codeAt = (text: string, at: number) => (at < text.length ? text.charCodeAt(at) : END);

function skipSpace(text: string, at: number): number {
  while (isSpace(codeAt(text, at))) at++;
  return at;
}

/** Reads a number into `values[index]` and returns where it ends: `start` if there is none. */
function readNumber(text: string, start: number, values: number[], index: number): number {
  let at = start;
  let code = codeAt(text, at);
  const sign = code === MINUS ? -1 : 1;
  if (isSign(code)) code = codeAt(text, ++at);

  let whole = 0;
  let divisor = 1;
  let digits = 0;
  for (; isDigit(code); code = codeAt(text, ++at), digits++) whole = whole * 10 + (code - ZERO);
  if (code === DOT) {
    for (code = codeAt(text, ++at); isDigit(code); code = codeAt(text, ++at), digits++) {
      whole = whole * 10 + (code - ZERO);
      divisor *= 10;
    }
  }
  if (digits === 0) return start;

  const hasExponent = (code | CASE_BIT) === LOWER_E;
  if (hasExponent) {
    if (isSign(codeAt(text, ++at))) at++;
    while (isDigit(codeAt(text, at))) at++;
  }
  const exact = !hasExponent && digits <= EXACT_DIGITS;
  values[index] = exact ? (sign * whole) / divisor : Number(text.slice(start, at));
  return at;
}

function unexpected(text: string, at: number, fix: string): PathError {
  const found = at < text.length ? `"${text.slice(at, at + 10)}"` : 'the end';
  return new PathError(at, `found ${found}. ${fix}`);
}

/** Hands each whole command of `text` to `sink`, and returns the error that stopped it, if any. */
export function scanPath(text: string, sink: CommandSink): PathError | undefined {
  if (text.length > MAX_TEXT_LENGTH) {
    return new PathError(MAX_TEXT_LENGTH, 'that is the most characters a path takes. Split it up.');
  }
  const values = [0.5, 0, 0, 0, 0, 0, 0];
  let at = skipSpace(text, 0);
  if (at < text.length && !'Mm'.includes(text[at])) {
    return unexpected(text, at, 'Start with a move, such as "M0 0".');
  }
  while (at < text.length) {
    const code = codeAt(text, at);
    const relative = code >= LOWER_A;
    let type = String.fromCharCode(code & ~CASE_BIT);
    const count = VALUE_COUNTS.get(type);
    if (count === undefined)
      return unexpected(text, at, 'Write a command: M L H V C S Q T A or Z.');
    at = skipSpace(text, at + 1);

    let comma = END;
    do {
      for (let index = 0; index < count; index++) {
        let end = at + 1;
        if (count === 7 && (index === 3 || index === 4)) {
          const flag = (values[index] = codeAt(text, at) - ZERO);
          if (flag !== 0 && flag !== 1) return unexpected(text, at, 'Write an arc flag: 0 or 1.');
        } else {
          end = readNumber(text, at, values, index);
          if (end === at) return unexpected(text, at, `Write a number: ${type} takes ${count}.`);
          if (!(Math.abs(values[index]) <= MAX_NUMBER)) {
            return unexpected(text, at, `Write a number within ±${MAX_NUMBER}.`);
          }
        }
        at = skipSpace(text, end);
        comma = codeAt(text, at) === COMMA ? at : END;
        if (comma !== END) at = skipSpace(text, at + 1);
      }
      sink.add(type, relative, values);
      if (type === 'M') type = 'L';
    } while (count > 0 && startsNumber(codeAt(text, at)));
    // Browsers take a comma before a command, though the grammar does not.
    if (comma !== END && at === text.length)
      return unexpected(text, comma, 'Remove it, or write a number after it.');
  }
  return undefined;
}

/** Reads SVG path data. As in SVG, `path` holds every whole command before an error. */
export function readPath(text: string): { path: Path; error?: PathError } {
  const builder = new PathBuilder();
  const error = scanPath(text, builder);
  return error ? { path: builder.path, error } : { path: builder.path };
}

/** Reads SVG path data, and throws a `PathError` at an error. */
export function parsePath(text: string): Path {
  const { path, error } = readPath(text);
  if (error) throw error;
  return path;
}
