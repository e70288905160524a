import { type Named, Names } from '../../../core/formula/scope.js';
import { Reaction } from '../../../core/reactive/reaction.js';
import { whenSettling } from '../../../core/reactive/settle.js';
import { shared } from '../../../core/shared.js';
import type { Problem } from '../events/error-log.js';

const namesByRoot = shared('page-names', () => new WeakMap<Node, Names>());

/** The names of the nearest `<shapley-scope>`, else of the document or shadow root. */
export function pageNamesOf(element: Element): Names {
  const root = element.parentElement?.closest('shapley-scope') ?? element.getRootNode();
  let names = namesByRoot.get(root);
  if (!names) namesByRoot.set(root, (names = new Names()));
  return names;
}

/** Declares a name, and reports it for as long as someone else has it. Returns the undo. */
export function claimName(
  names: Names,
  name: string,
  owner: Named,
  report: (problem?: Problem) => void,
): () => void {
  const release = names.declare(name, owner);
  const check = () =>
    report(
      names.ownerOf(name) === owner
        ? undefined
        : 'Another element has this name. Rename one of them.',
    );
  const run = () => rivalry?.run();
  // Whoever is first keeps the name, so only a later one has anything to watch.
  const rivalry =
    names.ownerOf(name) === owner ? undefined : new Reaction(check, () => whenSettling(run));
  run();
  return () => {
    rivalry?.dispose();
    report();
    release();
  };
}
