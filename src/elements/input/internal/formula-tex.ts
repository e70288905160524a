import { definitionOf } from '../../../core/formula/definition.js';
import { chainScopes, RecordScope, type Scope } from '../../../core/formula/scope.js';
import { isSymbol, tokenize } from '../../../core/formula/syntax/tokens.js';
import { toTex } from '../../../core/formula/tex.js';
import { alwaysFormula } from '../../base/attributes/formula-text.js';
import { pathOf, splitAtSign, unknownNameIn } from './names.js';

const compile = alwaysFormula();

/** What is only typeset needs no values. The letters of `4ac`, and the k of `p^k(1 - p)`, are numbers all the same. */
function withLetters(text: string, scope: Scope): Scope {
  const letters = tokenize(text).flatMap((token, index, tokens) => {
    const isExponent = isSymbol(tokens[index - 1], '^') && /^[^fgh]$/.test(token.text);
    const isProduct = /^[a-z]{2}$/.test(token.text) && !isSymbol(tokens[index + 1], '(');
    return token.kind === 'name' && (isExponent || isProduct) ? [...token.text] : [];
  });
  const numbers = new RecordScope(Object.fromEntries(letters.map((letter) => [letter, 1])));
  return chainScopes(() => [scope, numbers]);
}

/** The name of a function that comes from a formula gives its body. */
function sideToTex(text: string, scope: Scope, mayExpand: boolean): string {
  const formula = compile(text);
  let value: unknown;
  if (mayExpand && pathOf(text)) unknownNameIn(() => (value = formula.evaluate(scope)));
  return toTex((definitionOf(value)?.parsed() ?? formula.parsedIn(withLetters(text, scope))).tree);
}

/** One of our formulas as TeX, or several with `=` between. The first of those stays as written. */
export function formulaToTex(source: string, scope: Scope): string {
  const sides = splitAtSign(source.replace(/^\s*=/, ''), '=');
  return sides.map((side, i) => sideToTex(side, scope, i > 0 || sides.length === 1)).join(' = ');
}
