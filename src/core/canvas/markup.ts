import { type Affine, magnification } from './box.js';
import type { DrawnOutline, Markup } from './form.js';
import { fixedStops } from './gradient.js';
import type { FillPaint, Palette } from './look.js';
import { isInView, type Sprite } from './sprite.js';

const transformOf = (matrix: Affine) => `matrix(${matrix.map((part) => +part.toFixed(6))})`;

/** A scene that is laid out, as an `<svg>`. Each form carries its whole transform. */
export function sceneMarkup(
  root: Sprite,
  { width, height }: { width: number; height: number },
  palette: Palette,
  backdrop: string,
): Markup {
  const definitions: Markup[] = [];

  function define([tag, attributes, ...children]: Markup): string {
    const id = `art-${definitions.length}`;
    definitions.push([tag, { id, ...attributes }, ...children]);
    return `url(#${id})`;
  }

  function inkFor(ink: FillPaint | undefined, outline?: DrawnOutline): string {
    if (typeof ink !== 'object') return ink ? `rgba(${palette.rgba(ink)})` : 'none';
    const [x, y, third, fourth] = ink.span(outline!.box);
    const isRadial = fourth === undefined;
    const span = isRadial ? { cx: x, cy: y, r: third } : { x1: x, y1: y, x2: third, y2: fourth };
    return define([
      isRadial ? 'radialGradient' : 'linearGradient',
      { gradientUnits: 'userSpaceOnUse', ...span },
      ...fixedStops(ink, palette).map(([offset, color]): Markup => [
        'stop',
        { offset, 'stop-color': color },
      ]),
    ]);
  }

  function formMarkup(
    { outline, style, matrix, alpha }: Sprite,
    fill?: FillPaint,
    stroke?: FillPaint,
  ): Markup {
    const { look } = style;
    const opacity = (share = 1) => (alpha * share < 1 ? alpha * share : undefined);
    const paint = {
      transform: transformOf(matrix),
      fill: inkFor(fill, outline),
      'fill-rule': look.fillRule,
      'fill-opacity': opacity(look.fillOpacity),
      ...(stroke && {
        stroke: inkFor(stroke, outline),
        'stroke-opacity': opacity(look.strokeOpacity),
        'stroke-width': style.strokeWidth,
        'stroke-dasharray': look.strokeDasharray?.join(' '),
        'stroke-dashoffset': look.strokeDashoffset,
        'stroke-linecap': look.strokeLinecap,
        'stroke-linejoin': look.strokeLinejoin,
      }),
    };
    return outline!.toMarkup?.(paint, define) ?? ['path', { d: outline!.d, ...paint }];
  }

  function markupOf(sprite: Sprite): Markup[] {
    if (!sprite.alpha || !isInView(sprite, width, height)) return [];
    if (sprite.children) {
      let group = ['g', {}, ...sprite.children.flatMap(markupOf)] as Markup;
      for (const { outline, matrix, style } of sprite.clips ?? []) {
        const path = {
          d: outline!.d,
          transform: transformOf(matrix),
          'clip-rule': style.look.fillRule,
        };
        group = ['g', { 'clip-path': define(['clipPath', {}, ['path', path]]) }, group];
      }
      return [group];
    }
    const { fill, stroke, shadow } = sprite.style;
    if (!shadow) return [formMarkup(sprite, fill, stroke)];
    const { minX: x, minY: y, maxX, maxY } = sprite.bounds;
    const scale = magnification(sprite.matrix);
    const filter = define([
      'filter',
      {
        ...{ x, y, width: maxX - x, height: maxY - y },
        filterUnits: 'userSpaceOnUse',
        'color-interpolation-filters': 'sRGB',
      },
      [
        'feDropShadow',
        {
          dx: shadow.x * scale,
          dy: shadow.y * scale,
          stdDeviation: (shadow.blur * scale) / 2,
          'flood-color': inkFor(shadow.color),
        },
      ],
    ]);
    // As on the canvas, a stroke casts the shadow only where there is no fill.
    const caster: Markup = ['g', { filter }, formMarkup(sprite, fill, fill ? undefined : stroke)];
    return fill && stroke ? [caster, formMarkup(sprite, undefined, stroke)] : [caster];
  }

  const content = markupOf(root);
  if (palette.rgba(backdrop)[3])
    content.unshift(['rect', { width, height, fill: inkFor(backdrop) }]);
  const frame = { width, height, viewBox: `0 0 ${width} ${height}` };
  return ['svg', frame, ['defs', {}, ...definitions], ...content];
}
