// Speculative evaluation works a construction out as it would be with one figure elsewhere, as a locus needs.
import type { Figure } from '../../../core/geometry/figures.js';
import { speculation as state } from '../../../core/reactive/speculation.js';

export { isSpeculating } from '../../../core/reactive/speculation.js';

/** What speculation needs of a figure's instance. */
export interface Computable {
  readonly isDisposed: boolean;
  /** The figure as the board shows it. */
  readonly actualFigure: Figure | undefined;
  computeAtRest(): Figure | undefined;
}

export type FigureReader = (node: Computable) => Figure | undefined;

/** Has a reader during speculation. */
export const speculation = state as { reader?: FigureReader };

/** A node's figure: as it would be under the running speculation, else as it is. */
export const figureOf: FigureReader = (node) =>
  speculation.reader ? speculation.reader(node) : node.actualFigure;
