import { prefersReducedMotion } from '../media.js';
import { Revision } from '../reactive/signals.js';
import { describe } from '../text.js';
import { AnimatedValue } from './animated-value.js';
import { clock } from './clock.js';
import type { Ease } from './ease-name.js';
import { toEase } from './ease.js';
import type { Timing } from './integrator.js';
import { type Animatable, checkAnimatable, interpolate } from './interpolation.js';
import { LiveValue } from './live-value.js';
import { type SpringConfig, springSettings } from './spring-settings.js';

export interface TweenConfig {
  /** In milliseconds. Default 250. */
  duration?: number;
  /** A d3 easing name, or a function. Default `cubic-in-out`. */
  ease?: string | Ease;
}

/** `spring(0)` holds any number, not the number 0. */
type Widened<Value> = Value extends number ? number : Value extends string ? string : Value;

/** A value that moves to each target that it is given, on the shared clock. */
export class MotionValue<Value extends Animatable> extends LiveValue<Value> {
  readonly #animated: AnimatedValue<Value>;
  readonly #revision: Revision;
  readonly #timing: Timing;
  #finish?: (hasArrived: boolean) => void;

  constructor(initial: Value, timing: Timing) {
    const animated = new AnimatedValue(checkAnimatable(initial));
    const revision = new Revision();
    super(() => (revision.track(), animated.value));
    this.#animated = animated;
    this.#revision = revision;
    this.#timing = timing;
  }

  get target(): Value {
    return this.#animated.target;
  }

  get isMoving(): boolean {
    this.#revision.track();
    return this.#animated.isMoving;
  }

  /** In units a second: a list for a list, else that of the first number. */
  get velocity(): number | number[] {
    const { value } = this;
    const { velocity } = this.#animated;
    return Array.isArray(value)
      ? value.map((_, index) => velocity[index] ?? 0)
      : (velocity[0] ?? 0);
  }

  /** Moves to `target`. Resolves to true on arrival, and to false if it is sent elsewhere first. */
  set(target: Value): Promise<boolean> {
    this.#animated.aim(checkAnimatable(target), interpolate, this.#timing);
    this.#finish?.(false);
    const arrival = new Promise<boolean>((resolve) => (this.#finish = resolve));
    if (prefersReducedMotion()) this.#animated.arrive();
    this.#goOn();
    return arrival;
  }

  /** Goes to `value` at once, and rests. */
  jump(value: Value): void {
    this.#animated.target = checkAnimatable(value);
    this.#animated.arrive();
    this.#finish?.(false);
    this.#goOn();
  }

  /** Rests where it is. */
  stop(): void {
    this.jump(this.#animated.value);
  }

  readonly #tick = (seconds: number) => {
    this.#animated.advance(seconds);
    this.#goOn();
  };

  #goOn(): void {
    if (this.#animated.isMoving) clock.request('tick', this.#tick);
    else {
      clock.cancel('tick', this.#tick);
      this.#finish?.(true);
    }
    this.#revision.bump();
  }
}

/** A value that follows its target on a spring, and keeps its velocity when the target changes. */
export const spring = <Value extends Animatable>(initial: Value, config?: SpringConfig) =>
  new MotionValue(initial as Widened<Value>, springSettings(config));

/** A value that takes a set time to reach its target. */
export function tween<Value extends Animatable>(
  initial: Value,
  { duration = 250, ease = 'cubic-in-out' }: TweenConfig = {},
): MotionValue<Widened<Value>> {
  if (!(Number.isFinite(duration) && duration >= 0))
    throw new RangeError(`The duration is ${describe(duration)}. Give 0 or more milliseconds.`);
  const timing = { seconds: duration / 1000, ease: toEase(ease) };
  return new MotionValue(initial as Widened<Value>, timing);
}
