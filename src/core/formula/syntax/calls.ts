// The ways to apply a function. Each reader starts after the function's name.
import { FormulaError } from '../errors.js';
import { FUNCTIONS } from '../functions.js';
import { binary, type Expression, freeNames, isLiteral, literal, unary } from '../tree.js';
import { choiceOf } from './brackets.js';
import { type Grammar, ungrouped } from './grammar.js';
import { isPlainFactor } from './grouping.js';
import { isPrefix, LOG_WITH_BASE } from './names.js';
import { isSymbol } from './tokens.js';

const call = (name: string, args: readonly Expression[]): Expression => ({
  kind: 'call',
  name,
  args,
});

/** The `k` of `sum(k^2, k, 1, n)`: a name alone as the second of four arguments. */
function variableAhead({ tokens }: Grammar): string | undefined {
  const commas = tokens.findAhead((token) => isSymbol(token, ','));
  if (commas.length !== 3 || commas[1] !== commas[0] + 2) return undefined;
  const { kind, text } = tokens.peek(commas[0] + 1);
  return kind === 'name' ? text : undefined;
}

function readSeries(grammar: Grammar, name: string): Expression {
  if (grammar.tokens.findAhead((token) => isSymbol(token, '=')).length > 0)
    throw new FormulaError(
      `Write the term, its variable and the bounds, as in ${name}(k^2, k, 1, n).`,
    );
  const variable = variableAhead(grammar);
  const args = grammar.listUntil(')', (index) =>
    grammar.binding(index < 2 ? variable : undefined, () => grammar.inner()),
  );
  const [of, , from, to] = args;
  if (!variable) return call(name, args);
  const isFree = variable.length === 1 && grammar.kindOf(variable) === 'undeclared';
  // An unknown name such as ak has yet to be split.
  const isUsed = [...freeNames(of)].some(
    (name) =>
      name === variable || (name.includes(variable) && grammar.kindOf(name) === 'undeclared'),
  );
  if (!isFree && !isUsed) {
    // sum(a, b, c, d) adds four numbers, while sum(2, k, 1, n) could be either.
    if (!isLiteral(from, 0) && !isLiteral(from, 1)) return call(name, args);
    if (grammar.kindOf(variable) !== 'undeclared')
      throw new FormulaError(
        `"${variable}" is taken, so count with another letter. To add four numbers, write ${name}([a, b, c, d]).`,
      );
  }
  return call(name, [{ kind: 'for', variable, of, list: { kind: 'range', from, to } }]);
}

/** The first `count` arguments are functions, or formulas in x, or in a variable that follows. */
function readWithFunctions(grammar: Grammar, name: string, count: number): Expression {
  const named = count === 1 ? variableAhead(grammar) : undefined;
  const variable = named ?? 'x';
  const args = grammar.listUntil(')', (index) => {
    if (index >= count) return grammar.inner();
    const of = grammar.binding(variable, () => grammar.inner());
    return freeNames(of).has(variable) ? { kind: 'function', variable, of } : of;
  });
  if (named) args.splice(1, 1);
  return call(name, args);
}

/** The arguments in brackets, from after the opening one. */
export function readCall(grammar: Grammar, name: string): Expression {
  const kind = grammar.kindOf(name);
  if (kind === 'undeclared' && name.toLowerCase() === 'if') {
    const args = grammar.listUntil(')', (index) => grammar.inner(index % 2 === 0));
    return args.length > 1 ? choiceOf(args) : call(name, args);
  }
  const definition = kind === 'built-in' ? FUNCTIONS.get(name.toLowerCase()) : undefined;
  if (definition?.isSeries) return readSeries(grammar, name);
  if (definition?.functions) return readWithFunctions(grammar, name, definition.functions);
  return call(name, grammar.listUntil(')'));
}

