import { toText } from '../../../core/formula/values.js';
import { suggest } from '../../../core/spelling.js';
import { describe } from '../../../core/text.js';
import { attribute, type AttributeOptions, type AttributeType } from './declaration.js';
import { formulaAfterEquals } from './formula-text.js';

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
