import type { FillPaint, Paint } from '../../../core/picture/paint.js';
import { color } from '../../base/attributes/color.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import {
  PAINT_PROPERTIES,
  paintAttributes,
  type PaintAttributes,
} from '../../base/attributes/paint.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { NodeElement } from '../../base/element/node-element.js';
import type { ArtHost } from './art-host.js';
import { fillPaint, length, MAX_LENGTH } from './attributes.js';

export type SpriteProperty = Exclude<keyof Paint, 'opacity' | 'strokeMiterlimit'> | 'color';

/** A group multiplies the opacity of what is in it, and hands down the rest. */
const INHERITED = PAINT_PROPERTIES.filter((property) => property !== 'opacity');

export const SPRITE_PAINT: SpriteProperty[] = [
  ...INHERITED,
  'color',
  'shadowColor',
  'shadowBlur',
  'shadowOffset',
  'pointerEvents',
  'hitStrokeWidth',
];

/** The paint that is set, with no key for what is left to the group. */
export function spritePaintOf(
  inputs: Record<SpriteProperty, unknown>,
  properties: readonly SpriteProperty[],
): Paint {
  const paint: Record<string, unknown> = {};
  for (const property of properties) {
    const value = inputs[property];
    if (value !== undefined) paint[property] = value;
  }
  if (paint.color) paint.fill ??= paint.color;
  return paint;
}

/** The attributes that say how a node is painted. A node that lacks one takes its group's. */
@paintAttributes({ only: INHERITED, maxLength: MAX_LENGTH })
export abstract class StyledArtNode extends NodeElement<ArtHost> {
  /** @internal */
  static override hostTag = 'art-canvas';

  /** A colour, `none`, or a CSS `linear-gradient()` or `radial-gradient()`. `currentColor` by default. */
  @fillPaint() fill?: Live<FillPaint | undefined, string>;
  /** Another name for `fill`, which comes first. */
  @fillPaint() color?: Live<FillPaint | undefined, string>;
  /** The colour or gradient of the outline. */
  @fillPaint() stroke?: Live<FillPaint | undefined, string>;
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

export interface StyledArtNode extends Omit<PaintAttributes, 'fill' | 'stroke' | 'opacity'> {}
