import { BLEND_MODES } from '../../../core/picture/display-list.js';
import { attribute } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import { paintAttributes } from '../../base/attributes/paint.js';
import { vectorType } from '../../base/attributes/vector.js';

/** No length in a pattern is longer: browsers keep SVG coordinates to about seven digits. */
const LONGEST = 1e6;

export const extent = (initial?: number) => number({ min: 0, max: LONGEST, default: initial });
export const spacing = number({ above: 0, max: LONGEST });
export const side = number({ min: 0.01, max: LONGEST });
export const offset = number({ min: -LONGEST, max: LONGEST });
export const point = attribute(vectorType({ length: 2, min: -LONGEST, max: LONGEST }));
export const blendMode = keyword(BLEND_MODES, { default: 'normal' });

export const patternPaint = paintAttributes({
  maxLength: LONGEST,
  defaults: {
    fill: 'currentColor',
    fillOpacity: 1,
    fillRule: 'nonzero',
    stroke: 'none',
    strokeWidth: 1,
    strokeOpacity: 1,
    strokeLinecap: 'butt',
    strokeLinejoin: 'miter',
    opacity: 1,
  },
});
