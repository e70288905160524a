import { RecordScope, type Scope } from '../../../core/formula/scope.js';
import { asError } from '../../../core/guard.js';
import { settle } from '../../../core/reactive/settle.js';
import { Warning } from '../../base/events/error-log.js';
import type { Edit } from '../../base/tree/settable.js';
import type { Assignment } from './assignments.js';
import { firstUnknown, unknownNameIn } from './names.js';
import type { PageElement } from './page-element.js';
import { scopeAtRest, type Target, targetOf } from './targets.js';

/** Whether the right side is the text for a formula input, as in `f = x^2`, and not a value. */
function isFormulaText({ formula }: Assignment, { settable }: Target, scope: Scope): boolean {
  const { variables } = settable;
  if (!variables) return false;
  const inner = new RecordScope(Object.fromEntries(variables.map((name) => [name, 0])), scope);
  const { names } = formula.parsedIn(inner);
  return variables.some((name) => names.has(name));
}

/** What would go wrong whatever the values are. A reaction that asks follows it. */
export function problemOf(
  assignments: readonly Assignment[],
  button: PageElement,
): Error | undefined {
  const scope = button.formulaScope;
  try {
    for (const assignment of assignments) {
      const { path, formula } = assignment;
      if (isFormulaText(assignment, targetOf(path, button), scope)) continue;
      const { tree, names } = formula.parsedIn(scope);
      const unknown = firstUnknown(tree, scope, button);
      if (unknown) return unknown;
      // Only working it out finds a part that is not there, as in `board.Q`.
      const lacking = unknownNameIn(() => formula.evaluate(scope));
      if (lacking && !names.has(lacking.unknownName)) return lacking;
    }
  } catch (thrown) {
    return asError(thrown);
  }
  return undefined;
}

/**
 * Makes the assignments in turn, so that each sees what the earlier ones did. If one fails, none
 * is kept and its problem is returned. Events fire only when all are made.
 */
export function run(assignments: readonly Assignment[], button: PageElement): Error | undefined {
  const [edits, scope] = [new Map<object, Edit>(), scopeAtRest(button)];
  for (const assignment of assignments) {
    const { path, source, formula } = assignment;
    try {
      settle();
      const target = targetOf(path, button);
      const value = isFormulaText(assignment, target, scope) ? source : formula.evaluate(scope);
      if (value == null)
        throw new Warning(
          'That has no value. Give its inputs a value, or disable the button until they have one.',
        );
      if (!edits.has(target.owner)) edits.set(target.owner, target.settable.edit());
      edits.get(target.owner)!.set(value, target.part);
    } catch (thrown) {
      for (const edit of [...edits.values()].reverse()) edit.rollBack();
      const Kind = thrown instanceof Warning ? Warning : Error;
      const step = `${path.join('.')} = ${source}`;
      return new Kind(`Nothing was set, because of "${step}". ${asError(thrown).message}`);
    }
  }
  for (const edit of edits.values()) edit.commit();
  return undefined;
}
