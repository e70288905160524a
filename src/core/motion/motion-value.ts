import { prefersReducedMotion } from '../media.js';
import { Revision } from '../reactive/signals.js';
import { describe } from '../words.js';
import { clock } from './clock.js';
import type { Ease } from './ease-name.js';
import { toEase } from './ease.js';
import type { Timing } from './glide.js';
import { LiveValue } from './live-value.js';
import { type Animatable, checkAnimatable, routeBetween } from './routes.js';
import { type SpringConfig, springSettings } from './spring-settings.js';
import { Transit } from './transit.js';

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
  readonly #transit: Transit<Value>;
  readonly #revision: Revision;
  readonly #timing: Timing;
  #finish?: (hasArrived: boolean) => void;

  constructor(initial: Value, timing: Timing) {
    const transit = new Transit(checkAnimatable(initial));
    const revision = new Revision();
    super(() => (revision.track(), transit.value));
    this.#transit = transit;
    this.#revision = revision;
    this.#timing = timing;
  }

  get target(): Value {
    return this.#transit.target;
  }

  get isMoving(): boolean {
    this.#revision.track();
    return this.#transit.isMoving;
  }

  /** In units a second: a list for a list, else that of the first number. */
  get velocity(): number | number[] {
    const { value } = this;
    const { velocity } = this.#transit;
    return Array.isArray(value)
      ? value.map((_, index) => velocity[index] ?? 0)
      : (velocity[0] ?? 0);
  }

  /** Moves to `target`. Resolves to true on arrival, and to false if it is sent elsewhere first. */
  set(target: Value): Promise<boolean> {
    this.#transit.aim(checkAnimatable(target), routeBetween, this.#timing);
    this.#finish?.(false);
    const arrival = new Promise<boolean>((resolve) => (this.#finish = resolve));
    if (prefersReducedMotion()) this.#transit.arrive();
    this.#goOn();
    return arrival;
  }

  /** Goes to `value` at once, and rests. */
  jump(value: Value): void {
    this.#transit.target = checkAnimatable(value);
    this.#transit.arrive();
    this.#finish?.(false);
    this.#goOn();
  }

  /** Rests where it is. */
  stop(): void {
    this.jump(this.#transit.value);
  }

  readonly #tick = (seconds: number) => {
    this.#transit.advance(seconds);
    this.#goOn();
  };

  #goOn(): void {
    if (this.#transit.isMoving) clock.request('tick', this.#tick);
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
