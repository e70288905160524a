// Products and quotients that are often meant to group in another way.
import { FUNCTIONS } from '../functions.js';
import { type Expression, freeNames, isLiteral, isNumber, nodesOf } from '../tree.js';
import { printFormula } from '../print.js';
import { isSymbol, type Token } from './tokens.js';

/** Digits and π only. */
export const isPlainFactor = (node: Expression): boolean =>
  [...freeNames(node)].every((name) => /^(pi|π|tau)$/i.test(name)) &&
  nodesOf(node).every(({ kind }) => kind !== 'unit');

/** Two factors, with the sign between them, or the second one's first token where there is none. */
export interface Junction {
  readonly left: Expression;
  readonly token: Token;
  readonly right: Expression;
  /** Whether that is a call that was written without brackets. */
  readonly isBare: (node: Expression) => boolean;
}

function lastFactorOf(node: Expression): Expression {
  if (node.kind === 'unary' && node.operator === '-') return lastFactorOf(node.of);
  return node.kind === 'binary' && /^[*/]$/.test(node.operator) ? lastFactorOf(node.right) : node;
}

function powerAdvice({ left, token, right }: Junction): string | undefined {
  const power = lastFactorOf(left);
  if (power.kind !== 'binary' || power.operator !== '^') return undefined;
  const print = (node: Expression) => printFormula(node);
  const base = print({ ...power, right: { kind: 'name', name: '' } });
  if (isSymbol(token, '/') && isLiteral(power.right, 1))
    return `Only 1 is in the exponent. Write ${base}(1/${print(right)}).`;
  // x^2y is a term of a polynomial, while e^2x is meant as an exponential.
  const isExponential = isNumber(power.left) || print(power.left) === 'e';
  const isJoined = token.isSplit || isPlainFactor(power.right);
  if (!isExponential || !isJoined || token.kind !== 'name' || right.kind === 'call')
    return undefined;
  const [exponent, factor] = [print(power.right), print(right)];
  const fix = `Write ${base}(${exponent}${factor}), or put * before ${factor}.`;
  return `Only ${exponent} is in the exponent: this is ${print(power)} times ${factor}. ${fix}`;
}

function argumentAdvice({ left, token, right, isBare }: Junction): string | undefined {
  const call = lastFactorOf(left);
  if (call.kind !== 'call' || !isBare(call)) return undefined;
  const isTrigonometric = FUNCTIONS.get(call.name.toLowerCase())?.angles !== undefined;
  const isDoubtful = isSymbol(token, '*', '/')
    ? isTrigonometric && (isPlainFactor(call.args[0]) || (token.text === '/' && isNumber(right)))
    : isSymbol(token, '(');
  return isDoubtful
    ? `This reads as ${printFormula(call)} ${token.text === '/' ? 'over' : 'times'} ${printFormula(right)}. Put brackets around the argument of ${call.name}.`
    : undefined;
}

function divisorAdvice({ left, token, right }: Junction): string | undefined {
  if (token.kind !== 'name' || left.kind !== 'binary' || left.operator !== '/') return undefined;
  // -b/2a is meant as one fraction, while 1/2x is a coefficient.
  if (!token.isSplit && (!isNumber(left.right) || isPlainFactor(lastFactorOf(left.left))))
    return undefined;
  const [divisor, factor] = [left.right, right].map((node) => printFormula(node));
  return `It divides by ${divisor} alone, and multiplies by ${factor}. Write /(${divisor}${factor}), or put * before ${factor}.`;
}

/** What to write, if two factors with no space between them are probably meant as one. */
export const groupingAdvice = (junction: Junction): string | undefined =>
  junction.token.afterSpace
    ? undefined
    : (powerAdvice(junction) ?? argumentAdvice(junction) ?? divisorAdvice(junction));

export const REMAINDER_ADVICE =
  'Before a value, % gives a remainder. For a percentage, put it in brackets, as in (50%) - 1.';
