import { suggest } from '../spelling.js';
import { describe } from '../text.js';

export interface SpringSettings {
  readonly mass: number;
  readonly tension: number;
  readonly friction: number;
}

/** A preset's name, `"mass tension friction"`, those three in a list, or some of them by name. */
export type SpringConfig = string | readonly number[] | Partial<SpringSettings>;

const PRESETS = new Map([
  ['default', [1, 170, 26]],
  ['gentle', [1, 120, 14]],
  ['wobbly', [1, 180, 12]],
  ['stiff', [1, 210, 20]],
  ['slow', [1, 280, 60]],
  ['molasses', [1, 280, 120]],
]);

function numbersOf(config: SpringConfig): readonly unknown[] {
  if (Array.isArray(config)) return config;
  if (typeof config !== 'string') {
    const { mass = 1, tension = 170, friction = 26 } = config as Partial<SpringSettings>;
    return typeof config === 'object' ? [mass, tension, friction] : [];
  }
  const word = config.trim().toLowerCase() || 'default';
  if (/\d/.test(word)) return word.match(/[^\s,[\]]+/g)!.map(Number);
  if (PRESETS.has(word)) return PRESETS.get(word)!;
  throw new RangeError(`${describe(config)} is not a spring. ${suggest(word, PRESETS.keys())}`);
}

/** Throws unless the spring would come to rest. */
export function springSettings(config: SpringConfig = ''): SpringSettings {
  const numbers = numbersOf(config) as number[];
  const [mass, tension, friction] = numbers;
  if (numbers.length === 3 && numbers.every((number) => number >= 1e-6 && number <= 1e9))
    return { mass, tension, friction };
  throw new RangeError('Give a mass, a tension and a friction, each above 0, as in "1 170 26".');
}
