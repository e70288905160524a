import { color } from 'd3-color';
import { D } from '../path/d.js';
import { describe } from '../text.js';
import { type Interpolation, shareInterpolation } from './animated-value.js';
import { colorInterpolation } from './color-interpolation.js';

/** A number, a list of numbers, a colour, text with numbers in it such as `"10px"`, or a path. */
export type Animatable = number | readonly number[] | string | D;

// Digits that belong to a word, as in `translate3d`, are no number.
const NUMBER = /(?<![a-z#][\da-f]*)[-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?/gi;

function channelsOf(text: string): number[] | undefined {
  const parsed = color(text)?.rgb();
  return parsed && [parsed.r || 0, parsed.g || 0, parsed.b || 0, parsed.opacity];
}

function textInterpolation(from: string, to: string): Interpolation<string> | undefined {
  const [first, last] = [from, to].map(channelsOf);
  if (first && last) return colorInterpolation(first, last);
  const [start, end] = [from, to].map((text) => text.match(NUMBER)?.map(Number) ?? []);
  if (first || last || start.length !== end.length || end.length === 0) return undefined;
  function valueAt(numbers: readonly number[]): string {
    let index = 0;
    return to.replace(NUMBER, () => String(Number(numbers[index++].toFixed(6))));
  }
  return { from: start, to: end, valueAt };
}

/** The way between two values of one kind and, for lists and text, with as many numbers. */
export function interpolate<Value extends Animatable>(from: Value, to: Value) {
  let interpolation: Interpolation<Animatable> | undefined;
  if (typeof from === 'number' && typeof to === 'number') {
    interpolation = { from: [from], to: [to], valueAt: ([number]) => number };
  } else if (typeof from === 'string' && typeof to === 'string') {
    interpolation = textInterpolation(from, to);
  } else if (Array.isArray(from) && Array.isArray(to) && from.length === to.length) {
    interpolation = { from, to, valueAt: (numbers) => [...numbers] };
  } else if (from instanceof D && to instanceof D) {
    interpolation = shareInterpolation(D.interpolate(from, to));
  }
  return interpolation as Interpolation<Value> | undefined;
}

/** Returns the value, a list as a copy, or throws if it cannot be animated. */
export function checkAnimatable<Value extends Animatable>(value: Value): Value {
  if (typeof value === 'string' || value instanceof D || Number.isFinite(value)) return value;
  if (Array.isArray(value) && value.every(Number.isFinite))
    return [...value] as Animatable as Value;
  throw new TypeError(
    `Cannot animate ${describe(value)}. Give a finite number, a list of them, a string or a D.`,
  );
}
