import { FormulaError } from '../errors.js';

export interface Token {
  kind: 'fraction' | 'number' | 'name' | 'string' | 'power' | 'symbol' | 'end';
  text: string;
  offset: number;
  afterSpace: boolean;
  /** A part of a longer name, and not the first: the `x` of `ax`. */
  isSplit?: boolean;
}

/** Keeps the closures of the longest formula far from the end of the stack. */
export const MAX_TOKENS = 2000;

const PATTERNS = {
  fraction: /(\d*[¼-¾⅐-⅞])/u,
  number: /((?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+−-]?\d+)?)/u,
  // π is a name by itself, so that 2πr is a product. A name can end in primes, as A' does.
  name: /(?:Math\.)?([π∞]|[\p{L}_](?:(?!π)[\p{L}\p{M}\d_₀-₉])*['′’″]*)/u,
  string: /('[^']*'|"[^"]*"|[‘“][^’”]*[’”])/u,
  power: /(⁻?[⁰¹²³⁴-⁹]+)/u,
  symbol: /(\*\*|[=!]==?|[<>]=|<>|&&|\.\.\.?|\S)/u,
};
const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
const TOKEN = new RegExp(
  `(\\s*)(?:${KINDS.map((kind) => PATTERNS[kind].source).join('|')}|$)`,
  'uy',
);

const WHOLE_NAME = /^[\p{L}_][\p{L}\p{M}\d_₀-₉]*['′]*$/u;

/** Whether a page can declare this, for formulas to read. */
export const isName = (text: string): boolean => WHOLE_NAME.test(text);

/** The `f` of `f''`. */
export const withoutPrimes = (name: string): string => name.replace(/['′]+$/, '');

const SPELLINGS: Record<string, string> = {
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  '**': '^',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '<>': '!=',
  '===': '==',
  '!==': '!=',
  '...': '..',
  '…': '..',
};

function plainSpelling(kind: Token['kind'], text: string): string {
  if (kind === 'symbol') return SPELLINGS[text] ?? text;
  if (kind === 'string') return text.slice(1, -1);
  // A phone makes the prime of f' curly.
  if (kind === 'name') return text.replaceAll('’', "'").replaceAll('″', '′′');
  return (kind === 'power' ? text.normalize('NFKC') : text).replace('−', '-');
}

/** The words of a formula, with typographic signs made plain. The last is of kind `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  while (tokens.length <= MAX_TOKENS) {
    const { 1: space, index, ...groups } = TOKEN.exec(source)!;
    const found = KINDS.findIndex((_, group) => groups[group + 2] !== undefined);
    const kind = KINDS[found] ?? 'end';
    const text = found < 0 ? '' : plainSpelling(kind, groups[found + 2]);
    tokens.push({ kind, text, offset: index + space.length, afterSpace: space !== '' });
    if (found < 0) return tokens;
  }
  throw new FormulaError(`A formula can have ${MAX_TOKENS} parts at most. Shorten it.`);
}

/** Whether a token is one of these signs, and not text in quotes that spells it. */
export const isSymbol = (token: Token | undefined, ...symbols: string[]): boolean =>
  token?.kind === 'symbol' && symbols.includes(token.text);

/** 1 for an opening bracket, -1 for a closing one, else 0. */
export const depthChange = (token: Token): number =>
  Number(isSymbol(token, '(', '[', '{')) - Number(isSymbol(token, ')', ']', '}'));
