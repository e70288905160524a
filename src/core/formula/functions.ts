import { toText } from './values.js';

/** What `45deg` and `1rad` are converted to. */
export type AngleUnit = 'degrees' | 'radians';

/** A built-in function of numbers. */
export interface FunctionDefinition {
  readonly compute: (...args: number[]) => unknown;
  /** The least and the most arguments. A function with no most also takes lists of them. */
  readonly arity: readonly [least: number, most: number];
  /** The unit of the angles in its arguments, if it is not that of the attribute. */
  readonly angles?: AngleUnit;
  /** For a function of one number: its derivative, as a formula in x. */
  readonly derivative?: string;
}

type Compute = FunctionDefinition['compute'];

const fixed = (compute: Compute): FunctionDefinition => ({
  compute,
  arity: [compute.length, compute.length],
});
const variadic = (compute: Compute): FunctionDefinition => ({ compute, arity: [1, Infinity] });
const smooth = (compute: Compute, derivative: string) => ({ ...fixed(compute), derivative });
const trigonometric = (compute: Compute, derivative: string): FunctionDefinition => ({
  ...smooth(compute, derivative),
  angles: 'radians',
});

function color(name: string, parts: number[], alpha = 1, unit = ''): string {
  const [first, second, third] = parts.map(toText);
  return `${name}(${first} ${second}${unit} ${third}${unit}${alpha === 1 ? '' : ` / ${toText(alpha)}`})`;
}

function round(x: number, digits = 0): number {
  const scale = 10 ** digits;
  // 1.005 × 100 is 100.49999999999999, which nobody means.
  return Math.round(digits ? Number((x * scale).toPrecision(15)) : x) / scale;
}

const ofMath = Object.getOwnPropertyNames(Math).flatMap((name) => {
  const member: unknown = Math[name as keyof Math];
  const isPure = typeof member === 'function' && name !== 'random';
  return isPure ? [[name.toLowerCase(), fixed(member as Compute)] as const] : [];
});

const arcsin = smooth(Math.asin, '1 / sqrt(1 - x^2)');
const arccos = smooth(Math.acos, '-1 / sqrt(1 - x^2)');
const arctan = smooth(Math.atan, '1 / (1 + x^2)');

/** Every built-in function of numbers, by its name in lower case. */
export const FUNCTIONS: ReadonlyMap<string, FunctionDefinition> = new Map([
  ...ofMath,
  ...Object.entries<FunctionDefinition>({
    sin: trigonometric(Math.sin, 'cos(x)'),
    cos: trigonometric(Math.cos, '-sin(x)'),
    tan: trigonometric(Math.tan, 'sec(x)^2'),
    csc: trigonometric((x) => 1 / Math.sin(x), '-csc(x) * cot(x)'),
    sec: trigonometric((x) => 1 / Math.cos(x), 'sec(x) * tan(x)'),
    cot: trigonometric((x) => 1 / Math.tan(x), '-csc(x)^2'),
    ...{ arcsin, arccos, arctan, asin: arcsin, acos: arccos, atan: arctan },
    sqrt: smooth(Math.sqrt, '1 / (2 * sqrt(x))'),
    exp: smooth(Math.exp, 'exp(x)'),
    ln: smooth(Math.log, '1 / x'),
    log: { compute: (x, base = 10) => Math.log10(x) / Math.log10(base), arity: [1, 2] },
    min: variadic(Math.min),
    max: variadic(Math.max),
    hypot: variadic(Math.hypot),
    round: { compute: round, arity: [1, 2] },
    mod: fixed((x, period) => x - period * Math.floor(x / period)),
    clamp: fixed((x, low, high) => Math.min(Math.max(x, low), high)),
    lerp: fixed((from, to, t) => from + (to - from) * t),
    rgb: { compute: (r, g, b, alpha) => color('rgb', [r, g, b], alpha), arity: [3, 4] },
    hsl: {
      compute: (h, s, l, alpha) => color('hsl', [h, s, l], alpha, '%'),
      arity: [3, 4],
      angles: 'degrees',
    },
    oklch: {
      compute: (l, c, h, alpha) => color('oklch', [l > 1 ? l / 100 : l, c, h], alpha),
      arity: [3, 4],
      angles: 'degrees',
    },
  }),
]);
