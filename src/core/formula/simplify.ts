// Builders that leave out what adds nothing, so that a derivative reads as one would write it.
import { commonDivisor } from './maths/numbers.js';
import { binary, type Expression, isLiteral, isNumber, literal, unary } from './tree.js';

export const [ZERO, ONE] = [literal(0), literal(1)];

const numeral = (value: number) => (value < 0 ? unary('-', literal(-value)) : literal(value + 0));

/** The `a` of `-a`. */
const negated = (node: Expression) =>
  node.kind === 'unary' && node.operator === '-' ? node.of : undefined;

function valueOf(node: Expression): number | undefined {
  const size = negated(node) ?? node;
  return isNumber(size) ? (size === node ? size.value : -size.value) : undefined;
}

const isOperation = (node: Expression, operator: string): node is Expression & { kind: 'binary' } =>
  node.kind === 'binary' && node.operator === operator;

export const negative = (a: Expression): Expression =>
  isLiteral(a, 0) ? a : (negated(a) ?? unary('-', a));

export function plus(a: Expression, b: Expression): Expression {
  const [x, y, subtrahend] = [valueOf(a), valueOf(b), negated(b)];
  if (x !== undefined && y !== undefined) return numeral(x + y);
  if (x === 0 || y === 0) return x === 0 ? b : a;
  return subtrahend ? binary('-', a, subtrahend) : binary('+', a, b);
}

export const minus = (a: Expression, b: Expression): Expression => plus(a, negative(b));

export function times(a: Expression, b: Expression): Expression {
  if (negated(a)) return negative(times(negative(a), b));
  if (negated(b)) return negative(times(a, negative(b)));
  if (isNumber(a) && isNumber(b)) return literal(a.value * b.value);
  if (isNumber(b)) return times(b, a);
  if (isLiteral(a, 0) || isLiteral(a, 1)) return isLiteral(a, 0) ? a : b;
  if (isOperation(b, '/')) return over(times(a, b.left), b.right);
  if (isOperation(a, '/')) return over(times(a.left, b), a.right);
  if (a.kind === 'call' && (isOperation(b, '^') ? b.left : b).kind === 'name') return times(b, a);
  // Numbers gather at the front.
  if (isOperation(b, '*') && isNumber(b.left)) return times(times(b.left, a), b.right);
  if (isNumber(a) && isOperation(b, '*')) return times(times(a, b.left), b.right);
  return binary('*', a, b);
}

export function over(a: Expression, b: Expression): Expression {
  if (negated(a)) return negative(over(negative(a), b));
  if (isLiteral(a, 0) || isLiteral(b, 1)) return a;
  const [factor, rest] = isOperation(a, '*') ? [a.left, a.right] : [a, ONE];
  if (!isNumber(factor) || !isNumber(b) || ![factor.value, b.value].every(Number.isSafeInteger))
    return binary('/', a, b);
  const common = commonDivisor(factor.value, b.value);
  if (common === 1) return binary('/', a, b);
  return over(times(literal(factor.value / common), rest), literal(b.value / common));
}

export function toThe(base: Expression, exponent: Expression): Expression {
  if (isLiteral(exponent, 0)) return ONE;
  return isLiteral(exponent, 1) ? base : binary('^', base, exponent);
}
