import { Glide, type Timing } from './glide.js';

/** The way from one value to another, as numbers that can be moved. */
export interface Route<Value> {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly valueAt: (numbers: readonly number[]) => Value;
  /** The numbers are only a share of this one way, so no velocity carries over to the next. */
  readonly isShare?: boolean;
}

/** Finds the way between two values, or `undefined` if nothing lies between them. */
export type Router<Value> = {
  // Declared as a method, so that a router of one type counts as a router of `unknown`.
  route(from: Value, to: Value): Route<Value> | undefined;
}['route'];

/** The route of values that are mixed as a whole, as paths are. */
export const shareRoute = <Value>(mix: (share: number) => Value): Route<Value> => ({
  from: [0],
  to: [1],
  valueAt: ([share]) => mix(share),
  isShare: true,
});

/** The value at a share of a route. */
export const along = <Value>({ from, to, valueAt }: Route<Value>, share: number): Value =>
  valueAt(from.map((start, index) => start + (to[index] - start) * share));

/** A value of any kind that follows its target. At rest it is the target itself. */
export class Transit<Value> {
  value: Value;
  target: Value;
  #course?: { glide: Glide; route: Route<Value> };

  constructor(value: Value) {
    this.value = this.target = value;
  }

  get isMoving(): boolean {
    return this.#course !== undefined;
  }

  get velocity(): readonly number[] {
    return this.#course?.glide.velocity ?? [];
  }

  aim(target: Value, router: Router<Value>, timing: Timing): void {
    const route = router(this.value, target);
    this.target = target;
    if (!route) return this.arrive();
    const former = this.#course;
    const goesOn = former?.route.to.length === route.to.length && !route.isShare;
    const glide = goesOn ? former.glide : new Glide(route.from);
    glide.aim(route.to, timing);
    this.#course = { glide, route };
  }

  advance(seconds: number): void {
    const course = this.#course;
    if (course?.glide.advance(seconds)) this.value = course.route.valueAt(course.glide.position);
    else this.arrive();
  }

  arrive(): void {
    this.value = this.target;
    this.#course = undefined;
  }
}
