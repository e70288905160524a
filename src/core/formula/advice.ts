import { type Expression, nodesOf } from './tree.js';

/** What to write, if a formula probably does not group as its writer meant, as with `e^2x`. */
export function formulaAdvice(tree: Expression): string | undefined {
  for (const node of nodesOf(tree)) if (node.kind === 'binary' && node.advice) return node.advice;
  return undefined;
}
