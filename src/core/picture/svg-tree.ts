import { type Affine, magnification } from '../matrix.js';
import type { Position } from '../path/segment.js';
import {
  type DisplayGroup,
  type DisplayItem,
  type DisplayShape,
  type DisplayTiling,
  isCulled,
  isGroup,
  isTiling,
  type Size,
  skewOf,
} from './display-list.js';
import { fixedStops } from './gradient.js';
import { BoxOutline, type DrawnOutline } from './outline.js';
import type { FillPaint, Palette, Shadow } from './paint.js';

export type SvgAttributes = Readonly<Record<string, string | number | undefined>>;

/** An SVG element as plain data. */
export type SvgNode = readonly [
  tag: string,
  attributes: SvgAttributes,
  children?: readonly (SvgNode | string)[],
  styles?: SvgAttributes,
];

/** Puts an element among the definitions, and gives its id. */
export type Define = (definition: SvgNode) => string;

/** What the DOM writer and the text writer do differently. */
export interface SvgTarget {
  readonly size: Size;
  readonly palette: Palette;
  readonly define: Define;
  /** Converts a group that has an id. */
  readonly retained?: (group: DisplayGroup) => SvgNode;
}

const transformOf = (matrix?: Affine) =>
  matrix && `matrix(${matrix.map((part) => +part.toFixed(6))})`;
const urlOf = (id: string) => `url(#${id})`;
const unless = <Value>(value: Value, initial: Value) => (value === initial ? undefined : value);

function paintValue(
  paint: FillPaint | undefined,
  outline: DrawnOutline,
  target: SvgTarget,
): string {
  if (typeof paint !== 'object') return paint ? target.palette.css(paint) : 'none';
  const [x, y, third, fourth] = paint.span(outline.box);
  const isRadial = fourth === undefined;
  const span = isRadial ? { cx: x, cy: y, r: third } : { x1: x, y1: y, x2: third, y2: fourth };
  const stops = fixedStops(paint, target.palette).map(([offset, color]): SvgNode => [
    'stop',
    { offset, 'stop-color': color },
  ]);
  const tag = isRadial ? 'radialGradient' : 'linearGradient';
  return urlOf(target.define([tag, { gradientUnits: 'userSpaceOnUse', ...span }, stops]));
}

function outlineNode(
  shape: DisplayShape,
  target: SvgTarget,
  fill?: FillPaint,
  stroke?: FillPaint,
): SvgNode {
  const { outline, style, matrix, alpha = 1 } = shape;
  const { paint } = style;
  const opacity = (share = 1) => unless(alpha * share, 1);
  const attributes = {
    transform: transformOf(matrix),
    fill: paintValue(fill, outline, target),
    'fill-opacity': opacity(paint.fillOpacity),
    'fill-rule': unless(paint.fillRule, 'nonzero'),
    opacity: unless(paint.opacity, 1),
    ...(stroke && {
      stroke: paintValue(stroke, outline, target),
      'stroke-width': style.strokeWidth,
      'stroke-opacity': opacity(paint.strokeOpacity),
      'stroke-dasharray': paint.strokeDasharray?.join(' ') || undefined,
      'stroke-dashoffset': paint.strokeDashoffset,
      'stroke-linecap': unless(paint.strokeLinecap, 'butt'),
      'stroke-linejoin': unless(paint.strokeLinejoin, 'miter'),
      'stroke-miterlimit': paint.strokeMiterlimit,
    }),
  };
  const node = outline.toSvg(attributes, target.define);
  return shape.isAdditive
    ? [node[0], node[1], node[2], { 'mix-blend-mode': 'plus-lighter' }]
    : node;
}

