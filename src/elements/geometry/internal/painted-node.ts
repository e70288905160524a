import type { Side } from '../../../core/geometry/labels.js';
import { SIDES } from '../../../core/geometry/labels.js';
import { color } from '../../base/attributes/color.js';
import { kebabCase, type Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { boolean, keyword, text } from '../../base/attributes/text.js';
import { NodeElement } from '../../base/element/node-element.js';
import type { GeometryBoard } from '../tags/geometry-board.js';

const share = () => number({ min: 0, max: 1 });

const STYLES = new Map(
  'color fill fillOpacity fillRule stroke strokeWidth strokeOpacity strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin opacity'
    .split(' ')
    .map((property) => [property, kebabCase(property)]),
);

/** The attributes that say how a figure looks. */
export abstract class PaintedGeoNode extends NodeElement<GeometryBoard> {
  /** @internal */
  static override hostTag = 'geometry-board';

  /** The text beside it, and what a screen reader calls it. */
  @text() label?: Live<string | undefined>;
  /** Draws no label. A screen reader still has it. */
  @boolean() hideLabel?: Live<boolean>;
  /** The side that the label is on, where it fits. Without one, the label finds a clear side. */
  @keyword(Object.keys(SIDES)) labelPosition?: Live<Side | undefined>;
  /** The colour of the whole figure and its label, unless `fill` or `stroke` say otherwise. */
  @color() color?: Live<string | undefined>;
  /** The colour of the inside. */
  @color() fill?: Live<string | undefined>;
  /** How solid the inside is, from 0 to 1. */
  @share() fillOpacity?: Live<number | undefined>;
  /** What counts as inside where the outline crosses itself. */
  @keyword(['nonzero', 'evenodd']) fillRule?: Live<'nonzero' | 'evenodd' | undefined>;
  /** The colour of the outline. */
  @color() stroke?: Live<string | undefined>;
  /** The width of the outline in px, at any zoom. */
  @number({ min: 0 }) strokeWidth?: Live<number | undefined>;
  /** How solid the outline is, from 0 to 1. */
  @share() strokeOpacity?: Live<number | undefined>;
  /** The lengths of dashes and gaps in px, as in `6 4`. */
  @vector({ min: 0 }) strokeDasharray?: Live<Vector | undefined, VectorLike | number>;
  /** How far into the dashes the outline starts, in px. */
  @number() strokeDashoffset?: Live<number | undefined>;
  /** The shape of the ends of the outline. */
  @keyword(['butt', 'round', 'square']) strokeLinecap?: Live<
    'butt' | 'round' | 'square' | undefined
  >;
  /** The shape of the corners of the outline. */
  @keyword(['miter', 'round', 'bevel']) strokeLinejoin?: Live<
    'miter' | 'round' | 'bevel' | undefined
  >;
  /** How solid the figure and its label are, from 0 to 1. */
  @share() opacity?: Live<number | undefined>;

  /** Gives an SVG element the paint that is set, and leaves the rest to the style sheet. */
  protected paint(element: SVGElement): void {
    const { style, classList } = element;
    if (element.hasAttribute('style')) style.cssText = '';
    for (const { declaration } of this.attributeStore.statesInUse()) {
      const name = STYLES.get(declaration.property);
      if (name) style.setProperty(name, String(this.attributeStore.read(declaration) ?? ''));
    }
    const { fill, stroke } = this.inputs;
    classList.toggle('filled', fill !== undefined);
    classList.toggle('stroked', stroke !== undefined);
  }
}
