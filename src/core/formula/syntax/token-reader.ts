import { FormulaError } from '../errors.js';
import { depthChange, isSymbol, type Token } from './tokens.js';

export const MAX_DEPTH = 100;

export const BRACES =
  'Braces hold a condition, as in x^2 {x > 0}. In HTML, a value stands in quotes and not in braces.';
const TEMPLATE = "Write the formula alone, and join text with +, as in 'Area ' + a.";

const HINTS: Record<string, string> = {
  '=': 'Write == to compare. If it follows a left side such as f(x), leave both out.',
  '∛': 'Write cbrt(x).',
  '{': BRACES,
  $: TEMPLATE,
  '\\': 'Write plain text and not TeX, as in sqrt(x).',
  '|': 'Bars come in pairs, as in |x|. For either of two conditions, write "or".',
  '&': 'Write + to join text, or "and" for two conditions.',
  '..': 'Put a range in square brackets, as in [1..5].',
  "'": "Close the quote. For a derivative, put the prime on a function's name, as in f'(x).",
  '"': 'Close the quote.',
};

/** Goes through the tokens of a formula, and words the error where they are not as expected. */
export class TokenReader {
  position = 0;
  /** How many brackets, signs and powers the position is inside. */
  depth = 0;
  readonly #tokens: Token[];

  constructor(tokens: readonly Token[]) {
    this.#tokens = [...tokens];
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.position + ahead] ?? this.#tokens.at(-1);
  }

  next(): Token {
    return this.#tokens[this.position++];
  }

  at(...symbols: string[]): boolean {
    return isSymbol(this.peek(), ...symbols);
  }

  take(...symbols: string[]): string | false {
    return this.at(...symbols) && this.next().text;
  }

  expect(symbol: string, fix = `Add "${symbol}".`): void {
    if (!this.take(symbol)) this.fail(fix);
  }

  /** Puts these in the place of the next token. */
  replace(tokens: readonly Token[]): void {
    this.#tokens.splice(this.position, 1, ...tokens);
  }

  /** How far ahead the tokens are that pass the test, up to the closing bracket and outside inner ones. */
  findAhead(test: (token: Token) => boolean): number[] {
    const found = [];
    for (let ahead = 0, depth = 0; depth >= 0 && this.peek(ahead).kind !== 'end'; ahead++) {
      if (depth === 0 && test(this.peek(ahead))) found.push(ahead);
      depth += depthChange(this.peek(ahead));
    }
    return found;
  }

  nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw new FormulaError(`Nest at most ${MAX_DEPTH} deep.`);
    const inner = read();
    this.depth--;
    return inner;
  }

  fail(fix: string): never {
    const { kind, text, offset } = this.peek();
    const found = kind === 'end' ? 'It ends too soon' : `Unexpected "${text}" at offset ${offset}`;
    throw new FormulaError(`${found}. ${(kind === 'symbol' && HINTS[text]) || fix}`);
  }
}
