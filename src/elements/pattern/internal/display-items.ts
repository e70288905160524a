import { translationMatrix } from '../../../core/matrix.js';
import {
  backdropItems,
  type DisplayGroup,
  type DisplayItem,
  type DisplayList,
  type DisplayShape,
} from '../../../core/picture/display-list.js';
import { ResolvedPaint } from '../../../core/picture/paint.js';
import { DataOutline } from '../../../core/picture/path-outline.js';
import type { Area } from '../../../core/tiling/lattice.js';
import { markOver, tileFor } from './marks.js';
import type { Mark, Motif, PatternLayer, PatternPicture } from './picture.js';

/** A file spells out up to this many segments as plain paths, which every editor can open. */
const MAX_SPELLED_OUT = 12_000;

/** Where a picture goes. Without a pixel ratio it is for a file, which has no pixels. */
export interface Output {
  readonly pixelRatio?: number;
  /** The screen rounds a box to whole pixels, so what reaches its far edge is drawn a little past it. */
  readonly isScreen?: boolean;
}

export const shapeOf = ({ d, paint, copies }: Mark, isAdditive?: boolean): DisplayShape => ({
  outline: new DataOutline(d),
  style: new ResolvedPaint(paint),
  copies,
  isAdditive,
});

function motifItem(motif: Motif, area: Area, viewport: Area, pixelsPerUnit?: number): DisplayItem {
  const { spacing, spacingBetweenRows } = motif.lattice;
  const count = (area.width / spacing + 2) * (area.height / spacingBetweenRows + 2);
  if (pixelsPerUnit || count * motif.path.length > MAX_SPELLED_OUT) {
    const { mark, ...tile } = tileFor(motif, area, pixelsPerUnit ?? 1);
    return { area: viewport, tile, content: shapeOf(mark) };
  }
  const { copies, ...shape } = shapeOf(markOver(motif, area));
  return {
    viewport,
    children: copies?.map(({ x, y }) => ({ ...shape, matrix: translationMatrix(x, y) })) ?? [shape],
  };
}

function layerItem(
  layer: PatternLayer,
  id: string,
  viewport?: Area,
  pixelsPerUnit?: number,
): DisplayGroup {
  const { area, blendMode, motif, marks = [], isMosaic } = layer;
  if (motif)
    return { id, blendMode, children: [motifItem(motif, area!, viewport!, pixelsPerUnit)] };
  return {
    id,
    blendMode,
    viewport,
    isIsolated: isMosaic,
    children: marks.map((mark) => shapeOf(mark, isMosaic)),
  };
}

const layerItems = new WeakMap<PatternLayer, { key: string; item: DisplayGroup }>();

export function displayListOf(
  picture: PatternPicture,
  { pixelRatio, isScreen }: Output = {},
): DisplayList {
  const { size, view, backdrop, background, layers } = picture;
  const { scale, x, y } = view;
  const spill = isScreen ? 1 : 0;
  const reach = (side: number, edge: number) =>
    side * scale > edge - 0.5 ? side + spill / scale : side;
  const content = layers.map((layer, index) => {
    const [id, pixelsPerUnit, { area }] = [
      `layer${index}`,
      pixelRatio && pixelRatio * scale,
      layer,
    ];
    const viewport = area && {
      width: reach(area.width, size.width - x),
      height: reach(area.height, size.height - y),
    };
    const key = [id, pixelsPerUnit, viewport?.width, viewport?.height].join();
    if (layerItems.get(layer)?.key !== key)
      layerItems.set(layer, { key, item: layerItem(layer, id, viewport, pixelsPerUnit) });
    return layerItems.get(layer)!.item;
  });
  const covered = { width: size.width + spill, height: size.height + spill };
  const blended: DisplayGroup = {
    isIsolated: layers.some(({ blendMode }) => blendMode !== 'normal'),
    children: [
      ...backdropItems(covered, background),
      { transform: [scale, 0, 0, scale, x, y], children: content },
    ],
  };
  return { size, items: [...backdropItems(covered, backdrop), blended] };
}
