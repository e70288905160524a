import { toReadable, toText } from '../../../core/formula/values.js';
import { describe } from '../../../core/text.js';
import type { AttributeType } from '../../base/attributes/declaration.js';
import { formulaAfterEquals, plainNumber } from '../../base/attributes/formula-text.js';
import { parseJson } from '../../base/attributes/list.js';

export type InputValue = number | string | boolean;

export interface Choice {
  readonly value: InputValue;
  readonly label: string;
}

/** A list of values, or of values with labels. */
export type Choices = readonly (InputValue | { value: InputValue; label?: string })[];

const MAX_CHOICES = 10_000;

function listIn(text: string): unknown {
  if (!text.trimStart().startsWith('[')) {
    const words = text.trim().split(text.includes(',') ? /\s*,\s*/ : /\s+/);
    return words.filter(Boolean).map((word) => ({ value: plainNumber(word) ?? word, label: word }));
  }
  const list = parseJson(text);
  if (list) return list;
  throw new SyntaxError('It is not JSON. Use double quotes, or write words with commas between.');
}

function toChoice(item: unknown): Choice {
  const isRecord = typeof item === 'object' && !(item instanceof Date);
  const { value, label } = (isRecord ? item : { value: item }) as Partial<Choice>;
  if (value == null)
    throw new TypeError(`An option is ${describe(item)}. Give a number, text or {value, label}.`);
  const text = toText(value);
  return { value: typeof value === 'object' ? text : value, label: toReadable(label ?? value) };
}

export const choicesType: AttributeType<readonly Choice[]> = {
  kind: 'list',
  formulaIn: formulaAfterEquals,
  convert(value) {
    const list = typeof value === 'string' ? listIn(value) : value;
    if (!Array.isArray(list)) throw new TypeError('Give a list, such as "red, green, blue".');
    if (list.length > MAX_CHOICES) throw new RangeError(`Give ${MAX_CHOICES} options or fewer.`);
    return list.filter((item) => item != null).map(toChoice);
  },
};

/** What to write in place of `<option>` tags inside an input, if it has any. */
export function optionTagAdvice(input: Element): string | undefined {
  const options = [...input.querySelectorAll('option')].map(({ value, label }) => ({
    value: plainNumber(value) ?? value,
    label,
  }));
  if (options.length === 0) return undefined;
  const json = JSON.stringify(options.slice(0, 2)).replace(/]$/, options.length > 2 ? ',…]' : ']');
  return `It does not read <option> tags. Write options='${json}'.`;
}
