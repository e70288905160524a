// What square brackets and braces hold. Each reader starts after the opening one.
import { FormulaError } from '../errors.js';
import { type Expression, isCondition, isNumber, literal, MISSING } from '../tree.js';
import type { Grammar } from './grammar.js';
import { BRACES } from './token-reader.js';
import { isSymbol } from './tokens.js';

/** The rest of a range, if one follows these items. `1, 2, ..., 9` is one too. */
function rangeAfter(grammar: Grammar, items: readonly Expression[]): Expression | undefined {
  const { tokens } = grammar;
  if (tokens.at(',') && isSymbol(tokens.peek(1), '..')) tokens.next();
  if (!tokens.take('..')) return undefined;
  if (items.length > 2) throw new FormulaError('Start a range with one or two items: [1, 3..9].');
  tokens.take(',');
  const [from, second] = items;
  const to = grammar.inner();
  if (!second && isNumber(from) && isNumber(to) && from.value > to.value) {
    const fix = `[${from.value}, ${from.value - 1}..${to.value}]`;
    throw new FormulaError(`A range counts up. To count down, write ${fix}.`);
  }
  return second ? { kind: 'range', from, second, to } : { kind: 'range', from, to };
}

/** The variable of the `for k in` ahead, which the item before it may already use. */
function variableAhead(grammar: Grammar): string | undefined {
  const { tokens } = grammar;
  const startsClause = (at: number) =>
    tokens.peek(at + 1).kind === 'name' &&
    /^(in|=)$/.test(tokens.peek(at + 2).text) &&
    grammar.isKeyword('for', at);
  const ahead = tokens.findAhead(({ text }) => text === 'for').find(startsClause);
  return ahead ? tokens.peek(ahead + 1).text : undefined;
}

function comprehension(grammar: Grammar, variable: string): Expression {
  const { tokens } = grammar;
  const of = grammar.binding(variable, () => grammar.inner());
  if (!grammar.isKeyword('for')) tokens.fail('Write a list as in [k^2 for k in 1..5].');
  tokens.position += 3;
  const list = grammar.binding(undefined, () => {
    const first = grammar.inner();
    return rangeAfter(grammar, [first]) ?? first;
  });
  if (!grammar.isKeyword('if')) return { kind: 'for', variable, of, list };
  tokens.next();
  const test = grammar.binding(variable, () => grammar.inner(true));
  return { kind: 'for', variable, of, list, test };
}

function itemsOrRange(grammar: Grammar): Expression {
  const items: Expression[] = [];
  do {
    items.push(grammar.inner());
    const range = rangeAfter(grammar, items);
    if (range) return range;
  } while (grammar.tokens.take(','));
  return { kind: 'list', items };
}

/** `[1, 2]`, `[1..5]` or `[k^2 for k in list]`. */
export function readList(grammar: Grammar): Expression {
  if (grammar.tokens.take(']')) return { kind: 'list', items: [] };
  const variable = variableAhead(grammar);
  const list = variable ? comprehension(grammar, variable) : itemsOrRange(grammar);
  grammar.tokens.expect(']');
  return list;
}

/** Conditions and their values by turns, and perhaps a last value for when none holds. */
export function choiceOf([test, yes, ...rest]: readonly Expression[]): Expression {
  return yes ? { kind: 'choice', test, yes, no: choiceOf(rest) } : (test ?? MISSING);
}

/** `{x < 0: -x, x^2}`. A condition without a value has the value 1, so `x^2 {x > 0}` restricts. */
export function readCases(grammar: Grammar, mayGroup = false): Expression {
  const { tokens } = grammar;
  const parts: Expression[] = [];
  do {
    const part = grammar.inner(true);
    if (part.kind === 'literal' && tokens.at(':'))
      throw new FormulaError(
        'Braces hold cases, and a formula has no records. Write a list, or JSON with no = before it.',
      );
    parts.push(part);
    if (tokens.take(':')) parts.push(grammar.inner());
    else if (isCondition(part)) parts.push(literal(1));
    else break;
  } while (tokens.take(','));
  // As {5} is, which comes from a framework's template.
  if (parts.length === 1 && !mayGroup) throw new FormulaError(BRACES);
  tokens.expect('}', tokens.at(',') ? 'Only the last case can be without a condition.' : undefined);
  return choiceOf(parts);
}
