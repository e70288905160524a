import { toText } from '../../../core/formula/values.js';
import { attribute, type AttributeOptions, type AttributeType } from './declaration.js';
import { alwaysFormula } from './formula-text.js';

export const textType: AttributeType<string> = { kind: 'text', convert: toText, keepsBlank: true };

/** Free text. It is never a formula. */
export const text = (options?: AttributeOptions) => attribute(textType, options);

/** Text that a formula computes: the attribute is the formula as it stands. */
export const computedText = (options?: AttributeOptions) =>
  attribute({ kind: 'formula', formulaIn: alwaysFormula(), convert: toText }, options);

/** The name by which formulas know an element. It is only ever literal. */
export const identifier = () =>
  attribute({ kind: 'name', convert: (value) => toText(value).trim(), keepsFunctions: true });
