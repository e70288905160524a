import { Integrator, type Timing } from './integrator.js';

/** Two values as numbers that can be moved between. */
export interface Interpolation<Value> {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly valueAt: (numbers: readonly number[]) => Value;
  /** The numbers are only a share of this interpolation, so no velocity carries over to the next. */
  readonly isShare?: boolean;
}

/** Makes the interpolation between two values, or `undefined` if nothing lies between them. */
export type Interpolator<Value> = {
  // Declared as a method, so that an interpolator of one type counts as one of `unknown`.
  between(from: Value, to: Value): Interpolation<Value> | undefined;
}['between'];

/** The interpolation of values that are mixed as a whole, as paths are. */
export const shareInterpolation = <Value>(mix: (share: number) => Value): Interpolation<Value> => ({
  from: [0],
  to: [1],
  valueAt: ([share]) => mix(share),
  isShare: true,
});

/** The value at a share of an interpolation. */
export const along = <Value>({ from, to, valueAt }: Interpolation<Value>, share: number): Value =>
  valueAt(from.map((start, index) => start + (to[index] - start) * share));

/** A value of any kind that follows its target. At rest it is the target itself. */
export class AnimatedValue<Value> {
  value: Value;
  target: Value;
  #course?: { integrator: Integrator; interpolation: Interpolation<Value> };

  constructor(value: Value) {
    this.value = this.target = value;
  }

  get isMoving(): boolean {
    return this.#course !== undefined;
  }

  get velocity(): readonly number[] {
    return this.#course?.integrator.velocity ?? [];
  }

  aim(target: Value, interpolator: Interpolator<Value>, timing: Timing): void {
    const interpolation = interpolator(this.value, target);
    this.target = target;
    if (!interpolation) return this.arrive();
    const former = this.#course;
    const goesOn =
      former &&
      former.interpolation.to.length === interpolation.to.length &&
      !interpolation.isShare;
    const integrator = goesOn ? former.integrator : new Integrator(interpolation.from);
    integrator.aim(interpolation.to, timing);
    this.#course = { integrator, interpolation };
  }

  advance(seconds: number): void {
    const course = this.#course;
    if (course?.integrator.advance(seconds))
      this.value = course.interpolation.valueAt(course.integrator.position);
    else this.arrive();
  }

  arrive(): void {
    this.value = this.target;
    this.#course = undefined;
  }
}
