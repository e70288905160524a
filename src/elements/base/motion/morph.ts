import { type Router, shareRoute } from '../../../core/motion/transit.js';
import { morphPaths } from '../../../core/path/morph.js';
import type { Outline } from '../../../core/shapes/outline.js';
import type { Figure } from '../attributes/shape.js';

function morphOutlines(from: Outline, to: Outline): (share: number) => Outline {
  const morph = morphPaths(from.path, to.path);
  const growth = to.aspectRatio / from.aspectRatio;
  return (share) => ({ path: morph(share), aspectRatio: from.aspectRatio * growth ** share });
}

export const outlineRouter: Router<Outline> = (from, to) => shareRoute(morphOutlines(from, to));

export const figureRouter: Router<Figure> = (from, to) => {
  const morph = morphPaths(from.path, to.path);
  let outlines: ((share: number) => Outline) | undefined;
  return shareRoute((share) => ({
    path: morph(share),
    // Most elements use only one of the two forms.
    get outline() {
      return (outlines ??= morphOutlines(from.outline, to.outline))(share);
    },
    margin: Math.max(0, from.margin + (to.margin - from.margin) * share),
  }));
};
