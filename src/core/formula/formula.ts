import { lookupGlobal } from './built-ins.js';
import { compile } from './compile.js';
import { FormulaError, UnknownNameError } from './errors.js';
import type { AngleUnit } from './functions.js';
import { guardedKindResolver, kindResolver } from './resolve.js';
import { RecordScope, type Scope, UNDECLARED } from './scope.js';
import { MAX_STEPS, StepCounter } from './steps.js';
import { type KindOf, type NameKind, usualKind } from './syntax/names.js';
import { parse } from './syntax/parse.js';
import { type VectorShape, withCommas } from './syntax/spaced-vector.js';
import { tokenize } from './syntax/tokens.js';
import { type Expression, freeNames, isPercentage, sizeOf } from './tree.js';

export interface FormulaOptions {
  /** The unit that `45deg` or `0.25turn` is converted to. Radians by default. */
  angles?: AngleUnit;
  /**
   * Takes several formulas with commas between, or with spaces where those can mean nothing else.
   * It never reads `0 n` as a product.
   */
  vector?: boolean | VectorShape;
  /** Refuses `50%` as the result, which would be half a pixel. `width * 50%` is a length. */
  isLength?: boolean;
}

/** One way to parse a formula. */
export interface ParsedFormula {
  readonly tree: Expression;
  /** The names that it reads or calls, built-ins included. */
  readonly names: ReadonlySet<string>;
  /** The value in that scope, or `undefined` if something it needs has no value. */
  readonly evaluate: (scope: Scope) => unknown;
}

/** A formula. In its own `tree` and `names`, `a(x)` is a call, `2turn` has a unit and `ax` is one name. */
export interface Formula extends ParsedFormula {
  /** True if it reads no name at all, so that it always gives the same. */
  readonly isConstant: boolean;
  /** As it parses in that scope, where `a` may be a number and `turn` a name. */
  parsedIn(scope: Scope): ParsedFormula;
}

/** A parse, which holds wherever the names that the parser asked about are of the same kinds. */
interface Variant extends ParsedFormula {
  readonly assumptions: readonly { kindIn: (scope: Scope) => NameKind; kind: NameKind }[];
}

const MAX_VARIANTS = 8;

const PERCENT =
  'A percentage is not taken here. Give a plain number, or say of what, as in width * 50%.';

/** Compiles a tree, and counts its steps on each evaluation. */
export function compileTree(tree: Expression, angles: AngleUnit, moreSteps = 0): ParsedFormula {
  const [names, steps, work] = [freeNames(tree), sizeOf(tree) + moreSteps, compile(tree, angles)];
  // A reader that is refused still follows the names, since a change in one may make room.
  const counter = new StepCounter(MAX_STEPS, (scope: Scope) =>
    names.forEach((name) => scope.lookup(name)),
  );
  return { tree, names, evaluate: (scope) => counter.count(steps, work, scope) };
}

function holdsIn({ assumptions }: Variant, scope: Scope): boolean {
  for (const { kindIn, kind } of assumptions) if (kindIn(scope) !== kind) return false;
  return true;
}

/** Reads a formula once, to be evaluated many times. Throws a `FormulaError` if it is malformed. */
export function compileFormula(source: string, options: FormulaOptions = {}): Formula {
  const { angles = 'radians', vector, isLength } = options;
  const written = tokenize(source);
  const tokens = vector ? withCommas(written, vector === true ? {} : vector) : written;
  /** The names that some scope has lacked. */
  const splittable = new Set<string>();

  function build(scope?: Scope, mayBeSplit: ReadonlySet<string> = splittable): Variant {
    const asked = new Map<string, Variant['assumptions'][number]>();
    const kindOf: KindOf = (name) => {
      if (!asked.has(name)) {
        const isWhole = tokens.some(({ text }) => text === name);
        const kindIn = (isWhole ? kindResolver : guardedKindResolver)(name);
        asked.set(name, { kindIn, kind: scope ? kindIn(scope) : usualKind(name) });
      }
      return asked.get(name)!.kind;
    };
    const tree = parse(tokens, { kindOf, splittable: mayBeSplit, vector: Boolean(vector) });
    if (isLength && isPercentage(tree)) throw new FormulaError(PERCENT);
    // A split asks about many more names than the tree has.
    const lookups = splittable.size > 0 ? asked.size : 0;
    return { ...compileTree(tree, angles, lookups), assumptions: [...asked.values()] };
  }

  const plain = build();
  const { tree, names } = plain;
  let variants = [plain];

  function variantIn(scope: Scope): Variant {
    for (const variant of variants) if (holdsIn(variant, scope)) return variant;
    variants = [build(scope), ...variants.slice(0, MAX_VARIANTS - 1)];
    return variants[0];
  }

  const isUntried = (name: string) => name.length > 1 && names.has(name) && !splittable.has(name);

  function allowSplit(name: string): void {
    splittable.add(name);
    variants = [];
  }

  function parsedIn(scope: Scope): ParsedFormula {
    const unknown = [...names].filter(
      (name) => isUntried(name) && scope.lookup(name) === UNDECLARED && !isGlobal(name, scope),
    );
    const left = unknown.length > 0 && build(scope, new Set([...splittable, ...unknown])).names;
    if (left) unknown.filter((name) => !left.has(name)).forEach(allowSplit);
    return variantIn(scope);
  }

  function evaluate(scope: Scope): unknown {
    try {
      return variantIn(scope).evaluate(scope);
    } catch (error) {
      if (!(error instanceof UnknownNameError) || !isUntried(error.unknownName)) throw error;
      allowSplit(error.unknownName);
      return evaluate(scope);
    }
  }

  const isConstant = names.size === 0 && plain.assumptions.length === 0;
  return { tree, names, isConstant, parsedIn, evaluate };
}

/** Works out one formula, whose names are the own properties of `values`. */
export function evaluateFormula(
  source: string,
  values: object = {},
  options?: FormulaOptions,
): unknown {
  return compileFormula(source, options).evaluate(new RecordScope(values));
}

const isGlobal = (name: string, scope: Scope) =>
  lookupGlobal(name.toLowerCase(), scope) !== UNDECLARED;

/** Whether a formula reads only built-ins there, as `pi / 2` and `30deg` do. */
export const isConstantIn = (formula: Formula, scope: Scope): boolean =>
  [...formula.parsedIn(scope).names].every(
    (name) => scope.lookup(name) === UNDECLARED && isGlobal(name, scope),
  );
