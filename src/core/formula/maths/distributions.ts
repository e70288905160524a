import { FormulaError } from '../errors.js';
import { takeSteps } from '../steps.js';
import { combinations, logFactorial } from './combinatorics.js';
import { nearlyWhole } from './numbers.js';

/** What one value of a distribution costs in steps. */
const TERM_STEPS = 20;

const density = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The standard normal's share below `z`: a series near the middle, a continued fraction in the tails. */
function shareBelow(z: number): number {
  if (z > 2) return 1 - shareBelow(-z);
  if (!takeSteps(TERM_STEPS)) return NaN;
  if (z < -2) {
    let fraction = -z;
    for (let k = 100; k > 0; k--) fraction = -z + k / fraction;
    return density(z) / fraction;
  }
  let sum = 0;
  for (let k = 3, term = z; k < 60; term *= (z * z) / k, k += 2) sum += term;
  return 0.5 + density(z) * sum;
}

const score = (x: number, mean: number, sd: number) => (sd > 0 ? (x - mean) / sd : NaN);

export const normalPdf = (x: number, mean = 0, sd = 1): number => density(score(x, mean, sd)) / sd;

export function normalCdf(x: number, ...rest: number[]): number {
  const [mean = 0, sd = 1] = rest;
  // Calculators take two bounds first, and statistics packages one.
  if (rest.length % 2 === 1) {
    throw new FormulaError(
      'Write normalCdf(x, mean, sd). The share between two bounds is normalCdf(b) - normalCdf(a).',
    );
  }
  return shareBelow(score(x, mean, sd));
}

export function normalQuantile(p: number, mean = 0, sd = 1): number {
  if (!(sd > 0 && p >= 0 && p <= 1)) return NaN;
  if (p > 0.5) return mean - normalQuantile(1 - p, 0, sd);
  if (p === 0 || p === 0.5) return p ? mean : -Infinity;
  // Newton's method on the logarithm, which is concave, comes up from below without overshooting.
  let z = -Math.sqrt(-2 * Math.log(p));
  for (let round = 0; round < 8; round++) {
    const share = shareBelow(z);
    z -= (Math.log(share / p) * share) / density(z);
  }
  return mean + sd * z;
}

function trialsOf(name: string, trials: number, p: number): number {
  const n = nearlyWhole(trials);
  if (Number.isInteger(n) && n >= 0 && p >= 0 && p <= 1) return n;
  throw new FormulaError(`Write ${name}(k, n, p), with a whole n and a p from 0 to 1.`);
}

/** Up to here the coefficient is quick to get exactly. */
const FEW_TRIALS = 60;

function chanceOf(k: number, n: number, p: number): number {
  if (!Number.isInteger(k) || k < 0 || k > n) return 0;
  if (n <= FEW_TRIALS) return combinations(n, k) * p ** k * (1 - p) ** (n - k);
  if (p === 0 || p === 1) return Number(k === n * p);
  const ways = logFactorial(n) - logFactorial(k) - logFactorial(n - k);
  return Math.exp(ways + k * Math.log(p) + (n - k) * Math.log1p(-p));
}

export const binomialPdf = (k: number, n: number, p: number): number =>
  chanceOf(nearlyWhole(k), trialsOf('binomialPdf', n, p), p);

export function binomialCdf(k: number, trials: number, p: number): number | undefined {
  const [last, n] = [Math.floor(nearlyWhole(k)), trialsOf('binomialCdf', trials, p)];
  if (!(last >= 0 && last < n)) return Number.isNaN(last) ? NaN : Number(last >= n);
  if (!takeSteps(last * TERM_STEPS)) return undefined;
  let sum = 0;
  for (let i = 0; i <= last; i++) sum += chanceOf(i, n, p);
  return Math.min(1, sum);
}
