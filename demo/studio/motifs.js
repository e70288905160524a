// Paths and formulas that both the gallery and the random designs use.
const ring = (r) => `M${-r} 0a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0Z`;

export const RINGS = [8, 6, 4, 2].map(ring).join('');
export const TWO_ARCS = 'M1 0A1 1 0 0 1 0 1M2 1A1 1 0 0 0 1 2';
export const QUARTER = 'M0 0H1A1 1 0 0 1 0 1Z';
export const LEAF = 'M0 1A1 1 0 0 1 1 0 1 1 0 0 1 0 1Z';
export const CHEVRON = 'M0 0 2 2 4 0V1L2 3 0 1Z';

/** A formula that picks one of the words for each shape. Another `key` picks differently. */
export const oneOf = (words, key = 0) =>
  `=[${words.map((word) => `'${word}'`).join(', ')}][floor(${words.length} random(row, column, ${key}))]`;

export const QUARTER_TURNS = '90 floor(4 random(row, column))';