function shadowFilter(
  { bounds, matrix }: DisplayShape,
  shadow: Shadow,
  target: SvgTarget,
): SvgNode {
  const { minX: x, minY: y, maxX, maxY } = bounds ?? new BoxOutline(target.size).box;
  const scale = matrix ? magnification(matrix) : 1;
  const region = { x, y, width: maxX - x, height: maxY - y, filterUnits: 'userSpaceOnUse' };
  const drop = {
    dx: shadow.x * scale,
    dy: shadow.y * scale,
    stdDeviation: (shadow.blur * scale) / 2,
    'flood-color': target.palette.css(shadow.color),
  };
  return ['filter', { ...region, 'color-interpolation-filters': 'sRGB' }, [['feDropShadow', drop]]];
}

/** Markers repeat a shape any number of times from three nodes. */
function copiesNode(nodes: SvgNode[], copies: readonly Position[], { define }: SvgTarget): SvgNode {
  const id = define(['marker', { overflow: 'visible', markerUnits: 'userSpaceOnUse' }, nodes]);
  // Browsers disagree on the markers of a line that has one point.
  const points = [
    '-1e7 0',
    ...copies.map(({ x, y }) => `${+x.toFixed(3)} ${+y.toFixed(3)}`),
    '-1e7 0',
  ];
  return ['polyline', { points: points.join(), fill: 'none', 'marker-mid': urlOf(id) }];
}

function shapeNodes(shape: DisplayShape, target: SvgTarget): SvgNode[] {
  const { fill, stroke, shadow } = shape.style;
  if (shape.copies)
    return [copiesNode(shapeNodes({ ...shape, copies: undefined }, target), shape.copies, target)];
  if (!shadow) return [outlineNode(shape, target, fill, stroke)];
  const filter = urlOf(target.define(shadowFilter(shape, shadow, target)));
  // As on a canvas, a stroke casts the shadow only where there is no fill.
  const caster: SvgNode = [
    'g',
    { filter },
    [outlineNode(shape, target, fill, fill ? undefined : stroke)],
  ];
  return fill && stroke ? [caster, outlineNode(shape, target, undefined, stroke)] : [caster];
}

function tilingNode(tiling: DisplayTiling, target: SvgTarget): SvgNode {
  const { width, height, shift } = tiling.tile;
  // In full, since a rounded skew would add up from row to row.
  const skew = (sign: 1 | -1) => (shift ? `matrix(${skewOf(tiling, sign).join(' ')})` : undefined);
  const id = target.define([
    'pattern',
    { width, height, patternUnits: 'userSpaceOnUse', patternTransform: skew(1) },
    [['g', { transform: skew(-1) }, shapeNodes(tiling.content, target)]],
  ]);
  return [
    'svg',
    { ...tiling.area },
    [['rect', { width: '100%', height: '100%', fill: urlOf(id) }]],
  ];
}

export function groupNode(group: DisplayGroup, target: SvgTarget): SvgNode {
  const { transform, clips = [], viewport, blendMode = 'normal', isIsolated } = group;
  let content = svgNodesOf(group.children, target);
  if (viewport) content = [['svg', { ...viewport }, content]];
  for (const { outline, matrix, style } of clips) {
    const path = {
      d: outline.d,
      transform: transformOf(matrix),
      'clip-rule': style.paint.fillRule,
    };
    content = [
      ['g', { 'clip-path': urlOf(target.define(['clipPath', {}, [['path', path]]])) }, content],
    ];
  }
  const styles = {
    'mix-blend-mode': unless(blendMode, 'normal'),
    isolation: isIsolated ? 'isolate' : undefined,
  };
  return ['g', { transform: transform && `matrix(${transform.join(' ')})` }, content, styles];
}

/** Display items as SVG elements, without their definitions. */
export const svgNodesOf = (items: readonly DisplayItem[], target: SvgTarget): SvgNode[] =>
  items.flatMap((item) => {
    if (isCulled(item, target.size)) return [];
    if (isGroup(item))
      return [item.id && target.retained ? target.retained(item) : groupNode(item, target)];
    return isTiling(item) ? [tilingNode(item, target)] : shapeNodes(item, target);
  });
