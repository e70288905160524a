import { suggest } from '../spelling.js';
import { describe } from '../text.js';

/** Turns the share of the time that has passed into the share of the way. */
export type Ease = (t: number) => number;

const CURVES = 'quad cubic poly sin exp circle elastic back bounce'.split(' ');

const easeNames = () => [
  'linear',
  ...CURVES.flatMap((curve) => ['', '-in', '-out', '-in-out'].map((part) => curve + part)),
];

const lettersOf = (name: string) => name.toLowerCase().replace(/^\s*ease|[\s-]/g, '');

/** `cubic-in-out` for that, for `cubicInOut` and for `easeCubicInOut`. Throws for an unknown name. */
export function easeName(written: string): string {
  // CSS's `ease-out` names no curve.
  const letters = lettersOf(written).replace(/^(?=(in)?(out)?$)/, 'cubic');
  const name = easeNames().find((known) => lettersOf(known) === letters);
  if (name) return name;
  throw new RangeError(`${describe(written)} is not an easing. ${suggest(written, easeNames())}`);
}
