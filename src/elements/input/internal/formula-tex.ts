import { definitionOf } from '../../../core/formula/defined-function.js';
import type { Scope } from '../../../core/formula/scope.js';
import { toTex } from '../../../core/formula/tex.js';
import { alwaysFormula } from '../../base/attributes/formula-text.js';
import { pathOf, splitAtSign, unknownNameIn } from './names.js';

const compile = alwaysFormula();

/** The name of a function that comes from a formula gives its body. */
function sideToTex(text: string, scope: Scope, mayExpand: boolean): string {
  const formula = compile(text);
  let value: unknown;
  if (mayExpand && pathOf(text)) unknownNameIn(() => (value = formula.evaluate(scope)));
  return toTex((definitionOf(value)?.parsed() ?? formula.parsedIn(scope)).tree);
}

/** One of our formulas as TeX, or several with `=` between. The first of those stays as written. */
export function formulaToTex(source: string, scope: Scope): string {
  const sides = splitAtSign(source.replace(/^\s*=/, ''), '=');
  return sides.map((side, i) => sideToTex(side, scope, i > 0 || sides.length === 1)).join(' = ');
}
