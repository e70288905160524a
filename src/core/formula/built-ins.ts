import { shared } from '../shared.js';
import { FormulaError } from './errors.js';
import { type FunctionDefinition, FUNCTIONS } from './functions.js';
import { seededRandom } from './random.js';
import { Names, type Scope, UNDECLARED } from './scope.js';
import { outermostRun } from '../reactive/reaction.js';
import { takeSteps } from './steps.js';
import { toNumber, toText } from './values.js';

/** A function that formulas can call. It is not called while an argument has no value. */
export type FormulaFunction = (...args: unknown[]) => unknown;

const CONSTANTS = {
  pi: Math.PI,
  π: Math.PI,
  tau: 2 * Math.PI,
  e: Math.E,
  true: true,
  false: false,
  null: null,
};

/** The numbers and those of the lists, without missing ones. Each item of a list is a step. */
function numbersIn(args: readonly unknown[]): number[] | undefined {
  const numbers = [];
  for (const arg of args) {
    const items: readonly unknown[] = Array.isArray(arg) ? arg : [arg];
    if (items === arg && !takeSteps(items.length)) return undefined;
    for (const item of items) if (item != null) numbers.push(toNumber(item));
  }
  return numbers;
}

function checked(
  name: string,
  { compute, arity: [least, most] }: FunctionDefinition,
): FormulaFunction {
  let latest: { run: number; list?: WeakRef<object>; result?: unknown } = { run: 0 };
  return (...args) => {
    if (args.length < least || args.length > most) {
      const wanted = most === least ? least : `${least} or ${most < Infinity ? most : 'more'}`;
      throw new FormulaError(
        `${name}() takes ${wanted}, not ${args.length} values. A decimal comma is written as a point.`,
      );
    }
    if (most === 1) return compute(toNumber(args[0]));
    if (most !== Infinity) return compute(...args.map(toNumber));
    // Each item of a repeat asks for max(data), and within one run the list stays as it is.
    const run = args.length === 1 && Array.isArray(args[0]) ? outermostRun() : 0;
    if (run && run === latest.run && args[0] === latest.list?.deref()) return latest.result;
    const numbers = numbersIn(args);
    const result = numbers && compute(...numbers);
    if (run && numbers) latest = { run, list: new WeakRef(args[0] as unknown[]), result };
    return result;
  };
}

const builtIns = new Map<string, unknown>([
  ...Object.entries(CONSTANTS),
  ...[...FUNCTIONS].map(([name, definition]) => [name, checked(name, definition)] as const),
]);

const pageFunctions = shared('formula-functions', () => new Names());
const familyFunctions = shared('family-functions', () => new Names());

/**
 * Lets every formula on the page call `name(…)`, in any letter case. It hides a built-in of that
 * name. Returns the undo.
 */
export function defineFunction(name: string, formulaValue: FormulaFunction): () => void {
  return pageFunctions.declare(name.toLowerCase(), { formulaValue });
}

/** Adds a built-in that comes with a family, such as `distance`. */
export function defineBuiltIn(name: string, formulaValue: FormulaFunction): void {
  familyFunctions.declare(name.toLowerCase(), { formulaValue });
}

function randomIn(scope: Scope): FormulaFunction {
  const declared = scope.lookup('seed');
  const seed = declared === UNDECLARED ? 0 : (declared ?? 0);
  return (...keys) => seededRandom(...[seed, ...keys].map(toText));
}

/** The page's function of that name, else the built-in, else `UNDECLARED`. */
export function lookupGlobal(lowerCaseName: string, scope: Scope): unknown {
  const own = pageFunctions.lookup(lowerCaseName);
  if (own !== UNDECLARED) return own;
  if (lowerCaseName === 'random') return randomIn(scope);
  const builtIn = builtIns.get(lowerCaseName);
  return builtIn === undefined ? familyFunctions.lookup(lowerCaseName) : builtIn;
}

export const globalNames = (): string[] => [
  ...pageFunctions.names(),
  ...familyFunctions.names(),
  ...builtIns.keys(),
  'random',
];
