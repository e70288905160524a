import type { Fields } from '../../../core/formula/scope.js';
import { color } from '../../base/attributes/color.js';
import { kebabCase, type Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/text.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { measure } from './attributes.js';
import { ChartNode } from './chart-node.js';
import type { MarkLayer } from './drawing/mark-layer.js';

const share = () => measure({ min: 0, max: 1 });

const INHERITED = new Map(
  'fill fillOpacity fillRule stroke strokeWidth strokeOpacity strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin'
    .split(' ')
    .map((property) => [property, kebabCase(property)]),
);

export const PAINT = [...INHERITED.keys(), 'opacity'];

/** Sets an attribute if its value is new, and removes it if there is none. */
export function update(element: Element, name: string, value: unknown, former: unknown): void {
  if (value === former) return;
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** The attributes that say how a mark looks. Those of a group are for all that is in it. */
export abstract class PaintedChartNode extends ChartNode {
  /** The colour of the inside. */
  @color() fill?: Live<string | undefined>;
  /** How solid the inside is, from 0 to 1. */
  @share() fillOpacity?: Live<number | undefined>;
  /** What counts as inside where the outline crosses itself. */
  @keyword(['nonzero', 'evenodd']) fillRule?: Live<'nonzero' | 'evenodd' | undefined>;
  /** The colour of the outline. */
  @color() stroke?: Live<string | undefined>;
  /** The width of the outline. */
  @measure({ min: 0 }) strokeWidth?: Live<number | undefined>;
  /** How solid the outline is, from 0 to 1. */
  @share() strokeOpacity?: Live<number | undefined>;
  /** The lengths of dashes and gaps, as in `6 4`. */
  @vector({ min: 0 }) strokeDasharray?: Live<Vector | undefined, VectorLike | number>;
  /** How far into the dashes the outline starts. */
  @measure() strokeDashoffset?: Live<number | undefined>;
  /** The shape of the ends of the outline. */
  @keyword(['butt', 'round', 'square']) strokeLinecap?: Live<
    'butt' | 'round' | 'square' | undefined
  >;
  /** The shape of the corners of the outline. */
  @keyword(['miter', 'round', 'bevel']) strokeLinejoin?: Live<
    'miter' | 'round' | 'bevel' | undefined
  >;
  /** How solid all of it is, from 0 to 1. */
  @share() opacity?: Live<number | undefined>;

  /** Sets the paint that differs from `former`, except what the element inherits as `shared`. */
  protected paint(element: Element, values: Fields, former?: Fields, shared?: Fields): void {
    for (const property of this.reader.optionalInUse) {
      const value = values[property];
      if (
        value === former?.[property] ||
        !INHERITED.has(property) ||
        (shared && property in shared)
      )
        continue;
      update(element, INHERITED.get(property)!, value, former?.[property]);
    }
    // A mark can fade in and out without having the attribute.
    update(element, 'opacity', values.opacity, former?.opacity);
  }

  /** Moves the steady paint from a layer's stamps to its group, or back. */
  protected sharePaint(layer: MarkLayer, isShared: boolean): void {
    const shared = isShared ? this.reader.steady : undefined;
    if (shared === layer.sharedPaint) return;
    layer.sharedPaint = shared;
    for (const [property, name] of INHERITED) {
      if (!this.reader.optionalInUse.includes(property)) continue;
      const isOwn = !(shared && property in shared);
      update(layer.element, name, shared?.[property], null);
      for (const { element, shown } of layer.items)
        update(element, name, isOwn ? shown?.[property] : undefined, null);
    }
  }
}
