import { describe } from '../text.js';
import { binaryOperation, ITEM_STEPS, UNARY_OPERATIONS, unaryOperation } from './arithmetic.js';
import { builtIn, type FormulaFunction } from './built-ins.js';
import { COMPARISONS } from './comparison.js';
import { FormulaError } from './errors.js';
import { type AngleUnit, FUNCTIONS } from './functions.js';
import { rangeOf } from './lists.js';
import { memberOf } from './members.js';
import { asPoint } from './points.js';
import { resolver } from './resolve.js';
import { equalOrSame, withSource } from './same.js';
import { RecordScope, type Scope, UNDECLARED } from './scope.js';
import { takeSteps } from './steps.js';
import {
  binary,
  type Expression,
  isPercentage,
  literal,
  type NodeOf,
  oncePerNode,
  sizeOf,
} from './tree.js';
import { unknownName } from './unknown-name.js';
import { toNumber } from './values.js';

export type Evaluate = (scope: Scope) => unknown;

const UNITS: Record<string, Record<AngleUnit, number>> = {
  deg: { degrees: 1, radians: Math.PI / 180 },
  rad: { degrees: 180 / Math.PI, radians: 1 },
  turn: { degrees: 360, radians: 2 * Math.PI },
  px: { degrees: 1, radians: 1 },
};

function compileName(name: string, isCalled = false): Evaluate {
  const resolve = resolver(name, isCalled);
  return (scope) => {
    const value = resolve(scope);
    if (value === UNDECLARED) throw unknownName(name, scope, isCalled);
    return value;
  };
}

function compileCall({ name, args, isBuiltIn }: NodeOf<'call'>, angles: AngleUnit): Evaluate {
  const [definition, usual] = [FUNCTIONS.get(name.toLowerCase()), builtIn(name.toLowerCase())];
  const parts = args.map((arg, index) => {
    const whole = definition?.percents?.[index];
    const scaled = whole && isPercentage(arg) ? binary('*', arg, literal(whole)) : arg;
    return compile(scaled, definition?.angles ?? angles);
  });
  const callee = isBuiltIn ? () => usual : compileName(name, true);
  const functionIn = (scope: Scope) => {
    const work = callee(scope);
    if (work != null && typeof work !== 'function')
      throw new FormulaError(`"${name}" is not a function.`);
    return work as FormulaFunction | undefined;
  };
  // Arguments first: in distance(board.A, …) it is the board, once loaded, that brings the function.
  if (parts.length === 1) {
    // Most calls have one argument, and are much quicker without a list.
    const [only] = parts;
    return (scope) => {
      const value = only(scope);
      const work = functionIn(scope);
      return value == null ? undefined : work?.(value);
    };
  }
  return (scope) => {
    const values = parts.map((part) => part(scope));
    const work = functionIn(scope);
    const gaps = values.filter((value) => value == null).length;
    const skipsGaps = work === usual && definition?.skipsMissing && gaps < values.length;
    return gaps && !skipsGaps ? undefined : work?.(...values);
  };
}

/** Text in quotes, or a sum that has some. */
const hasText: (node: Expression) => boolean = oncePerNode((node) =>
  node.kind === 'binary' && node.operator === '+'
    ? hasText(node.left) || hasText(node.right)
    : node.kind === 'literal' && typeof node.value === 'string',
);

function compileBinary(
  { operator, left, right }: NodeOf<'binary'>,
  angles: AngleUnit,
  isTested: boolean,
): Evaluate {
  const isTest = /^(&&|\|\||==|!=)$/.test(operator);
  const a = compile(left, angles, isTest);
  const b = compile(right, angles, isTest && (isTested || operator.endsWith('=')));
  if (operator === '&&') return (scope) => a(scope) && b(scope);
  if (operator === '||') return (scope) => a(scope) || b(scope);
  if (isTest) return (scope) => equalOrSame(a(scope), b(scope)) === (operator === '==');
  const work =
    COMPARISONS[operator] ??
    binaryOperation(operator, operator === '+' && (hasText(left) || hasText(right)));
  return (scope) => {
    const first = a(scope);
    const second = b(scope);
    return first == null || second == null ? undefined : work(first, second);
  };
}

