import { type Figure, isCurve } from '../../core/geometry/figures.js';

/** What a trial needs of a node. */
export interface Computable {
  /** The figure as the board shows it. */
  readonly actualFigure: Figure | undefined;
  computeAtRest(): Figure | undefined;
}

type Reader = (node: Computable) => Figure | undefined;

/** How many constructions, each built on the next, a trial follows. */
export const MAX_TRIAL_DEPTH = 200;

let reader: Reader | undefined;
let depth = 0;

export const isTrial = (): boolean => reader !== undefined;

/** A node's figure: as it would be in the running trial, else as it is. */
export const figureOf: Reader = (node) => (reader ? reader(node) : node.actualFigure);

/** Runs `work` with every figure that it asks for coming from `read`. */
export function readingBy<Value>(read: Reader | undefined, work: () => Value): Value {
  const outer = reader;
  reader = read;
  try {
    return work();
  } finally {
    reader = outer;
  }
}

/**
 * Makes a function that tells what `work` would give if one node had another figure. Nothing on the
 * board changes. A node that turns out not to depend on that one is computed in no later trial.
 */
export function whatIf<Value>(varied: Computable, work: () => Value, onTooDeep: () => void) {
  const unaffected = new Set<Computable>();
  return (figure: Figure): Value => {
    const outer = reader;
    const affected = new Map<Computable, Figure | undefined>([[varied, figure]]);
    let affectedReads = 0;

    function read(node: Computable): Figure | undefined {
      if (!unaffected.has(node) && !affected.has(node)) {
        if (depth >= MAX_TRIAL_DEPTH) return void onTooDeep();
        const before = affectedReads;
        // Seeded with nothing, so that a cycle ends.
        affected.set(node, undefined);
        depth++;
        const tried = node.computeAtRest();
        depth--;
        // A curve reads its formula only when it is traced, so it may yet be affected.
        if (affectedReads > before || (tried && isCurve(tried))) affected.set(node, tried);
        else if (affected.delete(node)) unaffected.add(node);
      }
      if (unaffected.has(node)) return readingBy(outer, () => figureOf(node));
      affectedReads++;
      return affected.get(node);
    }
    return readingBy(read, work);
  };
}
