import { lookupGlobal } from './built-ins.js';
import { compile, resolver } from './compile.js';
import type { AngleUnit } from './functions.js';
import { type NameKind, parse, UNIT_WORD } from './parse.js';
import { RecordScope, type Scope, UNDECLARED } from './scope.js';
import { MAX_STEPS, StepCounter } from './steps.js';
import { tokenize } from './tokens.js';
import { type Expression, freeNames, nodesOf } from './tree.js';

export interface FormulaOptions {
  /** The unit that `45deg` or `0.25turn` is converted to. Radians by default. */
  angles?: AngleUnit;
  /** Takes several formulas with commas between, and never reads `0 n` as a product. */
  vector?: boolean;
}

/** One way to parse a formula. */
export interface ParsedFormula {
  readonly tree: Expression;
  /** The names that it reads or calls, built-ins included. */
  readonly names: ReadonlySet<string>;
  /** The value in that scope, or `undefined` if something it needs has no value. */
  readonly evaluate: (scope: Scope) => unknown;
}

/** A formula. In its own `tree` and `names`, `a(x)` is a call and `2turn` has a unit. */
export interface Formula extends ParsedFormula {
  /** True if it reads no name at all, so that it always gives the same. */
  readonly isConstant: boolean;
  /** As it parses in that scope, where `a` may be a number and `turn` a name. */
  parsedIn(scope: Scope): ParsedFormula;
}

function kindOf(value: unknown): NameKind {
  if (value === UNDECLARED) return 'undeclared';
  return typeof value === 'function' ? 'function' : 'value';
}

/** Reads a formula once, to be evaluated many times. Throws a `FormulaError` if it is malformed. */
export function compileFormula(source: string, options: FormulaOptions = {}): Formula {
  const { angles = 'radians', vector } = options;
  const tokens = tokenize(source);
  function build(kinds: (name: string) => NameKind): ParsedFormula {
    const tree = parse(tokens, kinds, vector);
    const names = freeNames(tree);
    const [steps, work] = [nodesOf(tree).length, compile(tree, angles)];
    // A reader that is refused still follows the names, since a change in one may make room.
    const counter = new StepCounter(MAX_STEPS, (scope: Scope) =>
      names.forEach((name) => scope.lookup(name)),
    );
    return { tree, names, evaluate: (scope) => counter.count(steps, work, scope) };
  }
  const plain = build(() => 'undeclared');

  // 1/a(x) groups one way if a is a function and another if it is a number, so each mix of kinds
  // that turns up is compiled by itself.

  const ambiguous = tokens
    .filter(
      ({ kind, text }, i) =>
        kind === 'name' && (tokens[i + 1].text === '(' || UNIT_WORD.test(text)),
    )
    .map(({ text }) => text);
  if (ambiguous.length === 0)
    return { ...plain, isConstant: plain.names.size === 0, parsedIn: () => plain };

  const resolvers = new Map(ambiguous.map((name) => [name, resolver(name)]));
  const parses = new Map<string, ParsedFormula>();
  function parsedIn(scope: Scope): ParsedFormula {
    let kinds = '';
    for (const resolve of resolvers.values()) kinds += kindOf(resolve(scope))[0];
    let parsed = parses.get(kinds);
    if (!parsed) parses.set(kinds, (parsed = build((name) => kindOf(resolvers.get(name)!(scope)))));
    return parsed;
  }
  return {
    ...plain,
    isConstant: false,
    parsedIn,
    evaluate: (scope) => parsedIn(scope).evaluate(scope),
  };
}

/** Works out one formula, whose names are the own properties of `values`. */
export function evaluateFormula(
  source: string,
  values: object = {},
  options?: FormulaOptions,
): unknown {
  return compileFormula(source, options).evaluate(new RecordScope(values));
}

/** Whether a formula reads only built-ins there, as `pi / 2` and `30deg` do. */
export const isConstantIn = (formula: Formula, scope: Scope): boolean =>
  [...formula.parsedIn(scope).names].every(
    (name) =>
      scope.lookup(name) === UNDECLARED && lookupGlobal(name.toLowerCase(), scope) !== UNDECLARED,
  );
