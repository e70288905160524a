// What the parser must know of names: their kinds, and how several are written as one.
import { FUNCTIONS } from '../functions.js';
import { isSymbol, type Token } from './tokens.js';

/** What a name stands for decides whether `f(x)` is a call, `2turn` has a unit and `ax` is a product. */
export type NameKind = 'built-in' | 'function' | 'constant' | 'number' | 'value' | 'undeclared';

export type KindOf = (name: string) => NameKind;

/** The kinds where nothing is declared. */
export const usualKind: KindOf = (name) =>
  FUNCTIONS.has(name.toLowerCase()) ? 'built-in' : 'undeclared';

export const UNIT_WORD = /^(deg|rad|turn|px)$/i;

/** `log_2`, `log₂`, `log_b`, or `log_` before a bracket. */
export const LOG_WITH_BASE = /^log(?:_(\d*|\p{L})|([₀-₉]+))$/iu;

/** Whether a name is a function that needs no brackets, as in `sin x`. */
export function isPrefix(name: string, kindOf: KindOf): boolean {
  if (LOG_WITH_BASE.test(name))
    return kindOf(name) === 'undeclared' && kindOf('log') === 'built-in';
  return FUNCTIONS.get(name.toLowerCase())?.isPrefix === true && kindOf(name) === 'built-in';
}

/** Whether a name may be a product that ends in such a function, as `xsin` is. */
export const endsInPrefix = (name: string): boolean =>
  name.length <= MAX_SPLIT_LENGTH &&
  [...name].some((_, start) => start > 0 && isPrefix(name.slice(start), usualKind));

const MAX_SPLIT_LENGTH = 32;
const JOINED_CONSTANTS = ['e', 'pi', 'tau'];

type Role = 'prefix' | 'function' | 'value' | 'digits';

function roleOf(part: string, kindOf: KindOf): Role | undefined {
  if (/^\d/.test(part)) return /^\d+$/.test(part) ? 'digits' : undefined;
  if (isPrefix(part, kindOf)) return /_\D*$/.test(part) ? undefined : 'prefix';
  const kind = kindOf(part);
  if (kind === 'constant') return JOINED_CONSTANTS.includes(part) ? 'value' : undefined;
  if (kind === 'undeclared') return undefined;
  return kind === 'number' || kind === 'value' ? 'value' : 'function';
}

/** Up to two ways to read a name as known names side by side. `next` is the token after it. */
export function splitsOf(name: string, kindOf: KindOf, next?: Token): string[][] {
  if (name.length > MAX_SPLIT_LENGTH) return [];
  const beforeBracket = isSymbol(next, '(');
  const beforeArgument =
    isSymbol(next, '(', '^', '|', '√') || /name|number|power/.test(`${next?.kind}`);
  const known = new Map<string, string[][]>();

  function from(start: number, previous?: Role, hasPrefix = false): string[][] {
    if (start === name.length) {
      if (previous === 'prefix') return beforeArgument ? [[]] : [];
      if (previous === 'function') return beforeBracket ? [[]] : [];
      // sine(x) is a misspelt function, and not sin e times x.
      return hasPrefix && beforeBracket ? [] : [[]];
    }
    const key = `${start} ${previous} ${hasPrefix}`;
    if (previous === 'function' || known.has(key)) return known.get(key) ?? [];
    const splits = [];
    for (let end = start + 1; end <= name.length - Number(start === 0); end++) {
      if (/\d\d/.test(name.slice(end - 1, end + 1))) continue;
      const part = name.slice(start, end);
      const role = roleOf(part, kindOf);
      // sin2x has a factor, while x2 could mean anything.
      if (!role || (role === 'digits' && previous !== 'prefix')) continue;
      for (const rest of from(end, role, hasPrefix || role === 'prefix')) {
        // sizee is a slip of the hand.
        const isSlip = role === 'value' && part.length > 3 && rest.join() === 'e';
        if (!isSlip) splits.push([part, ...rest]);
      }
    }
    known.set(key, splits.slice(0, 2));
    return known.get(key)!;
  }
  return from(0);
}

/** The tokens of the parts of a name. */
export function tokensOf(parts: readonly string[], { offset, afterSpace }: Token): Token[] {
  return parts.map((text, index) => ({
    kind: /^\d/.test(text) ? 'number' : 'name',
    text,
    offset: offset + parts.slice(0, index).join('').length,
    afterSpace: afterSpace && index === 0,
    isSplit: index > 0,
  }));
}
