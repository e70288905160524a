import { toReadable } from '../../../core/formula/values.js';
import { isDecimal } from './exact-steps.js';
import { endsOf, type Limits, stepOf, stepsBetween } from './limits.js';

/** The longest fraction is among this many steps from an end. */
const STEPS_TRIED = 12;

/** The decimals that a number has, or if they never end, those of its first three digits. */
function decimalsOf(value = 0): number {
  if (!isDecimal(value)) return Math.max(0, 2 - Math.floor(Math.log10(Math.abs(value))));
  const [digits, exponent] = Number(value.toPrecision(12)).toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

function decimalsFor(limits: Limits): number {
  const { min = 0 } = endsOf(limits);
  const ofStep = decimalsOf(stepOf(limits));
  // Ends such as -pi have more decimals than anyone wants to read.
  const ofStart = isDecimal(min) ? decimalsOf(min) : Infinity;
  return Math.min(100, Math.max(ofStep, Math.min(ofStart, ofStep + 2)));
}

/** The number of a slider, as a reader sees it. */
export const formatNumber = (value: number, limits: Limits): string =>
  limits.exact?.format(value) ??
  toReadable(Number(value.toFixed(Math.max(decimalsFor(limits), 2))));

/** The characters in the longest number of a slider. */
export function readoutLength(limits: Limits): number {
  const { min = 0, max = 0 } = endsOf(limits);
  const { exact, step = 1 } = limits;
  if (!exact) return Math.max(...[min, max].map((end) => end.toFixed(decimalsFor(limits)).length));
  const count = stepsBetween(min, max, step);
  const tried = Array.from({ length: Math.min(count + 1, STEPS_TRIED) }, (_, i) => [i, count - i]);
  return Math.max(...tried.flat().map((index) => exact.format(exact.valueAt(index)).length));
}
