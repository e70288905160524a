import { coordinatesOf, type LinePoints } from '../../../core/gl/lines/points.js';
import { sameItems } from '../../../core/lists.js';
import { splitOutsideBrackets } from '../../../core/text.js';
import type { AttributeType } from '../../base/attributes/declaration.js';
import { formulaAfterEquals } from '../../base/attributes/formula-text.js';
import { vectorType } from '../../base/attributes/vector.js';
import { argumentsType, glColorType } from './runtime/kinds.js';

const { readBack } = vectorType();

/** Points in any form: numbers, formulas with commas between, JSON, a list or a geometry. */
export const linePointsType: AttributeType<Float32Array> = {
  kind: 'points',
  formulaIn: argumentsType.formulaIn,
  readBack,
  convert: (value) =>
    Array.isArray(value) && value.includes(undefined)
      ? undefined
      : coordinatesOf(
          (typeof value === 'string' ? argumentsType.convert(value) : value) as LinePoints,
        ),
  equals: sameItems,
};

/** Two colours. */
export const gradientType: AttributeType<readonly string[]> = {
  kind: 'colors',
  formulaIn: formulaAfterEquals,
  convert(value) {
    const colors =
      typeof value === 'string' ? splitOutsideBrackets(value, /[\s,]/).filter(Boolean) : value;
    if (!Array.isArray(colors) || colors.length !== 2)
      throw new TypeError('Give two colours, such as "gold crimson".');
    return colors.map((color) => glColorType.convert(color)!);
  },
};
