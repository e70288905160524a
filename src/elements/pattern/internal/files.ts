import { commonPeriod } from '../../../core/tiling/lattice-period.js';
import type { Area } from '../../../core/tiling/lattice.js';
import { toRgba } from '../../base/controllers/color-resolver.js';
import { setAttributes, svgElement } from '../../base/dom/elements.js';
import { serializeSvg } from '../../base/export/serialize.js';
import type { PatternPicture } from './picture.js';
import { patch, pictureTrees } from './svg-tree.js';

/** Editors know nothing of `oklch()` and its kind. */
function plainColor(color: string): string {
  const [red, green, blue, alpha] = toRgba(color);
  return alpha < 1
    ? `rgba(${red},${green},${blue},${+alpha.toFixed(3)})`
    : `rgb(${red},${green},${blue})`;
}

/** The text of an SVG file. Given a `size` other than the picture's, it is stretched to that. */
export function svgFile(
  picture: PatternPicture,
  label?: string,
  size: Area = picture.size,
): string {
  const svg = svgElement('svg');
  const { width, height } = picture.size;
  const preserveAspectRatio = size === picture.size ? undefined : 'none';
  setAttributes(svg, { ...size, viewBox: `0 0 ${width} ${height}`, preserveAspectRatio });
  patch(svg, pictureTrees(picture));
  for (const name of ['fill', 'stroke']) {
    for (const element of svg.querySelectorAll(`[${name}*="("]:not([${name}^=url])`))
      element.setAttribute(name, plainColor(element.getAttribute(name)!));
  }
  return serializeSvg(svg, label);
}

/** A value for the CSS `background` property. Throws if the picture does not repeat. */
export function cssTile(picture: PatternPicture, extent: Area): string {
  const lattices = picture.layers.map(({ motif, area }) => {
    if (motif && area!.width >= extent.width && area!.height >= extent.height) return motif.lattice;
    const reason = motif
      ? 'A layer covers only a part of the picture'
      : area
        ? 'The shapes of a layer vary'
        : 'A <pattern-shape> stands alone';
    throw new RangeError(`${reason}, so there is no period to make a tile of. Export an SVG.`);
  });
  const area = commonPeriod(lattices);
  // Browsers show seams between tiles that are not a whole number of px.
  const [width, height] = [area.width, area.height].map(Math.round);
  const layers = picture.layers.map((layer) => ({ ...layer, area }));
  const tile = { ...picture, size: area, view: { scale: 1, x: 0, y: 0 }, layers };
  const text = svgFile(tile, undefined, { width, height }).replaceAll('"', "'");
  return `url("data:image/svg+xml,${text.replace(/[%#<>]/g, encodeURIComponent)}") 0 0 / ${width}px ${height}px`;
}
