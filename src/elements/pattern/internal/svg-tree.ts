import { seededRandom } from '../../../core/formula/random.js';
import type { Area } from '../../../core/tiling/lattice.js';
import { setAttributes, setStyles, svgElement } from '../../base/dom/elements.js';
import { short } from './copier.js';
import { markOver, tileFor } from './marks.js';
import type { PatternLayer, Mark, Motif, PatternPicture } from './picture.js';

type Values = Record<string, string | number | undefined>;

/** An SVG element that is yet to be made. */
export type Tree = readonly [
  tag: keyof SVGElementTagNameMap,
  attributes: Values,
  children?: readonly Tree[],
  styles?: Values,
];

/** A file spells out up to this many segments as plain paths, which every editor can open. */
const MAX_SPELLED_OUT = 12_000;

const WHOLE = { width: '100%', height: '100%' };
const ISOLATED = { isolation: 'isolate' };

const trees = new WeakMap<Element, Tree>();

/** Makes the children of `parent` match the trees, changing as little as it can. */
export function patch(parent: Element, children: readonly Tree[]): void {
  let element = parent.firstElementChild as SVGElement | null;
  for (const tree of children) {
    const [tag, attributes, inner = [], styles] = tree;
    if (element?.localName !== tag) element = parent.insertBefore(svgElement(tag), element);
    const [, former = {}, , formerStyles] = trees.get(element) ?? [];
    if (former !== attributes) {
      for (const name in { ...former, ...attributes }) {
        if (former[name] !== attributes[name]) setAttributes(element, { [name]: attributes[name] });
      }
      for (const name in { ...formerStyles, ...styles })
        setStyles(element, { [name]: styles?.[name] });
      patch(element, inner);
      trees.set(element, tree);
    }
    element = element.nextElementSibling as SVGElement | null;
  }
  while (element?.nextSibling) element.nextSibling.remove();
  element?.remove();
}

/** Markers repeat a path any number of times from three nodes. */
function markTrees({ d, paint, copies }: Mark, id: string, styles?: Values): Tree[] {
  const path: Tree = ['path', { d, ...paint }, [], styles];
  if (!copies) return [path];
  const url = `url(#${id}m)`;
  // Browsers disagree on the markers of a line that has one point.
  const points = ['-1e7 0', ...copies.map(({ x, y }) => `${short(x)} ${short(y)}`), '-1e7 0'];
  return [
    ['marker', { id: `${id}m`, overflow: 'visible', markerUnits: 'userSpaceOnUse' }, [path]],
    ['polyline', { points: points.join(), fill: 'none', 'marker-mid': url }],
  ];
}

function tiledTrees(motif: Motif, area: Area, pixelsPerUnit: number, id: string): Tree[] {
  const { width, height, shift, mark } = tileFor(motif, area, pixelsPerUnit);
  const skew = (sign: number) =>
    shift ? `matrix(1 0 ${(sign * shift) / height} 1 0 0)` : undefined;
  return [
    [
      'pattern',
      { id, width, height, patternUnits: 'userSpaceOnUse', patternTransform: skew(1) },
      [['g', { transform: skew(-1) }, markTrees(mark, id)]],
    ],
    ['rect', { ...WHOLE, fill: `url(#${id})` }],
  ];
}

/** Files may be pasted side by side into a page, so their ids come from what they hold. */
function fileTrees(motif: Motif, area: Area): Tree[] {
  const { spacing, spacingBetweenRows } = motif.lattice;
  const count = (area.width / spacing + 2) * (area.height / spacingBetweenRows + 2);
  if (count * motif.path.length > MAX_SPELLED_OUT) {
    const id = seededRandom(JSON.stringify([motif, area]))
      .toString(36)
      .slice(2);
    return tiledTrees(motif, area, 1, `t${id}`);
  }
  const { d, paint, copies } = markOver(motif, area);
  return (copies ?? [undefined]).map((center) => [
    'path',
    { d, ...paint, transform: center && `translate(${short(center.x)} ${short(center.y)})` },
  ]);
}

function layerTree(layer: PatternLayer, id: string, clip?: Area, pixelsPerUnit?: number): Tree {
  const { area, blendMode, motif, marks = [], isMosaic } = layer;
  const adding = isMosaic ? { 'mix-blend-mode': 'plus-lighter' } : undefined;
  const content = !motif
    ? marks.flatMap((mark) => markTrees(mark, id, adding))
    : pixelsPerUnit
      ? tiledTrees(motif, area!, pixelsPerUnit, id)
      : fileTrees(motif, area!);
  const styles = blendMode === 'normal' ? adding && ISOLATED : { 'mix-blend-mode': blendMode };
  return ['g', {}, clip ? [['svg', { ...clip }, content]] : content, styles];
}

const layerTrees = new WeakMap<PatternLayer, { key: string; tree: Tree }>();

/** What goes inside the `<svg>` of a picture: on a screen of that pixel ratio, else in a file. */
export function pictureTrees(picture: PatternPicture, pixelRatio?: number): Tree[] {
  const { size, view, backdrop, background, layers } = picture;
  const { scale, x, y } = view;
  // The screen rounds a box to whole pixels, so what reaches its far edge is drawn a little past it.
  const spill = pixelRatio ? 1 : 0;
  const reach = (side: number, edge: number) =>
    side * scale > edge - 0.5 ? side + spill / scale : side;
  const sheet = (fill?: string): Tree[] =>
    fill ? [['rect', { width: size.width + spill, height: size.height + spill, fill }]] : [];
  const content = layers.map((layer, index) => {
    const [id, pixelsPerUnit, { area }] = [`t${index}`, pixelRatio && pixelRatio * scale, layer];
    const clip = area && {
      width: reach(area.width, size.width - x),
      height: reach(area.height, size.height - y),
    };
    const key = [id, pixelsPerUnit, clip?.width, clip?.height].join();
    if (layerTrees.get(layer)?.key !== key)
      layerTrees.set(layer, { key, tree: layerTree(layer, id, clip, pixelsPerUnit) });
    return layerTrees.get(layer)!.tree;
  });
  const transform = `matrix(${scale} 0 0 ${scale} ${x} ${y})`;
  const isBlended = layers.some(({ blendMode }) => blendMode !== 'normal');
  return [
    ...sheet(backdrop),
    ['g', {}, [...sheet(background), ['g', { transform }, content]], isBlended ? ISOLATED : {}],
  ];
}
