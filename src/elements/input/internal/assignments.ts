import type { Formula } from '../../../core/formula/formula.js';
import { toText } from '../../../core/formula/values.js';
import { describe } from '../../../core/text.js';
import type { AttributeType } from '../../base/attributes/declaration.js';
import { alwaysFormula } from '../../base/attributes/formula-text.js';
import { pathOf, splitAtSign } from './names.js';

/** One step of a button, as in `board.P.x = 0`. */
export interface Assignment {
  /** The names on the left. */
  readonly path: readonly string[];
  /** The text on the right. */
  readonly source: string;
  readonly formula: Formula;
}

const MAX_ASSIGNMENTS = 200;
const compile = alwaysFormula();

function parseAssignment(text: string): Assignment {
  const spelledOut = text.replace(/^([^=]+?)\s*([+-])\2$/, '$1 $2= 1');
  const [, left = '', operator, right] = /^([^=]*?)([-+*/]?)=(?!=)\s*(.+)$/s.exec(spelledOut) ?? [];
  const path = pathOf(left);
  if (!path)
    throw new SyntaxError(
      `${describe(text)} sets nothing. Write a name, = and a formula, as in "n = n + 1".`,
    );
  if (splitAtSign(right, '=').length > 1)
    throw new SyntaxError(
      `${describe(text)} has a second =. Put ; between assignments, or write == to compare.`,
    );
  const source = operator ? `${left.trim()} ${operator} (${right})` : right;
  try {
    return { path, source, formula: compile(source) };
  } catch (thrown) {
    throw new SyntaxError(`In ${describe(source)}: ${(thrown as Error).message}`, {
      cause: thrown,
    });
  }
}

export const assignmentsType: AttributeType<readonly Assignment[]> = {
  kind: 'assignments',
  convert(value) {
    const texts = splitAtSign(toText(value), ';').filter(Boolean);
    if (texts.length > MAX_ASSIGNMENTS)
      throw new RangeError(`A button can have ${MAX_ASSIGNMENTS} assignments. Use fewer.`);
    return texts.map(parseAssignment);
  },
};
