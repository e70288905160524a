import { parseGradient } from '../../../core/picture/gradient.js';
import type { FillPaint } from '../../../core/picture/paint.js';
import { colorType } from '../../base/attributes/color.js';
import { attribute, type AttributeType } from '../../base/attributes/declaration.js';
import { memoize } from '../../base/attributes/formula-text.js';
import { number } from '../../base/attributes/number.js';

export const MAX_LENGTH = 1e7;

const gradientOf = memoize((text) => parseGradient(text, (color) => colorType.convert(color)!));

const fillPaintType: AttributeType<FillPaint> = {
  ...colorType,
  equals: Object.is,
  convert: (value) =>
    typeof value === 'string' && /gradient\(/i.test(value)
      ? gradientOf(value)
      : colorType.convert(value),
};

/** A colour or a gradient. */
export const fillPaint = () => attribute(fillPaintType);

/** A size in px. */
export const length = (initial?: number) => number({ min: 0, max: MAX_LENGTH, default: initial });
