import { prefersReducedMotion } from '../../../core/media.js';
import { clock } from '../../../core/motion/clock.js';
import type { Ease } from '../../../core/motion/ease-name.js';
import { toEase } from '../../../core/motion/ease.js';
import type { Timing } from '../../../core/motion/glide.js';
import type { SpringSettings } from '../../../core/motion/spring-settings.js';
import { type Router, Transit } from '../../../core/motion/transit.js';
import { Revision, untracked } from '../../../core/reactive/signals.js';
import type { Declaration, Live } from '../attributes/declaration.js';
import type { StoreOwner } from '../attributes/store.js';
import { ShapleyEvent } from '../events/events.js';
import { routerFor } from './interpolators.js';

interface Timed {
  spring: Live<SpringSettings | undefined>;
  updateDuration: Live<number | undefined>;
  updateEase: Live<string | Ease>;
}

/** One attribute's values: that of the element itself, and one for each mark stamped from it. */
interface Track {
  readonly router: Router<unknown>;
  readonly transits: WeakMap<object, Transit<unknown>>;
}

const easings = new Map<string | Ease, Ease>();

/** Stands between what an element's attributes come to and what it draws. */
export class Animator {
  readonly #tracks = new Map<Declaration, Track>();
  readonly #moving = new Set<Transit<unknown>>();
  readonly #frame = new Revision();

  constructor(private readonly owner: StoreOwner) {}

  /** The value to draw now on the way to `target`. `former` was drawn before this was asked. */
  follow(declaration: Declaration, stamp: object, target: unknown, former: unknown): unknown {
    const { router, transits } = this.#trackOf(declaration);
    let transit = transits.get(stamp);
    if (!transit) transits.set(stamp, (transit = new Transit(former ?? target)));
    const last = transit.target;
    if (last !== target) {
      const areBothSet = last !== undefined && target !== undefined;
      if (!(areBothSet && declaration.valueType.equals?.(last, target)))
        untracked(() => this.#aim(transit, target, areBothSet ? router : undefined));
    }
    if (transit.isMoving) this.#frame.track();
    return transit.value;
  }

  #trackOf(declaration: Declaration): Track {
    let track = this.#tracks.get(declaration);
    if (!track) {
      const router = routerFor(declaration.valueType, () => this.owner.motionStage!.renderRoot);
      this.#tracks.set(declaration, (track = { router, transits: new WeakMap() }));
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
    const stage = this.owner.motionStage;
    return stage !== undefined && stage.isOnScreen !== false && !prefersReducedMotion();
  }

  #aim(transit: Transit<unknown>, target: unknown, router?: Router<unknown>): void {
    const timing = router && this.owner.motionStage ? this.#timing : undefined;
    if (timing && this.#isWatched) transit.aim(target, router!, timing);
    else {
      transit.target = target;
      transit.arrive();
    }
    if (transit.isMoving) {
      if (this.#moving.size === 0) clock.request('tick', this.#tick);
      this.#moving.add(transit);
    } else if (timing) this.owner.afterDraw(this.#announceRest);
  }

  readonly #tick = (seconds: number) => {
    const goesOn = this.#isWatched;
    for (const transit of this.#moving) {
      if (goesOn) transit.advance(seconds);
      else transit.arrive();
      if (!transit.isMoving) this.#moving.delete(transit);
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
