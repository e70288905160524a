import { shared } from '../shared.js';

/**
 * Has a `reader` while a figure is worked out as it would be with another one elsewhere, as a locus
 * needs. What keeps a derived value must then compute it afresh.
 */
export const speculation = shared('speculation', (): { reader?: unknown } => ({}));

export const isSpeculating = (): boolean => speculation.reader !== undefined;
