import { keepsLetters, nearest } from '../spelling.js';
import { type FormulaFunction, globalNames, lookupGlobal } from './built-ins.js';
import { FormulaError, UnknownNameError } from './errors.js';
import { type AngleUnit, FUNCTIONS } from './functions.js';
import { type Scope, UNDECLARED } from './scope.js';
import type { Expression } from './tree.js';
import { memberOf, toNumber, toText } from './values.js';

export type Evaluate = (scope: Scope) => unknown;

const UNITS: Record<string, Record<AngleUnit, number>> = {
  deg: { degrees: 1, radians: Math.PI / 180 },
  rad: { degrees: 180 / Math.PI, radians: 1 },
  turn: { degrees: 360, radians: 2 * Math.PI },
  px: { degrees: 1, radians: 1 },
};

const UNARY: Record<string, (x: number) => number> = {
  '-': (x) => 0 - x,
  '+': (x) => x,
  '√': Math.sqrt,
};

const isText = (value: unknown) => typeof value === 'string';
const onNumbers = (work: (a: number, b: number) => number) => (a: unknown, b: unknown) =>
  work(toNumber(a), toNumber(b));
const ordered =
  (test: (a: number | string, b: number | string) => boolean) => (a: unknown, b: unknown) =>
    isText(a) && isText(b) ? test(a, b) : test(toNumber(a), toNumber(b));

const BINARY: Record<string, (a: unknown, b: unknown) => unknown> = {
  '+': (a, b) => (isText(a) || isText(b) ? toText(a) + toText(b) : toNumber(a) + toNumber(b)),
  '-': onNumbers((a, b) => a - b),
  '*': onNumbers((a, b) => a * b),
  '/': onNumbers((a, b) => a / b),
  '%': onNumbers((a, b) => a % b),
  '^': onNumbers((a, b) => a ** b),
  '<': ordered((a, b) => a < b),
  '<=': ordered((a, b) => a <= b),
  '>': ordered((a, b) => a > b),
  '>=': ordered((a, b) => a >= b),
};

/** Two dates of one moment are equal, and so are 2 and "2". */
function equal(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null;
  if (a instanceof Date && b instanceof Date) return Number(a) === Number(b);
  return a === b || (typeof a !== 'object' && typeof b !== 'object' && String(a) === String(b));
}

/** What a name means: what is declared, else a built-in, else `UNDECLARED`. */
export function resolver(name: string): Evaluate {
  const lowerCase = name.toLowerCase();
  return (scope) => {
    const declared = scope.lookup(name);
    return declared === UNDECLARED ? lookupGlobal(lowerCase, scope) : declared;
  };
}

function compileName(name: string, isCalled = false): Evaluate {
  const resolve = resolver(name);
  return (scope) => {
    const value = resolve(scope);
    if (value !== UNDECLARED) return value;
    const known = () => {
      // One letter makes another function, as in cosh and coth.
      const builtIn = nearest(name, globalNames());
      return [
        ...scope.names(),
        ...(builtIn && keepsLetters(name.toLowerCase(), builtIn) ? [builtIn] : []),
      ];
    };
    const fix = () => {
      const isLacking = isCalled && !nearest(name, known());
      return scope.fixFor?.(name) ?? (isLacking ? 'There is no such function.' : undefined);
    };
    throw new UnknownNameError(name, known, fix);
  };
}

function compileCall(name: string, args: readonly Expression[], angles: AngleUnit): Evaluate {
  const unit = FUNCTIONS.get(name.toLowerCase())?.angles ?? angles;
  const parts = args.map((arg) => compile(arg, unit));
  const callee = compileName(name, true);
  const functionIn = (scope: Scope) => {
    const work = callee(scope);
    if (typeof work !== 'function') throw new FormulaError(`"${name}" is not a function.`);
    return work as FormulaFunction;
  };
  // Arguments first: in distance(board.A, …) it is the board, once loaded, that brings the function.
  if (parts.length === 1) {
    // Most calls have one argument, and are much quicker without a list.
    const [only] = parts;
    return (scope) => {
      const value = only(scope);
      const work = functionIn(scope);
      return value == null ? undefined : work(value);
    };
  }
  return (scope) => {
    const values = parts.map((part) => part(scope));
    const work = functionIn(scope);
    return values.some((value) => value == null) ? undefined : work(...values);
  };
}

function compileBinary(
  { operator, left, right }: Expression & { kind: 'binary' },
  angles: AngleUnit,
  isTested: boolean,
): Evaluate {
  const work = BINARY[operator];
  const a = compile(left, angles, !work);
  const b = compile(right, angles, !work && (isTested || operator.endsWith('=')));
  if (operator === '&&') return (scope) => a(scope) && b(scope);
  if (operator === '||') return (scope) => a(scope) || b(scope);
  if (!work) return (scope) => equal(a(scope), b(scope)) === (operator === '==');
  return (scope) => {
    const first = a(scope);
    const second = b(scope);
    return first == null || second == null ? undefined : work(first, second);
  };
}

function onNumber(of: Evaluate, work: (x: number) => number): Evaluate {
  return (scope) => {
    const value = of(scope);
    return value == null ? undefined : work(toNumber(value));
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
    case 'name':
      return compileName(node.name);
    case 'call':
      return compileCall(node.name, node.args, angles);
    case 'binary':
      return compileBinary(node, angles, isTested);
    case 'point':
    case 'list': {
      const items = node.items.map((item) => compile(item, angles));
      return (scope) => items.map((item) => item(scope));
    }
    case 'member': {
      const of = compile(node.of, angles, isTested);
      const key = compile(node.key, angles);
      return (scope) => {
        const owner = of(scope);
        const name = key(scope);
        return owner == null || name == null ? undefined : memberOf(owner, name, isTested);
      };
    }
    case 'unit': {
      const factor = UNITS[node.unit][angles];
      return onNumber(compile(node.of, angles), (x) => x * factor);
    }
    case 'unary': {
      const of = compile(node.of, angles, node.operator === '!');
      return node.operator === '!' ? (scope) => !of(scope) : onNumber(of, UNARY[node.operator]);
    }
    case 'choice': {
      const test = compile(node.test, angles, true);
      const yes = compile(node.yes, angles, isTested);
      const no = compile(node.no, angles, isTested);
      return (scope) => (test(scope) ? yes(scope) : no(scope));
    }
  }
}
