import { attribute, type AttributeType } from './declaration.js';
import { formulaAfterEquals } from './formula-text.js';

/** The value of JSON text, or `undefined` if it is none. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const listType: AttributeType<readonly unknown[]> = {
  kind: 'list',
  formulaIn: formulaAfterEquals,
  convert(value) {
    const list = typeof value === 'string' ? parseJson(value) : value;
    if (typeof list === 'object' && list && Symbol.iterator in list)
      return [...(list as Iterable<unknown>)];
    throw new TypeError('Give a list: an array, JSON such as [1, 2], or a formula after "=".');
  },
};

/** An array or other iterable, JSON, or a formula after `=`. */
export const list = () => attribute(listType);
