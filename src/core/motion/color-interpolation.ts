import type { Interpolation } from './animated-value.js';

/** Weighted by alpha, so that a fade from transparent does not pass through black. */
const weighted = ([red, green, blue, alpha]: readonly number[]) => [
  red * alpha,
  green * alpha,
  blue * alpha,
  255 * alpha,
];

function colorAt([red, green, blue, weight]: readonly number[]): string {
  if (weight <= 0) return 'rgba(0, 0, 0, 0)';
  const channel = (value: number) => Math.round(255 * Math.max(0, Math.min(1, value / weight)));
  const channels = [red, green, blue].map(channel).join(', ');
  const alpha = Number((weight / 255).toFixed(3));
  return alpha >= 1 ? `rgb(${channels})` : `rgba(${channels}, ${alpha})`;
}

/** Between two colours in sRGB, each as red, green and blue to 255 and alpha to 1. */
export const colorInterpolation = (
  from: readonly number[],
  to: readonly number[],
): Interpolation<string> => ({
  from: weighted(from),
  to: weighted(to),
  valueAt: colorAt,
});
