import { attribute } from './declaration.js';
import { alwaysFormula } from './formula-text.js';

/** A formula as it stands, whose result may be of any kind. A `vector` has commas between its parts. */
export const formula = (vector = false) =>
  attribute({ kind: 'formula', formulaIn: alwaysFormula({ vector }), convert: (value) => value });