/** A number, a name or a bracket, which takes nothing after it: the 2 of `sin^2(x)`. */
function readScript(grammar: Grammar): Expression | undefined {
  const { tokens } = grammar;
  const isNegative = tokens.take('-');
  const { kind, text } = tokens.peek();
  let script: Expression | undefined;
  if (kind === 'number' || kind === 'name') {
    tokens.next();
    script = kind === 'name' ? { kind, name: text } : literal(Number(text));
  } else if (tokens.take('(', '{')) {
    script = grammar.inner();
    tokens.expect(text === '(' ? ')' : '}');
  }
  return script && isNegative ? unary('-', script) : script;
}

function readBase(grammar: Grammar, name: string): Expression | undefined {
  const { tokens } = grammar;
  const [, plain, lowered] = LOG_WITH_BASE.exec(name) ?? [];
  const base = lowered?.normalize('NFKC') ?? plain;
  if (base === undefined) return undefined;
  if (!base) return readScript(grammar);
  if (!/\d/.test(base)) return { kind: 'name', name: base };
  const { text, afterSpace } = tokens.peek();
  return literal(Number(base + (/^\.\d/.test(text) && !afterSpace ? tokens.next().text : '')));
}

function readExponent(grammar: Grammar): Expression | undefined {
  const { tokens } = grammar;
  if (tokens.peek().kind === 'power') return literal(Number(tokens.next().text));
  const start = tokens.position;
  const exponent = tokens.take('^') ? readScript(grammar) : undefined;
  if (!exponent) tokens.position = start;
  return exponent;
}

/** Whether the next factor still belongs to an argument that has no brackets. */
function continuesArgument(grammar: Grammar, argument: Expression): boolean {
  const { tokens, kindOf } = grammar;
  if (!grammar.atFactor() || tokens.at('{')) return false;
  const { kind, text, afterSpace } = tokens.peek();
  // sin 2(x + 1) is one sine, and cos x (1 + x) is a product.
  if (kind !== 'name') return isPlainFactor(argument) && !afterSpace;
  const isFunction = isPrefix(text, kindOf) || /built-in|function/.test(kindOf(text));
  return !isFunction && !(text === 'e' && afterSpace);
}

function readBareArgument(grammar: Grammar): Expression | undefined {
  const { tokens } = grammar;
  const isSigned = tokens.at('-') && !tokens.peek(1).afterSpace;
  const isNumeral = /number|fraction/.test(tokens.peek().kind);
  if (!isSigned && !isNumeral && !grammar.atFactor()) return undefined;
  let argument = ungrouped(grammar.factor());
  while (continuesArgument(grammar, argument))
    argument = binary('*', argument, ungrouped(grammar.factor()));
  return argument;
}

const isMinusOne = (node: Expression) =>
  isLiteral(node, -1) || (node.kind === 'unary' && node.operator === '-' && isLiteral(node.of, 1));

function inverseOf(name: string): string {
  const inverse = `arc${name.toLowerCase()}`;
  if (FUNCTIONS.has(inverse)) return inverse;
  throw new FormulaError(
    `${name}^-1 could be an inverse or a quotient. Write 1/${name}(x), or name the inverse.`,
  );
}

/** `sin x`, `sin^2(x)`, `sin^-1 x` or `log_2(8)`. Without an argument it is a name. */
export function readPrefixCall(grammar: Grammar, written: string): Expression {
  const { tokens } = grammar;
  const base = readBase(grammar, written);
  const exponent = readExponent(grammar);
  const isBare = !tokens.take('(');
  const argument = isBare ? tokens.nested(() => readBareArgument(grammar)) : undefined;
  if (isBare && !argument) {
    const name: Expression = { kind: 'name', name: written };
    return exponent ? binary('^', name, exponent) : name;
  }

  const args = argument ? [argument] : grammar.listUntil(')');
  const name = base ? 'log' : written;
  const isInverse = exponent && isMinusOne(exponent);
  const result = call(isInverse ? inverseOf(name) : name, base ? [...args, base] : args);
  if (isBare) grammar.bareCalls.add(result);
  return exponent && !isInverse ? binary('^', result, exponent) : result;
}
