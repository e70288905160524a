import { type Ease, easeName } from '../../../core/motion/ease-name.js';
import {
  type SpringConfig,
  type SpringSettings,
  springSettings,
} from '../../../core/motion/spring-settings.js';
import { attribute, type AttributeOptions, type AttributeType } from './declaration.js';
import { formulaAfterEquals } from './formula-text.js';
import { numberType } from './number.js';

const WITH_UNIT = /^\s*(\d*\.?\d+)\s*(m?)s\s*$/i;
const milliseconds = numberType({ min: 0 });

const durationType: AttributeType<number> = {
  ...milliseconds,
  formulaIn: (text) => (WITH_UNIT.test(text) ? undefined : milliseconds.formulaIn!(text)),
  convert(value) {
    const [, amount, milli] = WITH_UNIT.exec(typeof value === 'string' ? value : '') ?? [];
    return milliseconds.convert(amount ? Number(amount) * (milli ? 1 : 1000) : value);
  },
};

const easeType: AttributeType<string | Ease> = {
  kind: 'easing',
  formulaIn: formulaAfterEquals,
  convert: (value) => (typeof value === 'function' ? (value as Ease) : easeName(String(value))),
  keepsFunctions: true,
};

const springType: AttributeType<SpringSettings> = {
  kind: 'spring',
  formulaIn: formulaAfterEquals,
  convert(value) {
    const word = String(value).trim().toLowerCase();
    if (word === 'false') return undefined;
    return springSettings(word === 'true' || word === 'spring' ? '' : (value as SpringConfig));
  },
  readBack: (text) => (text === 'false' ? false : text === '' || undefined),
  keepsBlank: true,
};

/** Milliseconds: a number, a formula, or a time with its unit, as in `0.3s`. */
export const duration = (options?: AttributeOptions) =>
  attribute(durationType, { still: true, ...options });

/** A d3 easing name in any spelling, or an easing function. `toEase` makes a function of either. */
export const easing = (options?: AttributeOptions) => attribute(easeType, options);

/** Bare, a preset's name, or a mass, a tension and a friction. */
export const springConfig = () => attribute(springType);
