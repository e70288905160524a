import {
  compileFormula,
  type Formula,
  type FormulaOptions,
} from '../../../core/formula/formula.js';

const CACHE_SIZE = 500;
const PLAIN_NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Remembers the latest answers, since many elements often carry the same text. */
export function memoize<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (!known.has(text)) {
      if (known.size >= CACHE_SIZE) known.clear();
      known.set(text, work(text));
    }
    return known.get(text)!;
  };
}

/** The number that the text spells in plain digits, if it does. */
export const plainNumber = (text: string): number | undefined =>
  PLAIN_NUMBER.test(text) ? Number(text) : undefined;

/** Reads all text as a formula. An `=` in front does no harm. */
export const alwaysFormula = (options?: FormulaOptions): ((text: string) => Formula) =>
  memoize((text) => compileFormula(text.replace(/^\s*=/, ' '), options));

const compile = alwaysFormula();

/** Reads text as a formula only if it starts with `=`. */
export const formulaAfterEquals = (text: string): Formula | undefined =>
  text.trimStart().startsWith('=') ? compile(text) : undefined;
