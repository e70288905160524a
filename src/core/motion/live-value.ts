import { guard } from '../guard.js';
import { effect, untracked } from '../reactive/signals.js';
import { along } from './animated-value.js';
import { type Animatable, checkAnimatable, interpolate } from './interpolation.js';

export interface MapOptions {
  /** Stops at the first and the last output. Without it the outer stretches are extended. */
  clamp?: boolean;
}

function mapping<Output extends Animatable>(
  input: readonly number[],
  output: readonly Output[],
  { clamp }: MapOptions = {},
): (value: number) => Output {
  const rises = input.every((stop, i) => Number.isFinite(stop) && (i === 0 || stop > input[i - 1]));
  if (!rises || input.length < 2 || input.length !== output?.length)
    throw new RangeError('to(input, output) takes two or more rising numbers, and an output each.');
  const ends = output.map(checkAnimatable);
  const interpolations = ends.slice(1).map((end, index) => interpolate(ends[index], end));
  return (value) => {
    let index = 0;
    while (index < interpolations.length - 1 && value > input[index + 1]) index++;
    let share = (value - input[index]) / (input[index + 1] - input[index]);
    if (clamp) share = Math.max(0, Math.min(1, share));
    const interpolation = interpolations[index];
    if (interpolation && share !== 0 && share !== 1) return along(interpolation, share);
    return ends[share < 1 ? index : index + 1];
  };
}

/** A value that changes. A property's function that reads `value` is run again when it does. */
export class LiveValue<Value> {
  readonly #read: () => Value;

  constructor(read: () => Value) {
    this.#read = read;
  }

  get value(): Value {
    return this.#read();
  }

  /** Calls `listener` with the value now and after each change. Returns the undo. */
  subscribe(listener: (value: Value) => void): () => void {
    let told: [Value] | undefined;
    return effect(() => {
      const { value } = this;
      if (told && told[0] === value) return;
      told = [value];
      untracked(() => guard(listener, value));
    });
  }

  /** A value that follows this one, through a function or from stops to outputs. */
  to<Output>(map: (value: Value) => Output): LiveValue<Output>;
  to<Output extends Animatable>(
    this: LiveValue<number>,
    input: readonly number[],
    output: readonly Output[],
    options?: MapOptions,
  ): LiveValue<Output>;
  to(
    input: readonly number[] | ((value: Value) => unknown),
    output: readonly Animatable[] = [],
    options?: MapOptions,
  ): LiveValue<unknown> {
    const map = typeof input === 'function' ? input : mapping(input, output, options);
    return new LiveValue(() => map(this.value as Value & number));
  }
}
