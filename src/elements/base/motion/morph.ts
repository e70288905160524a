import { type Interpolator, shareInterpolation } from '../../../core/motion/animated-value.js';
import { morphPaths } from '../../../core/path/morph.js';
import type { Outline } from '../../../core/shapes/outline.js';
import type { PathValue } from '../attributes/shape.js';

function morphOutlines(from: Outline, to: Outline): (share: number) => Outline {
  const morph = morphPaths(from.path, to.path);
  const growth = to.aspectRatio / from.aspectRatio;
  return (share) => ({ path: morph(share), aspectRatio: from.aspectRatio * growth ** share });
}

export const outlineInterpolator: Interpolator<Outline> = (from, to) =>
  shareInterpolation(morphOutlines(from, to));

export const pathInterpolator: Interpolator<PathValue> = (from, to) => {
  const morph = morphPaths(from.path, to.path);
  let outlines: ((share: number) => Outline) | undefined;
  return shareInterpolation((share) => ({
    path: morph(share),
    // Most elements use only one of the two forms.
    get outline() {
      return (outlines ??= morphOutlines(from.outline, to.outline))(share);
    },
    margin: Math.max(0, from.margin + (to.margin - from.margin) * share),
  }));
};
