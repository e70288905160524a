import { toText } from '../../../core/formula/values.js';
import { describe, suggest } from '../../../core/text.js';
import { attribute, type AttributeOptions, type AttributeType, kebabCase } from './declaration.js';
import { alwaysFormula, formulaAfterEquals } from './formula-text.js';

export const textType: AttributeType<string> = { kind: 'text', convert: toText, keepsBlank: true };

/** Free text. It is never a formula. */
export const text = (options?: AttributeOptions) => attribute(textType, options);

/** Text that a formula computes: the attribute is the formula as it stands. */
export const computedText = (options?: AttributeOptions) =>
  attribute({ kind: 'formula', formulaIn: alwaysFormula(), convert: toText }, options);

/** The name by which formulas know an element. It is only ever literal. */
export const identifier = () =>
  attribute({ kind: 'name', convert: (value) => toText(value).trim(), keepsFunctions: true });

export function keywordType<Word extends string>(choices: readonly Word[]): AttributeType<Word> {
  function convert(value: unknown): Word {
    const word = toText(value).trim();
    const choice = choices.find((known) => known.toLowerCase() === word.toLowerCase());
    if (choice !== undefined) return choice;
    throw new RangeError(`${describe(word)} is not known here. ${suggest(word, choices)}`);
  }
  return { kind: 'keyword', choices, formulaIn: formulaAfterEquals, convert };
}

/** One of a few words, in any letter case. */
export const keyword = (choices: readonly string[], options?: AttributeOptions) =>
  attribute(keywordType(choices), options);

/** `own` is the attribute's name, since HTML allows `flow="flow"`. */
export function booleanType(own?: string): AttributeType<boolean> {
  function spelled(text: string): boolean | undefined {
    const word = text.trim().toLowerCase();
    if (word === 'false' || word === '0') return false;
    return ['', 'true', '1', own].includes(word) || undefined;
  }
  function convert(value: unknown): boolean {
    const isOn = typeof value === 'string' ? spelled(value) : Boolean(value);
    if (isOn === undefined) throw new TypeError('Give true or false, or a formula after "=".');
    return isOn;
  }
  return {
    kind: 'boolean',
    formulaIn: formulaAfterEquals,
    convert,
    readBack: spelled,
    keepsBlank: true,
  };
}

/** On when present, unless it says "false". */
export const boolean =
  (options?: AttributeOptions): ReturnType<typeof attribute> =>
  (prototype, property) =>
    attribute(booleanType(options?.attribute || kebabCase(property)), {
      default: false,
      ...options,
    })(prototype, property);
