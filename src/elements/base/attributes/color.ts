import { toText } from '../../../core/formula/values.js';
import { describe } from '../../../core/text.js';
import { attribute, type AttributeOptions, type AttributeType } from './declaration.js';
import { formulaAfterEquals, memoize } from './formula-text.js';

// Anything passes as a colour once it holds var(), so what could name an address is kept out.
const NOT_A_COLOR = /url\(|image|[\\;"']|^(inherit|initial|unset|revert.*)$/i;

const isColor = memoize((text) => !NOT_A_COLOR.test(text) && CSS.supports('color', text));

function convert(value: unknown): string {
  const text = toText(value).trim();
  if (text.toLowerCase() === 'none') return 'none';
  if (isColor(text)) return text;
  throw new TypeError(
    `${describe(text)} is not a colour. Give a CSS colour, "none", or a formula after "=".`,
  );
}

export const colorType: AttributeType<string> = {
  kind: 'color',
  formulaIn: formulaAfterEquals,
  convert,
};

/** Any CSS colour, `currentColor`, `var(--x)` or `none`. */
export const color = (options?: AttributeOptions) => attribute(colorType, options);
