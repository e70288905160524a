import { FormulaError } from '../errors.js';
import {
  binary,
  checkSize,
  type Expression,
  isNumber,
  literal,
  ORDERINGS,
  unary,
} from '../tree.js';
import { readCases, readList } from './brackets.js';
import { readCall, readPrefixCall } from './calls.js';
import { type Grammar, ungrouped } from './grammar.js';
import { groupingAdvice, REMAINDER_ADVICE } from './grouping.js';
import { endsInPrefix, isPrefix, type KindOf, splitsOf, tokensOf, UNIT_WORD } from './names.js';
import { TokenReader } from './token-reader.js';
import { isSymbol, type Token } from './tokens.js';

const COMMAS = 'Put commas between the parts, as in "0, 0, n", or write * for a product.';

export interface ParseOptions {
  readonly kindOf: KindOf;
  /** The names that may be several side by side. Asking about every name would slow each evaluation. */
  readonly splittable?: ReadonlySet<string>;
  /** Reads several formulas with commas between. */
  readonly vector?: boolean;
}

function arithmetic(operator: string, left: Expression, right: Expression, advice?: string) {
  const node = binary(operator, ungrouped(left), ungrouped(right));
  return advice ? { ...node, advice } : node;
}

/** `½`, or a mixed number such as `1½`. */
function fraction(text: string): Expression {
  const [above, below] = text.slice(-1).normalize('NFKC').split('⁄').map(Number);
  return binary('/', literal(Number(text.slice(0, -1)) * below + above), literal(below));
}

/** The operators, from the loosest to the tightest. */
class Parser implements Grammar {
  readonly bareCalls = new Set<Expression>();
  readonly #variables: (string | undefined)[] = [];
  /** What holds between the nearest brackets. Inside bars, the next bar closes them. */
  #context = { isInBars: false, isCondition: false };
  #hasSpacedProduct = false;

  constructor(
    readonly tokens: TokenReader,
    private readonly options: ParseOptions,
  ) {}

  readonly kindOf: KindOf = (name) =>
    this.#variables.includes(name) ? 'number' : this.options.kindOf(name);

