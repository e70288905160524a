import { shared } from '../shared.js';
import type { FormulaFunction } from './built-ins.js';
import {
  CALL_STEPS,
  type Definition,
  numericalDerivativeOf,
  withDefinition,
} from './definition.js';
import { differentiate } from './differentiate.js';
import { FormulaError, wrongArity } from './errors.js';
import { compileTree, type Formula, type ParsedFormula } from './formula.js';
import { kindResolver } from './resolve.js';
import { RecordScope, type Scope } from './scope.js';
import { takeSteps } from './steps.js';
import { type Expression, freeNames, MAX_SIZE, nodesOf, sizeOf } from './tree.js';

export const MAX_RECURSION = 500;

const TOO_DEEP = `Functions call one another too deep (${MAX_RECURSION} calls at most). Give a recursion a case that ends it.`;

const calls = shared('formula-calls', () => ({ depth: 0 }));

/** Engines differ in the class of this error. */
const isStackOverflow = (error: unknown) =>
  error instanceof Error && /call stack|too much recursion/.test(error.message);

/** Runs the body of a function, within the limits on work and on depth. */
function invoke(evaluate: (scope: Scope) => unknown, scope: Scope): unknown {
  if (!takeSteps(CALL_STEPS)) return undefined;
  if (calls.depth >= MAX_RECURSION) throw new FormulaError(TOO_DEEP);
  calls.depth++;
  try {
    return evaluate(scope);
  } catch (error) {
    // Long formulas fill the stack in fewer calls.
    throw calls.depth === 1 && isStackOverflow(error) ? new FormulaError(TOO_DEEP) : error;
  } finally {
    calls.depth--;
  }
}

function scopeWith(
  { parameters, scope }: Pick<Definition, 'parameters' | 'scope'>,
  args: readonly unknown[],
): Scope {
  return new RecordScope(Object.fromEntries(parameters.map((name, i) => [name, args[i]])), scope);
}

const exactDerivatives = new WeakMap<ParsedFormula, Map<string, ParsedFormula | undefined>>();

function exactDerivative(parsed: ParsedFormula, { parameters: [variable], scope }: Definition) {
  let known = exactDerivatives.get(parsed);
  if (!known) exactDerivatives.set(parsed, (known = new Map()));
  if (!known.has(variable)) {
    const tree = differentiate(parsed.tree, variable, (name) => kindResolver(name)(scope));
    const fits = tree && sizeOf(tree) <= MAX_SIZE;
    known.set(variable, fits ? compileTree(tree, 'radians') : undefined);
  }
  return known.get(variable);
}

/** For a formula with cases: whether its variable stands just where two of them meet. */
const joinTests = new WeakMap<ParsedFormula, ParsedFormula['evaluate'][]>();

function isAtJoin(formula: ParsedFormula, variable: string, scope: Scope): boolean {
  if (!joinTests.has(formula)) {
    const isJoin = (node: Expression) =>
      node.kind === 'binary' &&
      /[<>=]/.test(node.operator) &&
      freeNames(node).has(variable) &&
      [...freeNames(node)].every((name) => formula.names.has(name));
    const tests = nodesOf(formula.tree)
      .filter(isJoin)
      .map((node) => compileTree({ ...node, operator: '==' } as Expression, 'radians'));
    joinTests.set(
      formula,
      tests.map(({ evaluate }) => evaluate),
    );
  }
  return joinTests.get(formula)!.some((test) => test(scope));
}

const isUndefined = (value: unknown) =>
  value == null || (typeof value === 'number' && !Number.isFinite(value));

/** Gives a function its definition, from which its derivatives follow. */
function define(
  callable: FormulaFunction,
  parts: Omit<Definition, 'derivative'>,
  /** The formula to differentiate, if there is one. */
  exact: () => ParsedFormula | undefined = parts.parsed,
  numerical = numericalDerivativeOf(callable),
): FormulaFunction {
  let derivative: FormulaFunction | undefined;
  const definition: Definition = { ...parts, derivative: () => (derivative ??= derive()) };

  function derive(): FormulaFunction {
    if (parts.parameters.length !== 1)
      throw new FormulaError('Only a function of one variable has a derivative.');
    const nextExact = () => {
      const parsed = exact();
      return parsed && exactDerivative(parsed, definition);
    };
    const slope: FormulaFunction = (...args) => {
      // ln has no derivative below 0, although 1/x has a value there.
      const value = callable(...args);
      if (isUndefined(value)) return value == null ? undefined : NaN;
      const formula = nextExact();
      if (!formula) return numerical(...args);
      const scope = scopeWith(definition, args);
      const result = isAtJoin(formula, parts.parameters[0], scope)
        ? NaN
        : invoke(formula.evaluate, scope);
      // The rules cannot tell whether cases meet smoothly, and give 0/0 at some points that are smooth.
      return Number.isNaN(result) ? numericalDerivativeOf(callable)(...args) : result;
    };
    const parsed = () => nextExact() ?? noFormula();
    return define(slope, { ...parts, parsed }, nextExact, numericalDerivativeOf(numerical));
  }
  return withDefinition(callable, definition);
}

function noFormula(): never {
  throw new FormulaError('This derivative is found numerically, and has no formula.');
}

/** Makes `callable`, which evaluates that formula in its own way, known to have it. */
export function withFormula<Callable extends FormulaFunction>(
  callable: Callable,
  formula: Formula,
  parameters: readonly string[],
  scope: Scope,
): Callable {
  const withNumbers = new RecordScope(
    Object.fromEntries(parameters.map((name) => [name, 0])),
    scope,
  );
  define(callable, { parameters, scope, parsed: () => formula.parsedIn(withNumbers) });
  return callable;
}

/** A function of `parameters`. Whoever calls it follows the other names that it reads. */
export function createFunction(
  formula: Formula,
  parameters: readonly string[],
  scope: Scope,
  name = 'f',
): FormulaFunction {
  const callable: FormulaFunction = (...args) => {
    if (args.length !== parameters.length) throw wrongArity(name, args.length, parameters.length);
    return invoke(formula.evaluate, scopeWith({ parameters, scope }, args));
  };
  return withFormula(callable, formula, parameters, scope);
}
