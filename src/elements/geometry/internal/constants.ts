import { lookupBuiltIn } from '../../../core/formula/built-ins.js';
import { UNIT_WORD } from '../../../core/formula/parse.js';
import { type Scope, UNDECLARED } from '../../../core/formula/scope.js';
import { tokenize } from '../../../core/formula/tokens.js';
import { memoize } from '../../base/attributes/formula-text.js';

const namesIn = memoize((text) =>
  tokenize(text).flatMap(({ kind, text }) => (kind === 'name' ? text : [])),
);

/** Whether a formula reads nothing that can change, as `pi / 2` and `30deg` do not. */
export function isConstantFormula(written: unknown, scope: Scope): boolean {
  if (typeof written !== 'string') return false;
  const names = namesIn(written);
  const isBuiltIn = (name: string) =>
    UNIT_WORD.test(name) || lookupBuiltIn(name.toLowerCase(), scope) !== UNDECLARED;
  return names.every(isBuiltIn) && names.every((name) => scope.lookup(name) === UNDECLARED);
}
