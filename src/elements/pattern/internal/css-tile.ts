import { writeSvgText } from '../../../core/picture/text-writer.js';
import { commonPeriod } from '../../../core/tiling/lattice-period.js';
import type { Area } from '../../../core/tiling/lattice.js';
import { FIXED_COLORS } from '../../base/controllers/color-resolver.js';
import { displayListOf } from './display-items.js';
import type { PatternPicture } from './picture.js';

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
  const text = writeSvgText(displayListOf(tile), FIXED_COLORS, {
    stretchTo: { width, height },
  }).replaceAll('"', "'");
  return `url("data:image/svg+xml,${text.replace(/[%#<>]/g, encodeURIComponent)}") 0 0 / ${width}px ${height}px`;
}
