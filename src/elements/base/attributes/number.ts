import type { AngleUnit } from '../../../core/formula/functions.js';
import { toNumber } from '../../../core/formula/values.js';
import { attribute, type AttributeOptions, type AttributeType } from './declaration.js';
import { alwaysFormula, plainNumber } from './formula-text.js';

/** Beyond this a number loses its units digit, and sums of such numbers can overflow to NaN. */
const LARGEST = 1e15;

export interface NumberRules {
  min?: number;
  max?: number;
  /** A bound that the number itself may not reach. */
  above?: number;
  integer?: boolean;
  /** It is no length, so `50%` is 0.5. That also holds where `max` is 1. */
  takesPercent?: boolean;
  /** What `45deg` is converted to. Radians by default. */
  angles?: AngleUnit;
  /** A formula without a finite result, such as `sqrt(-1)`, has no value and is no error. */
  mayNotExist?: boolean;
}

/** Makes the check of a number against these rules. They are read once, since it runs very often. */
export function numberCheck(rules: NumberRules): (value: unknown) => number | undefined {
  const { min = -LARGEST, max = LARGEST, above = -Infinity, integer, mayNotExist } = rules;
  return (value) => {
    const number = toNumber(value);
    if (mayNotExist && !(Math.abs(number) <= LARGEST)) return undefined;
    let wanted;
    if (!Number.isFinite(number)) wanted = 'a finite number';
    else if (number <= above) wanted = `more than ${above}`;
    else if (number < min) wanted = `${min} or more`;
    else if (number > max) wanted = `${max} or less`;
    else if (!integer) return number;
    // Arithmetic such as 0.1 * 30 misses a whole number by a hair.
    else if (Math.abs(number - Math.round(number)) < 1e-9) return Math.round(number);
    throw new RangeError(`It comes to ${number}. Give ${wanted ?? 'a whole number'}.`);
  };
}

/** A finite number of a size that can be drawn. Throws for anything else. */
export const toFinite = numberCheck({});

const compilers = {
  degrees: alwaysFormula({ angles: 'degrees', isLength: true }),
  radians: alwaysFormula({ isLength: true }),
  share: alwaysFormula(),
};

export function numberType(rules: NumberRules = {}): AttributeType<number> {
  const compile =
    compilers[rules.angles ?? (rules.takesPercent || rules.max === 1 ? 'share' : 'radians')];
  return {
    kind: 'number',
    formulaIn: (text) => (plainNumber(text) === undefined ? compile(text) : undefined),
    convert: numberCheck(rules),
    readBack: plainNumber,
    rules,
  };
}

/** A number, or a formula as it stands. Angles such as `45deg` become radians. */
export const number = (options: NumberRules & AttributeOptions = {}) =>
  attribute(numberType(options), options);

/** An angle in degrees, as `rotate` is. */
export const degrees = (options: NumberRules & AttributeOptions = {}) =>
  number({ ...options, angles: 'degrees' });
