import type { Ease } from './ease-name.js';
import type { SpringSettings } from './spring-settings.js';

export interface TweenSettings {
  readonly seconds: number;
  readonly ease: Ease;
}

export type Timing = SpringSettings | TweenSettings;

/** A spring rests once it can swing no further than this share of its longest way. */
const REST = 2e-4;
/** A goal that has moved on this many frames running is being followed, as `time` or a drag is. */
const FOLLOWING = 3;

/**
 * How a spring's offset and speed after `seconds` follow from those before. This is the exact
 * solution, so the course is the same however the time is cut into frames.
 */
function springStep({ mass, tension, friction }: SpringSettings, seconds: number) {
  const stiffness = tension / mass;
  const decay = friction / (2 * mass);
  const excess = decay * decay - stiffness;
  const rate = Math.sqrt(Math.abs(excess));
  let even = Math.exp(-decay * seconds);
  let odd = even * seconds;
  if (rate > decay * 1e-6 && excess < 0) {
    odd = (even * Math.sin(rate * seconds)) / rate;
    even *= Math.cos(rate * seconds);
  } else if (rate > decay * 1e-6) {
    // Written without cosh and sinh, which overflow when friction is high.
    const slow = Math.exp((-stiffness / (decay + rate)) * seconds);
    const fast = Math.exp(-(decay + rate) * seconds);
    [even, odd] = [(slow + fast) / 2, (slow - fast) / (2 * rate)];
  }
  return [even + decay * odd, odd, -stiffness * odd, even - decay * odd];
}

/** Some numbers on their way to a goal, by a spring or by a tween. */
export class Integrator {
  readonly position: number[];
  /** In units a second. */
  readonly velocity: number[];
  #start: readonly number[] = [];
  #goal: readonly number[] = [];
  #timing?: Timing;
  #longestWay = 0;
  #elapsed = 0;
  #frames = 0;
  #streak = 0;

  constructor(position: readonly number[]) {
    this.position = [...position];
    this.velocity = position.map(() => 0);
  }

  /** Sets out for a goal from where it is. A spring keeps its velocity. */
  aim(goal: readonly number[], timing: Timing): void {
    if (this.#frames > 0) this.#streak = this.#frames === 1 ? this.#streak + 1 : 0;
    this.#start = [...this.position];
    this.#goal = goal;
    this.#timing = timing;
    this.#elapsed = this.#frames = 0;
    for (const [index, end] of goal.entries())
      this.#longestWay = Math.max(this.#longestWay, Math.abs(end - this.position[index]));
  }

  /** Moves on. Returns false once it has arrived. */
  advance(seconds: number): boolean {
    const timing = this.#timing!;
    this.#frames++;
    return 'ease' in timing ? this.#tween(timing, seconds) : this.#spring(timing, seconds);
  }

  #tween({ seconds: duration, ease }: TweenSettings, seconds: number): boolean {
    this.#elapsed += seconds;
    // Frames that add up to the duration can miss it by a rounding error.
    if (this.#elapsed >= duration - 1e-9) return false;
    const time = this.#elapsed / duration;
    // An easing that starts slowly would never get going if it began anew on every frame.
    const share = this.#streak >= FOLLOWING ? 1 - (1 - time) ** 3 : ease(time);
    if (!Number.isFinite(share)) return false;
    for (let index = 0; index < this.#goal.length; index++) {
      const next = this.#start[index] + (this.#goal[index] - this.#start[index]) * share;
      if (seconds > 0) this.velocity[index] = (next - this.position[index]) / seconds;
      this.position[index] = next;
    }
    return true;
  }

  #spring(settings: SpringSettings, seconds: number): boolean {
    const [a, b, c, d] = springStep(settings, seconds);
    const period = Math.sqrt(settings.mass / settings.tension);
    let swing = 0;
    for (let index = 0; index < this.#goal.length; index++) {
      const [offset, speed] = [this.position[index] - this.#goal[index], this.velocity[index]];
      const nextOffset = a * offset + b * speed;
      this.position[index] = this.#goal[index] + nextOffset;
      this.velocity[index] = c * offset + d * speed;
      // Beside a large goal, a small offset is lost to rounding and would never shrink.
      if (Math.abs(offset) + Math.abs(speed * period) < Math.abs(this.#goal[index]) * 1e-12)
        continue;
      swing = Math.max(swing, Math.hypot(nextOffset, this.velocity[index] * period));
    }
    return swing > this.#longestWay * REST;
  }
}
