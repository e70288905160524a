import { toText } from '../../../core/formula/values.js';
import { attribute, type AttributeOptions } from './declaration.js';
import { formulaAfterEquals } from './formula-text.js';

/** One part of a CSS `font`. A canvas knows nothing of the page, so `var()` and `inherit` are out. */
export function fontPart(template: string, example: string, options?: AttributeOptions) {
  function convert(value: unknown): string {
    const text = toText(value).trim();
    const font = template.replace('*', () => text);
    if (!text.includes('(') && CSS.supports('font', font)) return text;
    throw new TypeError(`Give a value such as "${example}".`);
  }
  return attribute({ kind: 'css', formulaIn: formulaAfterEquals, convert }, options);
}
