import type { Interpolator } from '../../../core/motion/animated-value.js';
import { colorInterpolation } from '../../../core/motion/color-interpolation.js';
import type { AttributeType } from '../attributes/declaration.js';
import type { NumberRules } from '../attributes/number.js';
import type { Vector } from '../attributes/vector.js';
import { dependsOnPage, toRgba } from '../controllers/color-resolver.js';

/** Keeps a spring's overshoot within what the attribute takes. */
function confine(value: number, rules: NumberRules, from: number, to: number): number {
  const { min = -Infinity, max = Infinity, above } = rules;
  const floor = above === undefined ? min : above + (Math.min(from, to) - above) / 4;
  return Math.max(floor, Math.min(max, value));
}

const numberInterpolator =
  (rules: NumberRules): Interpolator<number> =>
  (from, to) => ({ from: [from], to: [to], valueAt: ([now]) => confine(now, rules, from, to) });

const vectorInterpolator =
  (rules: NumberRules): Interpolator<Vector> =>
  (from, to) => {
    const valueAt = (numbers: Vector) =>
      numbers.map((now, i) => confine(now, rules, from[i], to[i]));
    return from.length === to.length ? { from, to, valueAt } : undefined;
  };

/** The numbers of a colour as it looks inside `root`, for `currentColor` and `var()`. */
function rgbaIn(root: ParentNode, color: string) {
  if (!dependsOnPage(color)) return toRgba(color);
  const probe = root.appendChild(document.createElement('i'));
  probe.style.color = color;
  const computed = getComputedStyle(probe).color;
  probe.remove();
  return toRgba(computed);
}

const colorInterpolator =
  (root: () => ParentNode): Interpolator<unknown> =>
  (from, to) =>
    // A gradient is no text, and is jumped to.
    typeof from === 'string' && typeof to === 'string'
      ? colorInterpolation(rgbaIn(root(), from), rgbaIn(root(), to))
      : undefined;

/** How values of an animated type are blended. */
export function interpolatorFor(
  { kind, rules = {}, interpolator }: AttributeType<unknown>,
  styleRoot: () => ParentNode,
): Interpolator<unknown> {
  if (interpolator) return interpolator;
  if (kind === 'color') return colorInterpolator(styleRoot);
  return (
    kind === 'number' ? numberInterpolator(rules) : vectorInterpolator(rules)
  ) as Interpolator<unknown>;
}
