// Exact at the multiples of 30° and 45°, where pupils know the values by heart.

const STEP = Math.PI / 12;
const ROOT_3 = Math.sqrt(3);

/** From 0° to 90°, in steps of 15°. */
const SINES = [0, undefined, 0.5, Math.SQRT1_2, ROOT_3 / 2, undefined, 1];
const TANGENTS = [0, undefined, 1 / ROOT_3, 1, ROOT_3, undefined, Infinity];

/** How many steps of 15° an angle is past a whole turn, if that is whole to within rounding. Else -1. */
function stepsIn(angle: number): number {
  const steps = Math.round(angle / STEP);
  const size = Math.abs(steps);
  const isWhole = size < 1e6 && Math.abs(angle / STEP - steps) <= 4 * Number.EPSILON * size;
  return isWhole ? ((steps % 24) + 24) % 24 : -1;
}

/** The value in the first quadrant that has the same size. */
const mirrored = (table: readonly (number | undefined)[], steps: number) =>
  table[6 - Math.abs(6 - (steps % 12))];

function exactSine(steps: number): number | undefined {
  const size = mirrored(SINES, steps);
  return size && steps % 24 > 12 ? -size : size;
}

export function sin(angle: number): number {
  const steps = stepsIn(angle);
  return steps < 0 ? Math.sin(angle) : (exactSine(steps) ?? Math.sin(angle));
}

export function cos(angle: number): number {
  const steps = stepsIn(angle);
  return steps < 0 ? Math.cos(angle) : (exactSine(steps + 6) ?? Math.cos(angle));
}

export function tan(angle: number): number {
  const [steps, rough] = [stepsIn(angle), Math.tan(angle)];
  const size = steps < 0 ? undefined : mirrored(TANGENTS, steps);
  return size === undefined ? rough : size && size * Math.sign(rough);
}

/** Rounded, so that π/6 gives 30. */
export const degrees = (radians: number): number =>
  Number(((radians * 180) / Math.PI).toPrecision(15));
