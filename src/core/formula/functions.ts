import { median } from 'd3-array';
import { absolute } from './arithmetic.js';
import type { FormulaFunction } from './built-ins.js';
import { near } from './comparison.js';
import { asRealFunction } from './definition.js';
import { formatValue } from './format.js';
import { combinations, permutations } from './maths/combinatorics.js';
import {
  binomialCdf,
  binomialPdf,
  normalCdf,
  normalPdf,
  normalQuantile,
} from './maths/distributions.js';
import { integrate } from './maths/integrate.js';
import { gcd, lcm, ln, log, power, round } from './maths/numbers.js';
import { cos, degrees, sin, tan } from './maths/trigonometry.js';
import { same } from './same.js';
import { isPresent, mean, quantileOf, sd, sum } from './statistics.js';
import { toNumber, toText } from './values.js';

/** What `45deg` and `1rad` are converted to. */
export type AngleUnit = 'degrees' | 'radians';

type OfNumbers = (...args: number[]) => unknown;

/** What a function is given. */
type Computation =
  /** Numbers. With a list among them, it is applied to each item. */
  | { readonly takes: 'numbers'; readonly compute: OfNumbers }
  /** All its arguments and the items of its lists, as one list without the missing ones. */
  | { readonly takes: 'items'; readonly compute: (items: unknown[]) => unknown }
  /** Its arguments as they are. */
  | { readonly takes: 'values'; readonly compute: FormulaFunction };

/** A built-in function. */
export type FunctionDefinition = Computation & {
  /** The least and the most arguments. */
  readonly arity: readonly [least: number, most: number];
  /** The unit of the angles in its arguments, if it is not that of the attribute. */
  readonly angles?: AngleUnit;
  /** What 100% comes to in each argument, where that is not 1. */
  readonly percents?: readonly number[];
  /** Its derivative by its first argument, as a formula in x. Later arguments are y and z. */
  readonly derivative?: string;
  /** It needs no brackets: `sin x`. */
  readonly isPrefix?: boolean;
  /** Pages use the word as a name, so it means this function only before a bracket. */
  readonly isCalledOnly?: boolean;
  /** A missing argument is skipped, and does not make the result missing. */
  readonly skipsMissing?: boolean;
  /** It also takes a term, its variable and two bounds: `sum(k^2, k, 1, n)`. */
  readonly isSeries?: boolean;
  /** This many of its first arguments are functions. */
  readonly functions?: number;
};

const ofNumbers = (compute: OfNumbers, most = compute.length): FunctionDefinition => ({
  takes: 'numbers',
  compute,
  arity: [compute.length, most],
});
const prefix = (compute: OfNumbers, derivative: string): FunctionDefinition => ({
  ...ofNumbers(compute),
  derivative,
  isPrefix: true,
});
const trigonometric = (compute: OfNumbers, derivative: string): FunctionDefinition => ({
  ...prefix(compute, derivative),
  angles: 'radians',
});
const ofItems = (compute: (items: unknown[]) => unknown): FunctionDefinition => ({
  takes: 'items',
  compute,
  arity: [1, Infinity],
});
const ofList = (compute: (numbers: number[]) => unknown) =>
  ofItems((items) => {
    // The coordinates of a point are items too.
    const all = items.some(Array.isArray) ? items.flat() : items;
    return compute(all.filter((item) => item != null).map(toNumber));
  });
const fold = (work: (a: number, b: number) => number, start: number) =>
  ofList((numbers) => numbers.reduce((result, x) => work(result, x), start));
const ofValues = (compute: FormulaFunction, least: number, most = least): FunctionDefinition => ({
  takes: 'values',
  compute,
  arity: [least, most],
  isCalledOnly: true,
});

const statistic = (compute: (items: unknown[]) => unknown): FunctionDefinition => ({
  ...ofItems((items) => compute(items.filter(isPresent))),
  isCalledOnly: true,
  skipsMissing: true,
});

function integral(f: unknown, from: unknown, to: unknown): number {
  const work = typeof f === 'function' ? (f as FormulaFunction) : () => f;
  return integrate(asRealFunction(work), toNumber(from), toNumber(to));
}

function color(name: string, parts: number[], alpha = 1, unit = ''): string {
  const [first, second, third] = parts.map(toText);
  return `${name}(${first} ${second}${unit} ${third}${unit}${alpha === 1 ? '' : ` / ${toText(alpha)}`})`;
}

const ofMath = Object.getOwnPropertyNames(Math).flatMap((name) => {
  const member: unknown = Math[name as keyof Math];
  const isPure = typeof member === 'function' && name !== 'random';
  return isPure ? [[name, ofNumbers(member as OfNumbers)] as const] : [];
});

const arcsin = prefix(Math.asin, '1 / sqrt(1 - x^2)');
const arccos = prefix(Math.acos, '-1 / sqrt(1 - x^2)');
const arctan = prefix(Math.atan, '1 / (1 + x^2)');
const arcsinh = prefix(Math.asinh, '1 / sqrt(x^2 + 1)');
const arccosh = prefix(Math.acosh, '1 / sqrt(x^2 - 1)');
const arctanh = prefix(Math.atanh, '1 / (1 - x^2)');
const csc = trigonometric((x) => 1 / sin(x), '-csc(x) * cot(x)');

