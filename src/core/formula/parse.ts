import { FormulaError } from './errors.js';
import type { Token } from './tokens.js';
import type { Expression } from './tree.js';

/** What a name stands for decides whether `f(x)` is a call and whether `2turn` has a unit. */
export type NameKind = 'function' | 'value' | 'undeclared';

export const MAX_DEPTH = 100;
export const UNIT_WORD = /^(deg|rad|turn|px)$/i;

const COMPARISONS = ['<', '<=', '>', '>='];
const LEVELS = [['||'], ['&&'], ['==', '!='], COMPARISONS, ['+', '-'], ['*', '/', '%']];
const PERCENT =
  'A percentage is not taken here. Give a plain number: a length is in px, and an opacity from 0 to 1.';
const COMMAS = 'Put commas between the parts, as in "0, 0, n", or write * for a product.';
const HINTS: Record<string, string> = {
  '=': 'Write == to compare.',
  '{': 'In HTML, a value stands in quotes and not in braces.',
  '\\': 'Write plain text and not TeX, as in sqrt(x).',
  '|': 'Write abs(x) for an absolute value.',
  "'": 'Close the quote.',
  '"': 'Close the quote.',
};

const binary = (operator: string, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  left,
  right,
});

/** Reads one expression or, with `vector`, several with commas between. */
export function parse(
  tokens: readonly Token[],
  kindOf: (name: string) => NameKind,
  vector = false,
): Expression {
  let position = 0;
  let depth = 0;
  let hasSpacedProduct = false;

  const at = (...symbols: string[]) =>
    tokens[position].kind === 'symbol' && symbols.includes(tokens[position].text);
  const take = (...symbols: string[]) => at(...symbols) && tokens[position++].text;

  function fail(fix: string): never {
    const { kind, text, offset } = tokens[position];
    const found = kind === 'end' ? 'It ends too soon' : `Unexpected "${text}" at offset ${offset}`;
    throw new FormulaError(`${found}. ${(kind === 'symbol' && HINTS[text]) || fix}`);
  }

  function expect(symbol: string): void {
    if (!take(symbol))
      fail(vector && tokens[position].kind === 'number' ? COMMAS : `Add "${symbol}".`);
  }

  function nested(read: () => Expression): Expression {
    if (++depth > MAX_DEPTH) throw new FormulaError(`Nest at most ${MAX_DEPTH} deep.`);
    const inner = read();
    depth--;
    return inner;
  }

  function listUntil(close: string): Expression[] {
    const items: Expression[] = [];
    if (take(close)) return items;
    do items.push(nested(choice));
    while (take(','));
    expect(close);
    return items;
  }

  function choice(): Expression {
    const test = operators(0);
    if (!take('?')) return test;
    const yes = nested(choice);
    expect(':');
    return { kind: 'choice', test, yes, no: nested(choice) };
  }

  function sideBySide(): '*' | false {
    const { kind, afterSpace } = tokens[position];
    if (kind !== 'name' && !at('(', '√')) return false;
    hasSpacedProduct ||= afterSpace && depth === 0;
    return '*';
  }

  function operators(level: number): Expression {
    if (level === LEVELS.length) return unary();
    let left = operators(level + 1);
    let previous: Expression | undefined;
    for (;;) {
      const operator = take(...LEVELS[level]) || (level === LEVELS.length - 1 && sideBySide());
      if (!operator) return left;
      const right = operators(level + 1);
      // As in maths, 0 < x < 1 is two comparisons.
      left = previous
        ? binary('&&', left, binary(operator, previous, right))
        : binary(operator, left, right);
      if (LEVELS[level] === COMPARISONS) previous = right;
    }
  }

  function unary(): Expression {
    const operator = take('-', '+', '!', '√');
    if (operator) return { kind: 'unary', operator, of: nested(unary) };
    const base = suffixes(primary());
    return take('^') ? binary('^', base, nested(unary)) : base;
  }

  function suffixes(of: Expression): Expression {
    for (;;) {
      const { kind, text } = tokens[position];
      if (take('.')) {
        if (tokens[position].kind !== 'name') fail('Write a name after the dot.');
        of = { kind: 'member', of, key: { kind: 'literal', value: tokens[position++].text } };
      } else if (take('[')) {
        of = { kind: 'member', of, key: nested(choice) };
        expect(']');
      } else if (take('°')) {
        of = { kind: 'unit', of, unit: 'deg' };
      } else if (kind === 'power') {
        position++;
        of = binary('^', of, { kind: 'literal', value: Number(text) });
      } else if (kind === 'name' && UNIT_WORD.test(text) && kindOf(text) === 'undeclared') {
        position++;
        of = { kind: 'unit', of, unit: text.toLowerCase() };
      } else return of;
    }
  }

  function primary(): Expression {
    if (take('[')) return { kind: 'list', items: listUntil(']') };
    if (take('(')) {
      if (at(')')) fail('Put a value in the brackets.');
      const items = listUntil(')');
      return items.length === 1 ? items[0] : { kind: 'point', items };
    }
    const { kind, text } = tokens[position];
    if (kind !== 'number' && kind !== 'string' && kind !== 'name') {
      if (tokens[position - 1]?.text !== '%') fail('Add a number or a name.');
      if (tokens.some((token) => /^hsl$/i.test(token.text))) fail('Write 50 for 50%.');
      throw new FormulaError(PERCENT);
    }
    position++;
    if (kind !== 'name') return { kind: 'literal', value: kind === 'number' ? Number(text) : text };
    if (at('(') && kindOf(text) !== 'value' && take('(')) {
      return { kind: 'call', name: text, args: listUntil(')') };
    }
    return { kind: 'name', name: text };
  }

  const items = [choice()];
  while (vector && take(',')) items.push(choice());
  if (at(',')) {
    const next = tokens[position + 1];
    const isDecimal = next.kind === 'number' && tokens[position - 1].kind === 'number';
    fail(isDecimal ? 'Write a point for a decimal comma, as in 1.5.' : 'Give one value.');
  }
  if (tokens[position].kind !== 'end') fail(vector ? COMMAS : 'Remove it, or add an operator.');
  if (items.length > 1) return { kind: 'list', items };
  if (vector && hasSpacedProduct) throw new FormulaError(COMMAS);
  return items[0];
}
