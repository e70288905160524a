import { attribute } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { vectorType } from '../../base/attributes/vector.js';
import { keyword } from '../../base/attributes/text.js';

const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const;
export type BlendMode = (typeof BLEND_MODES)[number];

/** No length in a pattern is longer: browsers keep SVG coordinates to about seven digits. */
const LONGEST = 1e6;

export const extent = (initial?: number) => number({ min: 0, max: LONGEST, default: initial });
export const spacing = number({ above: 0, max: LONGEST });
export const side = number({ min: 0.01, max: LONGEST });
export const offset = number({ min: -LONGEST, max: LONGEST });
export const point = attribute(vectorType({ length: 2, min: -LONGEST, max: LONGEST }));
export const share = number({ min: 0, max: 1, default: 1 });
export const dashes = attribute(vectorType({ min: 0, max: LONGEST }));
export const fillRule = keyword(['nonzero', 'evenodd'], { default: 'nonzero' });
export const lineCap = keyword(['butt', 'round', 'square'], { default: 'butt' });
export const lineJoin = keyword(['miter', 'round', 'bevel'], { default: 'miter' });
export const blendMode = keyword(BLEND_MODES, { default: 'normal' });
