import type { FillPaint, Look } from '../../../core/canvas/look.js';
import { color } from '../../base/attributes/color.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { keyword } from '../../base/attributes/text.js';
import { NodeElement } from '../../base/element/node-element.js';
import type { ArtCanvas } from '../tags/art-canvas.js';
import { ink, length, MAX_LENGTH } from './attributes.js';

export type LookProperty = keyof Look | 'color';

export const LOOK_PROPERTIES =
  'color fill fillOpacity fillRule stroke strokeWidth strokeOpacity strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin shadowColor shadowBlur shadowOffset pointerEvents hitStrokeWidth'.split(
    ' ',
  ) as LookProperty[];

/** The look that is set, with no key for what is left to the group. */
export function lookOf(
  inputs: Record<LookProperty, unknown>,
  properties: readonly LookProperty[],
): Look {
  const look: Record<string, unknown> = {};
  for (const property of properties) {
    const value = inputs[property];
    if (value !== undefined) look[property] = value;
  }
  if (look.color) look.fill ??= look.color;
  return look;
}

/** The attributes that say how a node is painted. A node that lacks one takes its group's. */
export abstract class StyledArtNode extends NodeElement<ArtCanvas> {
  /** @internal */
  static override hostTag = 'art-canvas';

  /** A colour, `none`, or a CSS `linear-gradient()` or `radial-gradient()`. `currentColor` by default. */
  @ink() fill?: Live<FillPaint | undefined, string>;
  /** Another name for `fill`, which comes first. */
  @ink() color?: Live<FillPaint | undefined, string>;
  /** How solid the inside is, from 0 to 1. */
  @number({ min: 0, max: 1 }) fillOpacity?: Live<number | undefined>;
  /** What counts as inside where the outline crosses itself. */
  @keyword(['nonzero', 'evenodd']) fillRule?: Live<CanvasFillRule | undefined>;
  /** The colour or gradient of the outline. */
  @ink() stroke?: Live<FillPaint | undefined, string>;
  /** The width of the outline. 1 by default. */
  @length() strokeWidth?: Live<number | undefined>;
  /** How solid the outline is, from 0 to 1. */
  @number({ min: 0, max: 1 }) strokeOpacity?: Live<number | undefined>;
  /** The lengths of dashes and gaps, as in `6 4`. */
  @vector({ min: 0, max: MAX_LENGTH }) strokeDasharray?: Live<
    Vector | undefined,
    VectorLike | number
  >;
  /** How far into the dashes the outline starts. */
  @number() strokeDashoffset?: Live<number | undefined>;
  /** The shape of the ends of the outline. */
  @keyword(['butt', 'round', 'square']) strokeLinecap?: Live<CanvasLineCap | undefined>;
  /** The shape of the corners of the outline. */
  @keyword(['miter', 'round', 'bevel']) strokeLinejoin?: Live<CanvasLineJoin | undefined>;
  /** The colour of the shadow, or `none`. Black at 40% by default. */
  @color() shadowColor?: Live<string | undefined>;
  /** How soft the shadow is, in px. */
  @number({ min: 0, max: 1000 }) shadowBlur?: Live<number | undefined>;
  /** How far right and down the shadow falls, however the node is turned. */
  @vector({ length: 2, broadcast: true }) shadowOffset?: Live<
    Vector | undefined,
    VectorLike | number
  >;
  /** With `none`, pointers reach what is behind it. */
  @keyword(['auto', 'none']) pointerEvents?: Live<'auto' | 'none' | undefined>;
  /** How wide the outline is for pointers, to make a thin line easy to hit. */
  @length() hitStrokeWidth?: Live<number | undefined>;
}
