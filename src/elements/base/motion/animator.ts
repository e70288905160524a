import { prefersReducedMotion } from '../../../core/media.js';
import { AnimatedValue, type Interpolator } from '../../../core/motion/animated-value.js';
import { clock } from '../../../core/motion/clock.js';
import type { Ease } from '../../../core/motion/ease-name.js';
import { toEase } from '../../../core/motion/ease.js';
import type { Timing } from '../../../core/motion/integrator.js';
import type { SpringSettings } from '../../../core/motion/spring-settings.js';
import { Revision, untracked } from '../../../core/reactive/signals.js';
import type { Declaration, Live } from '../attributes/declaration.js';
import type { StoreOwner } from '../attributes/store.js';
import { ShapleyEvent } from '../events/events.js';
import { interpolatorFor } from './interpolators.js';

/** What keeps the motion of one item of a repeat apart from the others'. */
export type AnimationKey = object;

interface Timed {
  spring: Live<SpringSettings | undefined>;
  updateDuration: Live<number | undefined>;
  updateEase: Live<string | Ease>;
}

/** One attribute's values: that of the element itself, and one for each item of a repeat. */
interface AttributeAnimation {
  readonly interpolator: Interpolator<unknown>;
  readonly values: WeakMap<object, AnimatedValue<unknown>>;
}

const easings = new Map<string | Ease, Ease>();

/** Stands between what an element's attributes come to and what it draws. */
export class Animator {
  readonly #animations = new Map<Declaration, AttributeAnimation>();
  readonly #moving = new Set<AnimatedValue<unknown>>();
  readonly #frame = new Revision();

  constructor(private readonly owner: StoreOwner) {}

  /** The value to draw now on the way to `target`. `former` was drawn before this was asked. */
  follow(declaration: Declaration, key: AnimationKey, target: unknown, former: unknown): unknown {
    const { interpolator, values } = this.#animationOf(declaration);
    let animated = values.get(key);
    if (!animated) values.set(key, (animated = new AnimatedValue(former ?? target)));
    const last = animated.target;
    if (last !== target) {
      const areBothSet = last !== undefined && target !== undefined;
      if (!(areBothSet && declaration.valueType.equals?.(last, target)))
        untracked(() => this.#aim(animated, target, areBothSet ? interpolator : undefined));
    }
    if (animated.isMoving) this.#frame.track();
    return animated.value;
  }

  #animationOf(declaration: Declaration): AttributeAnimation {
    let track = this.#animations.get(declaration);
    if (!track) {
      const interpolator = interpolatorFor(
        declaration.valueType,
        () => this.owner.motionHost!.renderRoot,
      );
      this.#animations.set(declaration, (track = { interpolator, values: new WeakMap() }));
    }
    return track;
  }

  get #timing(): Timing | undefined {
    const { spring, updateDuration, updateEase } = this.owner.attributeStore.inputs<Timed>();
    if (spring || !updateDuration) return spring;
    if (typeof updateEase === 'string' && !easings.has(updateEase))
      easings.set(updateEase, toEase(updateEase));
    return { seconds: updateDuration / 1000, ease: easings.get(updateEase) ?? toEase(updateEase) };
  }

  get #isWatched(): boolean {
    const stage = this.owner.motionHost;
    return stage !== undefined && stage.isOnScreen !== false && !prefersReducedMotion();
  }

  #aim(
    animated: AnimatedValue<unknown>,
    target: unknown,
    interpolator?: Interpolator<unknown>,
  ): void {
    const timing = interpolator && this.owner.motionHost ? this.#timing : undefined;
    if (timing && this.#isWatched) animated.aim(target, interpolator!, timing);
    else {
      animated.target = target;
      animated.arrive();
    }
    if (animated.isMoving) {
      if (this.#moving.size === 0) clock.request('tick', this.#tick);
      this.#moving.add(animated);
    } else if (timing) this.owner.afterDraw(this.#announceRest);
  }

  readonly #tick = (seconds: number) => {
    const goesOn = this.#isWatched;
    for (const animated of this.#moving) {
      if (goesOn) animated.advance(seconds);
      else animated.arrive();
      if (!animated.isMoving) this.#moving.delete(animated);
    }
    if (this.#moving.size > 0) clock.request('tick', this.#tick);
    else this.owner.afterDraw(this.#announceRest);
    this.#frame.bump();
  };

  readonly #announceRest = () => {
    if (this.#moving.size === 0 && this.owner.isConnected)
      this.owner.dispatchEvent(new ShapleyEvent('shapley-rest', null));
  };
}