/** The functions that the manual lists, by name. */
export const LISTED_FUNCTIONS: Record<string, FunctionDefinition> = {
  sin: trigonometric(sin, 'cos(x)'),
  cos: trigonometric(cos, '-sin(x)'),
  tan: trigonometric(tan, 'sec(x)^2'),
  sec: trigonometric((x) => 1 / cos(x), 'sec(x) * tan(x)'),
  ...{ csc, cosec: csc },
  cot: trigonometric((x) => 1 / tan(x) + 0, '-csc(x)^2'),
  ...{ arcsin, arccos, arctan, asin: arcsin, acos: arccos, atan: arctan },
  arcsec: prefix((x) => Math.acos(1 / x), '1 / (|x| * sqrt(x^2 - 1))'),
  arccsc: prefix((x) => Math.asin(1 / x), '-1 / (|x| * sqrt(x^2 - 1))'),
  arccot: prefix((x) => Math.PI / 2 - Math.atan(x), '-1 / (1 + x^2)'),
  atan2: ofNumbers(Math.atan2),
  degrees: {
    ...ofNumbers(degrees),
    angles: 'radians',
    derivative: 'degrees(1)',
    isCalledOnly: true,
  },

  sinh: prefix(Math.sinh, 'cosh(x)'),
  cosh: prefix(Math.cosh, 'sinh(x)'),
  tanh: prefix(Math.tanh, 'sech(x)^2'),
  sech: prefix((x) => 1 / Math.cosh(x), '-sech(x) * tanh(x)'),
  csch: prefix((x) => 1 / Math.sinh(x), '-csch(x) * coth(x)'),
  coth: prefix((x) => 1 / Math.tanh(x), '-csch(x)^2'),
  ...{ arcsinh, arccosh, arctanh, asinh: arcsinh, acosh: arccosh, atanh: arctanh },

  sqrt: prefix(Math.sqrt, '1 / (2 * sqrt(x))'),
  cbrt: prefix(Math.cbrt, '1 / (3 * cbrt(x)^2)'),
  pow: ofNumbers(power),
  exp: prefix(Math.exp, 'exp(x)'),
  ln: prefix(ln, '1 / x'),
  log: {
    ...prefix(log, '1 / (x * ln(10))'),
    arity: [1, 2],
  },
  log2: prefix(Math.log2, '1 / (x * ln(2))'),
  log10: prefix(Math.log10, '1 / (x * ln(10))'),

  abs: { takes: 'values', compute: absolute, arity: [1, 1], derivative: 'x / |x|', isPrefix: true },
  sign: prefix(Math.sign, '0'),
  floor: prefix(Math.floor, '0'),
  ceil: prefix(Math.ceil, '0'),
  trunc: prefix(Math.trunc, '0'),
  round: { ...ofNumbers(round, 2), derivative: '0' },
  mod: { ...ofNumbers((x, period) => x - period * Math.floor(x / period)), derivative: '1' },
  clamp: {
    ...ofNumbers((x, low, high) => Math.min(Math.max(x, low), high)),
    derivative: '{y < x < z: 1, 0}',
  },
  lerp: ofNumbers((from, to, t) => from + (to - from) * t),
  gcd: ofList(gcd),
  lcm: ofList(lcm),
  nCr: ofNumbers(combinations),
  nPr: ofNumbers(permutations),

  min: fold(Math.min, Infinity),
  max: fold(Math.max, -Infinity),
  hypot: ofList((numbers) =>
    numbers.length < 100
      ? Math.hypot(...numbers)
      : Math.sqrt(numbers.reduce((total, x) => total + x * x, 0)),
  ),
  sum: { ...statistic(sum), isSeries: true },
  count: statistic((items) => items.length),
  mean: statistic(mean),
  median: statistic((items) => median(items.map(toNumber))),
  sd: statistic(sd),
  quantile: ofValues(quantileOf, 2),

  normalPdf: ofNumbers(normalPdf, 3),
  normalCdf: ofNumbers(normalCdf, 4),
  normalQuantile: ofNumbers(normalQuantile, 3),
  binomialPdf: ofNumbers(binomialPdf),
  binomialCdf: ofNumbers(binomialCdf),

  integral: { ...ofValues(integral, 3), functions: 1 },
  near: ofValues(near, 2, 3),
  same: { ...ofValues(same, 2), functions: 2 },
  format: ofValues(formatValue, 1, 2),

  rgb: {
    ...ofNumbers((r, g, b, alpha = 1) => color('rgb', [r, g, b], alpha), 4),
    percents: [255, 255, 255],
  },
  hsl: {
    ...ofNumbers((h, s, l, alpha = 1) => color('hsl', [h, s, l], alpha, '%'), 4),
    angles: 'degrees',
    percents: [360, 100, 100],
  },
  oklch: {
    ...ofNumbers((l, c, h, alpha = 1) => color('oklch', [l > 1 ? l / 100 : l, c, h], alpha), 4),
    angles: 'degrees',
    percents: [1, 0.4, 360],
  },
};

/** Every built-in function, with the rest of JavaScript's `Math`, by its name in lower case. */
export const FUNCTIONS: ReadonlyMap<string, FunctionDefinition> = new Map(
  [...ofMath, ...Object.entries(LISTED_FUNCTIONS)].map(([name, definition]) => [
    name.toLowerCase(),
    definition,
  ]),
);