  whole(): Expression {
    const { tokens } = this;
    const { vector } = this.options;
    const items = [this.#choice()];
    while (vector && tokens.take(',')) items.push(this.#choice());
    if (tokens.at(',')) {
      const isDecimal = tokens.peek(1).kind === 'number' && tokens.peek(-1).kind === 'number';
      const fix = /^\d{3}$/.test(tokens.peek(1).text)
        ? 'Write thousands without a comma, and a point for a decimal comma.'
        : 'Write a point for a decimal comma, as in 1.5.';
      tokens.fail(isDecimal ? fix : 'Give one value.');
    }
    if (tokens.peek().kind !== 'end')
      tokens.fail(vector ? COMMAS : 'Remove it, or add an operator.');
    if (items.length > 1) return { kind: 'list', items };
    if (vector && this.#hasSpacedProduct) throw new FormulaError(COMMAS);
    return items[0];
  }

  inner(isCondition = false, isInBars = false): Expression {
    const outer = this.#context;
    this.#context = { isInBars, isCondition };
    const inner = this.tokens.nested(() => this.#choice());
    this.#context = outer;
    return inner;
  }

  listUntil(close: string, read: (index: number) => Expression = () => this.inner()): Expression[] {
    const { tokens } = this;
    const items: Expression[] = [];
    if (tokens.take(close)) return items;
    do items.push(read(items.length));
    while (tokens.take(','));
    const lacksComma = this.options.vector && tokens.peek().kind === 'number';
    tokens.expect(close, lacksComma ? COMMAS : undefined);
    return items;
  }

  binding<Result>(variable: string | undefined, read: () => Result): Result {
    this.#variables.push(variable);
    const result = read();
    this.#variables.pop();
    return result;
  }

  isKeyword(word: string, ahead = 0): boolean {
    const { kind, text } = this.tokens.peek(ahead);
    if (kind !== 'name' || text.toLowerCase() !== word) return false;
    return this.kindOf(text) === (word === 'mod' ? 'built-in' : 'undeclared');
  }

  atFactor(): boolean {
    const { tokens } = this;
    this.#splitName();
    if (tokens.at('|')) return !this.#context.isInBars && !this.#atDoubleBar();
    if (tokens.peek().kind !== 'name') return tokens.at('(', '[', '{', '√');
    const keywords = this.#variables.length > 0 ? ['and', 'or', 'for', 'if'] : ['and', 'or'];
    if (this.isKeyword('if') && isSymbol(tokens.peek(1), '(') && !tokens.peek(1).afterSpace)
      return true;
    return !keywords.some((word) => this.#atWord(word)) && !this.#atMod();
  }

  factor(): Expression {
    const { tokens } = this;
    const operator = tokens.take('-', '+', '!', '√');
    if (operator) {
      const of = tokens.nested(() => this.factor());
      return unary(operator, operator === '!' ? of : ungrouped(of));
    }
    const base = this.#suffixes(this.#primary());
    if (!tokens.take('^')) return base;
    const exponent = tokens.take('{') ? readCases(this, true) : tokens.nested(() => this.factor());
    return arithmetic('^', base, exponent);
  }

  /** A keyword needs a value after it. Without one it is a name, which a page may declare. */
  #atWord(word: string): boolean {
    const next = this.tokens.peek(1);
    const startsValue =
      next.kind === 'symbol' ? /^[-+!√([{|]$/.test(next.text) : !/end|power/.test(next.kind);
    return startsValue && this.isKeyword(word);
  }

  #takeWord(word: string): boolean {
    return this.#atWord(word) && Boolean(this.tokens.next());
  }

  #atMod(): boolean {
    return !isSymbol(this.tokens.peek(1), '(') && this.#atWord('mod');
  }

  #atDoubleBar(): boolean {
    const second = this.tokens.peek(1);
    const isDouble = this.tokens.at('|') && isSymbol(second, '|') && !second.afterSpace;
    return isDouble && !this.#context.isInBars;
  }

  #splitName(): void {
    const token = this.tokens.peek();
    const { kind, text } = token;
    if (kind !== 'name' || !this.options.splittable?.has(text)) return;
    if (this.kindOf(text) !== 'undeclared' || isPrefix(text, this.kindOf)) return;
    const splits = splitsOf(text, this.kindOf, this.tokens.peek(1));
    if (splits.length === 1) this.tokens.replace(tokensOf(splits[0], token));
  }

  #choice(): Expression {
    const { tokens } = this;
    const test = this.#either();
    if (!tokens.take('?')) return test;
    const yes = tokens.nested(() => this.#choice());
    tokens.expect(':');
    return { kind: 'choice', test, yes, no: tokens.nested(() => this.#choice()) };
  }

  #either(): Expression {
    let left = this.#both();
    for (;;) {
      if (this.#atDoubleBar()) this.tokens.position += 2;
      else if (!this.#takeWord('or')) return left;
      left = binary('||', left, this.#both());
    }
  }

  #both(): Expression {
    let left = this.#negation();
    while (this.tokens.take('&&') || this.#takeWord('and'))
      left = binary('&&', left, this.#negation());
    return left;
  }

  #negation(): Expression {
    if (!this.#takeWord('not')) return this.#equality();
    const of = this.tokens.nested(() => this.#negation());
    return unary('!', of);
  }

  #equality(): Expression {
    const { tokens } = this;
    let left = this.#ordering();
    for (;;) {
      const isSingle = this.#context.isCondition && tokens.take('=');
      const operator = isSingle ? '==' : tokens.take('==', '!=');
      if (!operator) return left;
      left = binary(operator, left, this.#ordering());
    }
  }

  #ordering(): Expression {
    let left = this.#sum();
    let previous: Expression | undefined;
    for (let operator; (operator = this.tokens.take(...ORDERINGS));) {
      const right = this.#sum();
      // As in maths, 0 < x < 1 is two comparisons.
      left = previous
        ? binary('&&', left, binary(operator, previous, right))
        : binary(operator, left, right);
      checkSize(left);
      previous = right;
    }
    return left;
  }

  #sum(): Expression {
    let left = this.#product();
    for (let operator; (operator = this.tokens.take('+', '-'));)
      left = arithmetic(operator, left, this.#product());
    return left;
  }

  #product(): Expression {
    const { tokens } = this;
    const isBare = (node: Expression) => this.bareCalls.has(node);
    let left = this.factor();
    for (;;) {
      if (this.#atMod()) {
        left = { kind: 'call', name: tokens.next().text, args: [left, this.factor()] };
        continue;
      }
      const isImplied = this.atFactor() || this.#atArgumentOfUnknown();
      const [before, token, after] = [tokens.peek(-1), tokens.peek(), tokens.peek(1)];
      const operator = isImplied ? '*' : tokens.take('*', '/', '%');
      if (!operator) return left;
      this.#hasSpacedProduct ||=
        isImplied && token.afterSpace && tokens.depth === 0 && !isSymbol(token, '{');
      const right = this.factor();
      const advice =
        operator === '%'
          ? looksLikePercent(before, token, after) && REMAINDER_ADVICE
          : groupingAdvice({ left, token, right, isBare });
      left = arithmetic(operator, left, right, advice || undefined);
    }
  }

  /** `xsin 2x` must parse before it is known that `xsin` has to be split. */
  #atArgumentOfUnknown(): boolean {
    const { kind, text } = this.tokens.peek(-1);
    const isAfterName = this.tokens.peek().kind === 'number' && kind === 'name';
    return isAfterName && endsInPrefix(text) && this.kindOf(text) === 'undeclared';
  }

  #suffixes(of: Expression): Expression {
    const { tokens } = this;
    for (;;) {
      const { kind, text } = tokens.peek();
      if (tokens.take('.')) {
        if (tokens.peek().kind !== 'name') tokens.fail('Write a name after the dot.');
        of = this.#part(of, tokens.next().text);
      } else if (tokens.at('[') && !this.#isCoefficient(of)) {
        tokens.next();
        of = { kind: 'member', of, key: this.inner() };
        tokens.expect(']');
      } else if (tokens.take('°')) {
        of = { kind: 'unit', of, unit: 'deg' };
      } else if (this.#atPercent()) {
        of = { kind: 'unit', of, unit: tokens.next().text };
      } else if (tokens.take('!')) {
        if (tokens.at('!')) tokens.fail('For the factorial of a factorial, write (n!)!.');
        of = unary('factorial', ungrouped(of));
      } else if (kind === 'power') {
        of = arithmetic('^', of, literal(Number(tokens.next().text)));
      } else if (kind === 'name' && UNIT_WORD.test(text) && this.kindOf(text) === 'undeclared') {
        of = { kind: 'unit', of, unit: tokens.next().text.toLowerCase() };
      } else return of;
    }
  }

  /** `A.x`, or a call of a function that a host holds: `board.f(2)`. */
  #part(of: Expression, key: string): Expression {
    const path = of.kind === 'name' && `${of.name}.${key}`;
    if (path && this.tokens.at('(') && this.kindOf(path) === 'function' && this.tokens.take('('))
      return readCall(this, path);
    return { kind: 'member', of, key: literal(key) };
  }

  /** Whether the square bracket after this is a factor, as in `2[x + 1]`, and not an index. */
  #isCoefficient(node: Expression): boolean {
    if (isNumber(node) || /fraction|power/.test(this.tokens.peek(-1).kind)) return true;
    if (isSymbol(this.tokens.peek(2), ']')) return false;
    // Longer names are not asked about, since data[index - 1] must stay quick.
    const isScalar = (part: Expression): boolean =>
      part.kind === 'name'
        ? part.name.length <= 2 && /number|constant/.test(this.kindOf(part.name))
        : isNumber(part) ||
          (part.kind === 'binary' &&
            /^[-+*/^]$/.test(part.operator) &&
            isScalar(part.left) &&
            isScalar(part.right));
    return node.kind === 'list'
      ? ungrouped(node).kind === 'binary' && isScalar(ungrouped(node))
      : isScalar(node);
  }

  /** With a value after it, `%` is the remainder. */
  #atPercent(): boolean {
    if (!this.tokens.at('%')) return false;
    const next = this.tokens.peek(1);
    if (next.kind === 'symbol') return !isSymbol(next, '(', '[', '-', '+', '!', '√');
    return next.kind === 'end' || ['and', 'or', 'for'].some((word) => this.isKeyword(word, 1));
  }

  #primary(): Expression {
    const { tokens } = this;
    if (tokens.take('[')) return readList(this);
    if (tokens.take('{')) return readCases(this);
    if (tokens.take('|')) {
      const of = this.inner(false, true);
      tokens.expect('|', 'Close the absolute value with "|".');
      return unary('abs', of);
    }
    if (tokens.take('(')) {
      if (tokens.at(')')) tokens.fail('Put a value in the brackets.');
      const items = this.listUntil(')', () => this.inner(this.#context.isCondition));
      return items.length === 1 ? items[0] : { kind: 'point', items };
    }
    this.#splitName();
    const { kind, text } = tokens.peek();
    if (/symbol|power|end/.test(kind)) tokens.fail('Add a number or a name.');
    tokens.next();
    if (kind === 'name') return this.#named(text);
    return kind === 'fraction' ? fraction(text) : literal(kind === 'number' ? Number(text) : text);
  }

  #named(name: string): Expression {
    if (isPrefix(name, this.kindOf)) return readPrefixCall(this, name);
    const isCall = this.tokens.at('(') && !/constant|number|value/.test(this.kindOf(name));
    return isCall && this.tokens.take('(') ? readCall(this, name) : { kind: 'name', name };
  }
}

/** `50% - 1` has always been the remainder of 50 and -1. */
const looksLikePercent = (before: Token, sign: Token, after: Token) =>
  before.kind === 'number' && !sign.afterSpace && (after.afterSpace || after.kind !== 'number');

/** Reads one expression or, with `vector`, several with commas between. */
export const parse = (tokens: readonly Token[], options: ParseOptions): Expression =>
  new Parser(new TokenReader(tokens), options).whole();
