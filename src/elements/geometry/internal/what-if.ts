import { takeSteps } from '../../../core/formula/steps.js';
import { type Figure, isCurve } from '../../../core/geometry/figures.js';
import { type Computable, figureOf, type FigureReader, speculation } from './speculation.js';

/** How many constructions, each built on the next, speculation follows. */
export const MAX_SPECULATION_DEPTH = 200;

/** What constructing one figure costs, in the steps of a formula. */
const CONSTRUCTION_STEPS = 50;

let depth = 0;

function computeDeeper(node: Computable): Figure | undefined {
  if (!takeSteps(CONSTRUCTION_STEPS)) return undefined;
  depth++;
  try {
    return node.computeAtRest();
  } finally {
    depth--;
  }
}

/** Runs `work` with every figure that it asks for coming from `read`. */
export function readingBy<Value>(read: FigureReader | undefined, work: () => Value): Value {
  const outer = speculation.reader;
  speculation.reader = read;
  try {
    return work();
  } finally {
    speculation.reader = outer;
  }
}

/**
 * Makes a function that tells what `work` would give if one node had another figure. Nothing on the
 * board changes. A node that turns out not to depend on that one is computed in no later call.
 */
export function whatIf<Value>(varied: Computable, work: () => Value, onTooDeep: () => void) {
  const unaffected = new Set<Computable>();
  return (figure: Figure): Value => {
    const outer = speculation.reader;
    const affected = new Map<Computable, Figure | undefined>([[varied, figure]]);
    let affectedReads = 0;

    function read(node: Computable): Figure | undefined {
      if (node.isDisposed) return undefined;
      if (!unaffected.has(node) && !affected.has(node)) {
        if (depth >= MAX_SPECULATION_DEPTH) return void onTooDeep();
        const before = affectedReads;
        // Seeded with nothing, so that a cycle ends.
        affected.set(node, undefined);
        const tried = computeDeeper(node);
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
