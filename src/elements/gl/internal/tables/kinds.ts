import { booleanType } from '../../../base/attributes/boolean.js';
import { numberType } from '../../../base/attributes/number.js';
import { vectorType } from '../../../base/attributes/vector.js';
import { referenceType } from '../runtime/kinds.js';

// Short names for the kinds of value that the tables are written in.

export { glColorType as color } from '../runtime/kinds.js';
export const signed = numberType();
export const amount = numberType({ min: 0 });
export const positive = numberType({ above: 0 });
export const share = numberType({ min: 0, max: 1 });
export const count = numberType({ min: 1, max: 100_000 });
export const toggle = booleanType();
export const pair = vectorType({ length: 2, broadcast: true });
export const triple = vectorType({ length: 3 });
export const texture = referenceType('texture');
