import { combinations } from './combinatorics.js';

type RealFunction = (x: number) => number;

const ROUNDS = 12;
const SHRINK = 1.7;
/** Where a function varies quickly, or ends near x, only a small first step works. */
const FIRST_STEPS = [0.2, 2e-3, 2e-5];

interface Estimate {
  readonly value: number;
  readonly error: number;
}

function centralDifference(f: RealFunction, x: number, order: number, step: number): Estimate {
  let [sum, size] = [0, 0];
  for (let i = 0; i <= order; i++) {
    const term = (-1) ** i * combinations(order, i) * f(x + (order / 2 - i) * step);
    sum += term;
    size += Math.abs(term);
  }
  return { value: sum / step ** order, error: (size * Number.EPSILON) / step ** order };
}

/** Richardson's extrapolation to a step of 0, which stops when rounding takes over. */
function extrapolate(f: RealFunction, x: number, order: number, firstStep: number): Estimate {
  let best = { value: NaN, error: Infinity };
  let row: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { value, error: noise } = centralDifference(f, x, order, firstStep / SHRINK ** round);
    if (!(noise < best.error)) break;
    const next = [value];
    for (const [k, coarser] of row.entries()) {
      next.push(next[k] + (next[k] - coarser) / (SHRINK ** (2 * k + 2) - 1));
      const error = Math.max(Math.abs(next[k + 1] - coarser), noise);
      if (error < best.error) best = { value: next[k + 1], error };
    }
    row = next;
  }
  return best;
}

/** Central differences give |x| a slope of 0 at 0. At a corner, the two sides stay apart. */
function hasCorner(f: RealFunction, x: number, step: number): boolean {
  const gap = (h: number) => Math.abs(f(x + h) - 2 * f(x) + f(x - h)) / h;
  const noise = (1e4 * Number.EPSILON * (Math.abs(f(x + step)) + Math.abs(f(x - step)))) / step;
  return gap(step / 10) > Math.max(0.8 * gap(step), noise, 1e-6);
}

/** The derivative of that order by differences, to the digits that are sure. NaN where there is none. */
export function derivativeAt(f: RealFunction, x: number, order = 1): number {
  const scale = Math.max(1, Math.abs(x) / 100);
  if (!Number.isFinite(f(x)) || hasCorner(f, x, 1e-6 * scale)) return NaN;
  let best = { value: NaN, error: Infinity };
  for (const step of FIRST_STEPS) {
    const estimate = extrapolate(f, x, order, step * scale);
    if (estimate.error < best.error) best = estimate;
    if (best.error <= 1e-8 * Math.abs(best.value)) break;
  }
  if (!(best.error <= 1e-3 * Math.max(1, Math.abs(best.value)))) return NaN;
  if (Math.abs(best.value) <= 10 * best.error) return 0;
  const digits = Math.floor(Math.log10(Math.abs(best.value) / (10 * best.error)));
  return Number(best.value.toPrecision(Math.min(15, Math.max(1, digits))));
}
