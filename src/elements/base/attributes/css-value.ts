import { toText } from '../../../core/formula/values.js';
import { attribute, type AttributeType } from './declaration.js';
import { formulaAfterEquals } from './formula-text.js';

/** Text that the CSS property takes, or a formula after `=`. `example` shows the fix. */
export function cssValueType(property: string, example: string): AttributeType<string> {
  function convert(value: unknown): string {
    const text = Array.isArray(value) ? value.map(toText).join(' ') : toText(value).trim();
    if (CSS.supports(property, text)) return text;
    throw new TypeError(`Give a value for ${property}, such as "${example}".`);
  }
  return { kind: 'css', formulaIn: formulaAfterEquals, convert };
}

export const cssValue = (property: string, example: string) =>
  attribute(cssValueType(property, example));
