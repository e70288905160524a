import { FormulaError } from './errors.js';

export interface Token {
  kind: 'number' | 'name' | 'string' | 'power' | 'symbol' | 'end';
  text: string;
  offset: number;
  afterSpace: boolean;
}

/** Keeps the closures of the longest formula far from the end of the stack. */
export const MAX_TOKENS = 2000;

// π is a name by itself, so that 2πr is a product. A name can end in primes, as A' does.
const TOKEN =
  /(\s*)(?:((?:\d+\.?\d*|\.\d+)(?:[eE][+−-]?\d+)?)|(?:Math\.)?(π|[\p{L}_](?:(?!π)[\p{L}\p{M}\d_₀-₉])*['′]*)|('[^']*'|"[^"]*"|[‘“][^’”]*[’”])|(⁻?[⁰¹²³⁴-⁹]+)|(\*\*|[=!]==?|[<>]=|&&|\|\||\S)|$)/uy;
const KINDS = ['number', 'name', 'string', 'power', 'symbol'] as const;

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
  '===': '==',
  '!==': '!=',
};

function plainSpelling(kind: Token['kind'], text: string): string {
  if (kind === 'symbol') return SPELLINGS[text] ?? text;
  if (kind === 'string') return text.slice(1, -1);
  return kind === 'name'
    ? text
    : (kind === 'power' ? text.normalize('NFKC') : text).replace('−', '-');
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
