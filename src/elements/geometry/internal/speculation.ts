// A trial works a construction out as it would be with one figure elsewhere, as a locus needs.
import type { Figure } from '../../../core/geometry/figures.js';
import { shared } from '../../../core/shared.js';

/** What a trial needs of a node. */
export interface Computable {
  readonly hostElement: Element | undefined;
  /** The figure as the board shows it. */
  readonly actualFigure: Figure | undefined;
  computeAtRest(): Figure | undefined;
}

export type FigureReader = (node: Computable) => Figure | undefined;

/** Has a reader while a trial runs. */
export const speculation = shared('geometry-trial', (): { reader?: FigureReader } => ({}));

export const isSpeculating = (): boolean => speculation.reader !== undefined;

/** A node's figure: as it would be in the running trial, else as it is. */
export const figureOf: FigureReader = (node) =>
  speculation.reader ? speculation.reader(node) : node.actualFigure;
