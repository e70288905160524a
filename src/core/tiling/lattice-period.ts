import { type Area, type Lattice, remainder } from './lattice.js';

const MAX_PERIOD = 4096;
/** Lengths that differ by less than this are taken to meet. */
const TOLERANCE = 0.02;
/** A period is stretched to whole px by at most this share of its length. */
const MAX_STRETCH = 1e-3;
/** Up to this length, a multiple that needs less stretching is worth its bytes. */
const SHORT = 256;

const isMultiple = (value: number, step: number) =>
  Math.abs(remainder(value, step)) <= Math.min(TOLERANCE, step / 100);

/** The multiple of `step` that `fits` and lies nearest to whole px. */
function periodAlong(direction: string, step: number, fits: (length: number) => boolean): number {
  let [best, least] = [0, Infinity];
  for (let count = 1; count * step <= (least > MAX_STRETCH ? MAX_PERIOD : SHORT); count++) {
    const length = count * step;
    const stretch = Math.abs(remainder(length, 1)) / length;
    if (stretch < least - 1e-9 && fits(length)) [best, least] = [length, stretch];
  }
  if (least <= MAX_STRETCH) return best;
  throw new RangeError(
    `The layers share no period ${direction} within ${MAX_PERIOD} px. Give spacings and staggers that divide one length.`,
  );
}

/** An upright box after which all the lattices repeat together. Throws if there is none. */
export function commonPeriod(lattices: readonly Lattice[]): Area {
  const longest = (side: 'spacing' | 'spacingBetweenRows') =>
    Math.max(...lattices.map((lattice) => lattice[side]));
  if (lattices.length === 0) return { width: 1, height: 1 };
  return {
    width: periodAlong('across', longest('spacing'), (width) =>
      lattices.every(({ spacing }) => isMultiple(width, spacing)),
    ),
    height: periodAlong('down', longest('spacingBetweenRows'), (height) =>
      lattices.every(
        ({ spacing, spacingBetweenRows, stagger }) =>
          isMultiple(height, spacingBetweenRows) &&
          isMultiple(Math.round(height / spacingBetweenRows) * stagger, spacing),
      ),
    ),
  };
}
