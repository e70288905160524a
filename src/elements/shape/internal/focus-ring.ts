import { svgElement } from '../../base/dom/elements.js';

/** In px, between the stroke and the ring, and of the ring itself. */
const GAP = 2;
const THICKNESS = 3;

/** A ring outside the outline: a wide stroke, with the shape and the gap masked out of it. */
export function focusRing(strokeWidth: number): Element[] {
  const inner = strokeWidth + 2 * GAP;
  const everywhere = { x: -999, y: -999, width: 99_999, height: 99_999 };
  return [
    svgElement(
      'mask',
      { id: 'outside', maskUnits: 'userSpaceOnUse', ...everywhere },
      svgElement('rect', { ...everywhere, fill: 'white', stroke: 'none' }),
      svgElement('path', {
        fill: 'black',
        stroke: 'black',
        'stroke-linejoin': 'round',
        'stroke-width': inner,
      }),
    ),
    svgElement('path', {
      class: 'ring',
      part: 'focus-ring',
      mask: 'url(#outside)',
      'stroke-width': inner + 2 * THICKNESS,
    }),
  ];
}
