import { shared } from '../shared.js';
import { FormulaError } from './errors.js';
import { seededRandom } from './random.js';
import { Names, type Scope, UNDECLARED } from './scope.js';
import { toNumber, toText } from './values.js';

/** A function that formulas can call. It is not called while an argument has no value. */
export type FormulaFunction = (...args: unknown[]) => unknown;

type OnNumbers = (...args: number[]) => unknown;

function colour(name: string, parts: number[], alpha = 1, unit = ''): string {
  const [first, second, third] = parts.map(toText);
  return `${name}(${first} ${second}${unit} ${third}${unit}${alpha === 1 ? '' : ` / ${toText(alpha)}`})`;
}

function round(x: number, digits = 0): number {
  const scale = 10 ** digits;
  // 1.005 × 100 is 100.49999999999999, which nobody means.
  return Math.round(digits ? Number((x * scale).toPrecision(15)) : x) / scale;
}

const builtIns = new Map<string, unknown>(
  Object.entries({
    pi: Math.PI,
    π: Math.PI,
    tau: 2 * Math.PI,
    e: Math.E,
    true: true,
    false: false,
    null: null,
  }),
);

function add(name: string, work: OnNumbers, least = work.length, most = least): void {
  builtIns.set(name, (...args: unknown[]) => {
    const numbers = most === Infinity ? args.flat().filter((item) => item != null) : args;
    if (args.length < least || args.length > most) {
      const count = most > least ? `${least} or more` : least;
      const wanted = most > least && most < Infinity ? `${least} or ${most}` : count;
      throw new FormulaError(
        `${name}() takes ${wanted}, not ${args.length} values. A decimal comma is written as a point.`,
      );
    }
    return work(...numbers.map(toNumber));
  });
}

for (const name of Object.getOwnPropertyNames(Math)) {
  const member: unknown = Math[name as keyof Math];
  if (typeof member === 'function') add(name.toLowerCase(), member as OnNumbers);
}
add('min', Math.min, 1, Infinity);
add('max', Math.max, 1, Infinity);
add('hypot', Math.hypot, 1, Infinity);
for (const [name, reciprocal] of [
  ['sin', 'csc'],
  ['cos', 'sec'],
  ['tan', 'cot'],
] as const) {
  add(reciprocal, (x) => 1 / Math[name](x));
  add(`arc${name}`, Math[`a${name}`]);
}
add('ln', Math.log);
add('log', (x, base = 10) => Math.log10(x) / Math.log10(base), 1, 2);
add('round', round, 1, 2);
add('mod', (x, period) => x - period * Math.floor(x / period));
add('clamp', (x, low, high) => Math.min(Math.max(x, low), high));
add('lerp', (from, to, t) => from + (to - from) * t);
add('hsl', (h, s, l, alpha) => colour('hsl', [h, s, l], alpha, '%'), 3, 4);
add('rgb', (r, g, b, alpha) => colour('rgb', [r, g, b], alpha), 3, 4);
add('oklch', (l, c, h, alpha) => colour('oklch', [l > 1 ? l / 100 : l, c, h], alpha), 3, 4);

const added = shared('formula-functions', () => new Names());

/** Lets every formula on the page call `name(…)`, in any letter case. Returns the undo. */
export function defineFunction(name: string, formulaValue: FormulaFunction): () => void {
  return added.declare(name.toLowerCase(), { formulaValue });
}

function randomIn(scope: Scope): FormulaFunction {
  const declared = scope.lookup('seed');
  const seed = declared === UNDECLARED ? 0 : (declared ?? 0);
  return (...keys) => seededRandom(...[seed, ...keys].map(toText));
}

/** The built-in of that name, in any letter case, or `UNDECLARED`. */
export function lookupBuiltIn(lowerCaseName: string, scope: Scope): unknown {
  if (lowerCaseName === 'random') return randomIn(scope);
  const builtIn = builtIns.get(lowerCaseName);
  return builtIn === undefined ? added.lookup(lowerCaseName) : builtIn;
}

export const builtInNames = (): string[] => [...added.names(), ...builtIns.keys()];