function onValue(of: Evaluate, work: (value: unknown) => unknown): Evaluate {
  return (scope) => {
    const value = of(scope);
    return value == null ? undefined : work(value);
  };
}

function compileRange({ from, to, second }: NodeOf<'range'>, angles: AngleUnit): Evaluate {
  const parts = [from, to, ...(second ? [second] : [])].map((part) => compile(part, angles));
  return (scope) => {
    const values = parts.map((part) => part(scope));
    if (values.some((value) => value == null)) return undefined;
    return rangeOf(...(values.map(toNumber) as [number, number, number?]));
  };
}

/** Makes, for a scope, the function of `variable` that the body is. Each call counts its steps. */
function compileBody(variable: string, body: Expression, angles: AngleUnit, isTested = false) {
  const [work, steps] = [compile(body, angles, isTested), sizeOf(body) + ITEM_STEPS];
  return (outer: Scope) => {
    const scope = new RecordScope<Record<string, unknown>>({ [variable]: 0 }, outer);
    return (value: unknown) => {
      scope.values[variable] = value;
      return takeSteps(steps) ? work(scope) : undefined;
    };
  };
}

function compileFunction({ variable, of }: NodeOf<'function'>, angles: AngleUnit): Evaluate {
  const bodyIn = compileBody(variable, of, angles);
  return (scope) => withSource(bodyIn(scope), { tree: of, scope, parameters: [variable] });
}

function compileFor({ variable, of, list, test }: NodeOf<'for'>, angles: AngleUnit): Evaluate {
  const [source, item] = [compile(list, angles), compileBody(variable, of, angles)];
  const filter = test && compileBody(variable, test, angles, true);
  return (scope) => {
    const items = source(scope);
    if (items == null) return undefined;
    if (!Array.isArray(items))
      throw new FormulaError(
        `Expected a list after "in", not ${describe(items)}. Write one as 1..5.`,
      );
    return (filter ? items.filter(filter(scope)) : items).map(item(scope));
  };
}

/**
 * Turns an expression into a closure. Whatever is computed from a missing value is `undefined`.
 * `isTested` marks a condition, where asking for a part that is not there is no mistake.
 */
export function compile(node: Expression, angles: AngleUnit, isTested = false): Evaluate {
  switch (node.kind) {
    case 'literal':
      return () => node.value;
    case 'missing':
      return () => undefined;
    case 'name':
      return compileName(node.name);
    case 'call':
      return compileCall(node, angles);
    case 'binary':
      return compileBinary(node, angles, isTested);
    case 'point':
    case 'list': {
      const items = node.items.map((item) => compile(item, angles));
      const list = (scope: Scope) => items.map((item) => item(scope));
      return node.kind === 'list' ? list : (scope) => asPoint(list(scope));
    }
    case 'range':
      return compileRange(node, angles);
    case 'for':
      return compileFor(node, angles);
    case 'function':
      return compileFunction(node, angles);
    case 'member': {
      const of = compile(node.of, angles, isTested);
      const key = compile(node.key, angles);
      // A datum is one item, even where it is a list as a series is, so datum.year is no column.
      const hasColumns = !isTested && !(node.of.kind === 'name' && node.of.name === 'datum');
      return (scope) => {
        const owner = of(scope);
        const name = key(scope);
        return owner == null || name == null
          ? undefined
          : memberOf(owner, name, isTested, hasColumns);
      };
    }
    case 'unit': {
      const factor = UNITS[node.unit]?.[angles];
      const convert = unaryOperation(node.unit === '%' ? (x) => x / 100 : (x) => x * factor);
      return onValue(compile(node.of, angles), convert);
    }
    case 'unary': {
      const of = compile(node.of, angles, node.operator === '!');
      if (node.operator === '!') return (scope) => !of(scope);
      return onValue(of, UNARY_OPERATIONS[node.operator]);
    }
    case 'choice': {
      const test = compile(node.test, angles, true);
      const yes = compile(node.yes, angles, isTested);
      const no = compile(node.no, angles, isTested);
      return (scope) => (test(scope) ? yes(scope) : no(scope));
    }
  }
}
