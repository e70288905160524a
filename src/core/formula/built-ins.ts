import { shared } from '../shared.js';
import { mapLists } from './arithmetic.js';
import { CALL_STEPS } from './definition.js';
import { wrongArity } from './errors.js';
import { type FunctionDefinition, FUNCTIONS } from './functions.js';
import { isList } from './points.js';
import { seededRandom } from './random.js';
import { Names, type Scope, UNDECLARED } from './scope.js';
import { oncePerRun, takeSteps } from './steps.js';
import { toNumber, toText } from './values.js';

/** A function that formulas can call. It is not called while an argument has no value. */
export type FormulaFunction = (...args: unknown[]) => unknown;

const CONSTANTS = {
  pi: Math.PI,
  π: Math.PI,
  tau: 2 * Math.PI,
  e: Math.E,
  '∞': Infinity,
  infinity: Infinity,
  true: true,
  false: false,
  null: null,
};

/** The arguments and the items of those that are lists. Each item is a step. */
function itemsIn(args: unknown[]): unknown[] | undefined {
  if (!args.some(isList)) return args;
  const lists = args.map((arg) => (isList(arg) ? arg : [arg]));
  const count = lists.reduce((sum, list) => sum + list.length, 0);
  return takeSteps(count) ? ([] as unknown[]).concat(...lists) : undefined;
}

function applying(definition: FunctionDefinition): (args: unknown[]) => unknown {
  if (definition.takes === 'values')
    return (args) =>
      definition.isPrefix || takeSteps(CALL_STEPS) ? definition.compute(...args) : undefined;
  if (definition.takes === 'numbers') {
    const apply = (...args: unknown[]): unknown =>
      args.some(isList) ? mapLists(args, apply) : definition.compute(...args.map(toNumber));
    return (args) => apply(...args);
  }
  const ofAll = (args: unknown[]) => {
    const items = itemsIn(args);
    return items && definition.compute(items);
  };
  const ofOneList = oncePerRun((list) => ofAll([list]));
  return (args) => (args.length === 1 && isList(args[0]) ? ofOneList(args[0]) : ofAll(args));
}

function checked(name: string, definition: FunctionDefinition): FormulaFunction {
  const [least, most] = definition.arity;
  const apply = applying(definition);
  // Most calls are of one number.
  const direct = definition.takes === 'numbers' && least === 1 ? definition.compute : undefined;
  return (...args) => {
    if (direct && args.length === 1 && typeof args[0] === 'number') return direct(args[0]);
    if (args.length >= least && args.length <= most) return apply(args);
    throw wrongArity(name, args.length, least, most);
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
  const value = builtIns.get(lowerCaseName);
  return value === undefined ? familyFunctions.lookup(lowerCaseName) : value;
}

/** The built-in of that name, whatever hides it. */
export const builtIn = (lowerCaseName: string): unknown => builtIns.get(lowerCaseName);

export const isPageFunction = (name: string): boolean =>
  pageFunctions.lookup(name.toLowerCase()) !== UNDECLARED;

export const globalNames = (): string[] => [
  ...pageFunctions.names(),
  ...familyFunctions.names(),
  ...builtIns.keys(),
  'random',
];
