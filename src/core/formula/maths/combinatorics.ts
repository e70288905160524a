import { takeSteps } from '../steps.js';
import { nearlyWhole } from './numbers.js';

/** The next factorial is beyond the largest number. */
const MAX_FACTORIAL = 170;
/** What a product and a quotient of big integers cost in steps. */
const BIG_STEPS = 20;

/** ln(x!) for x > -1, by Stirling's series, which is good to the last digits from 15 up. */
export function logFactorial(x: number): number {
  if (x < 15) return logFactorial(x + 1) - Math.log(x + 1);
  const s = 1 / (x * x);
  const series = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / x;
  return (x + 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/** Between the whole numbers it is Γ(x + 1), so that it has a graph. */
export function factorial(given: number): number {
  const x = nearlyWhole(given);
  if (x > MAX_FACTORIAL + 1) return Infinity;
  if (Number.isInteger(x)) return x < 0 ? NaN : permutations(x, x);
  if (x < -1) return (Math.PI * x) / Math.sin(Math.PI * x) / factorial(-x);
  return Math.exp(logFactorial(x));
}

/** Counts the ways to take `k` of `n`, of which there are none where `k` is out of range. */
const counting = (count: (n: number, k: number) => number) => (all: number, taken: number) => {
  const [n, k] = [nearlyWhole(all), nearlyWhole(taken)];
  if (!Number.isInteger(n) || !Number.isInteger(k) || n < 0) return NaN;
  return k < 0 || k > n ? 0 : count(n, k);
};

export const permutations = counting((n, k) => {
  if (k > MAX_FACTORIAL) return Infinity;
  let count = takeSteps(k) ? 1 : NaN;
  for (let i = k - 1; i >= 0; i--) count *= n - i;
  return count;
});

export const combinations = counting((n, k) => {
  // In big integers, since the products pass 2^53 before the result does.
  let count = 1n;
  for (let i = 0; i < Math.min(k, n - k) && Number(count) < Infinity; i++) {
    if (!takeSteps(BIG_STEPS)) return NaN;
    count = (count * (BigInt(n) - BigInt(i))) / BigInt(i + 1);
  }
  return Number(count);
});
