import { type AngleUnit, compile, type Evaluate, resolver } from './compile.js';
import { type NameKind, parse, UNIT_WORD } from './parse.js';
import { RecordScope, type Scope, UNDECLARED } from './scope.js';
import { tokenize } from './tokens.js';

export interface FormulaOptions {
  /** The unit that `45deg` or `0.25turn` is converted to. Radians by default. */
  angles?: AngleUnit;
  /** Takes several formulas with commas between, and never reads `0 n` as a product. */
  vector?: boolean;
}

export interface Formula {
  /** True if it reads no name at all, so that it always gives the same. */
  readonly isConstant: boolean;
  /** The value in that scope, or `undefined` if something it needs has no value. */
  readonly evaluate: (scope: Scope) => unknown;
}

function kindOf(value: unknown): NameKind {
  if (value === UNDECLARED) return 'undeclared';
  return typeof value === 'function' ? 'function' : 'value';
}

/** Reads a formula once, to be evaluated many times. Throws a `FormulaError` if it is malformed. */
export function compileFormula(source: string, options: FormulaOptions = {}): Formula {
  const { angles = 'radians', vector } = options;
  const tokens = tokenize(source);
  const build = (kinds: (name: string) => NameKind) =>
    compile(parse(tokens, kinds, vector), angles);
  const plain = build(() => 'undeclared');

  // 1/a(x) groups one way if a is a function and another if it is a number, so each mix of kinds
  // that turns up is compiled by itself.
  const names = tokens.filter(({ kind }) => kind === 'name');
  const ambiguous = tokens
    .filter(
      ({ kind, text }, i) =>
        kind === 'name' && (tokens[i + 1].text === '(' || UNIT_WORD.test(text)),
    )
    .map(({ text }) => text);
  if (ambiguous.length === 0) return { isConstant: names.length === 0, evaluate: plain };

  const resolvers = new Map(ambiguous.map((name) => [name, resolver(name)]));
  const readings = new Map<string, Evaluate>();
  const evaluate = (scope: Scope) => {
    let kinds = '';
    for (const resolve of resolvers.values()) kinds += kindOf(resolve(scope))[0];
    let reading = readings.get(kinds);
    if (!reading)
      readings.set(kinds, (reading = build((name) => kindOf(resolvers.get(name)!(scope)))));
    return reading(scope);
  };
  return { isConstant: false, evaluate };
}

/** Works out one formula, whose names are the own properties of `values`. */
export function evaluateFormula(
  source: string,
  values: object = {},
  options?: FormulaOptions,
): unknown {
  return compileFormula(source, options).evaluate(new RecordScope(values));
}
