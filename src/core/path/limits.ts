import { describe } from '../text.js';

/** Characters in one path string. */
export const MAX_TEXT_LENGTH = 5_000_000;
/** Commands or points given to one path. */
export const MAX_COMMANDS = 1_000_000;
/** About where browsers give up, and low enough that products of coordinates stay finite. */
export const MAX_NUMBER = 1e38;

/** Returns `value`, or throws unless it is a number within the range. */
export function checkNumber(
  name: string,
  value: unknown,
  min = -MAX_NUMBER,
  max = MAX_NUMBER,
): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new RangeError(`${name} is ${describe(value)}. Use a number from ${min} to ${max}.`);
}

/** Returns `value`, or throws unless it is a number above zero. */
export const checkPositive = (name: string, value: unknown): number =>
  checkNumber(name, value, 1e-38);

export function checkCount(count: number): void {
  if (count > MAX_COMMANDS) {
    throw new RangeError(`A path takes at most ${MAX_COMMANDS} commands or points. Split it up.`);
  }
}
