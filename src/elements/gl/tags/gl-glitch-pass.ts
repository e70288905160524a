import { GlitchPass } from '../../../core/gl/passes/glitch-pass.js';
import { prefersReducedMotion } from '../../../core/media.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { duration } from '../../base/attributes/timing.js';
import { tag } from '../../base/element/define.js';
import { GlPass } from '../internal/nodes/gl-pass.js';
import type { Instance } from '../internal/runtime/instance.js';

/** Now and then tears the picture, like a bad signal. Under reduced motion it does nothing. */
@tag('gl-glitch-pass')
export class GlGlitchPass extends GlPass<GlitchPass> {
  /** @internal */
  static override threeClass = GlitchPass;

  /** How far the picture is torn. */
  @number({ min: 0, max: 10, default: 1 }) strength?: Live<number>;
  /** The calm before each burst, in ms or with a unit. With 0 there is none. */
  @duration({ default: 2000 }) interval?: Live<number>;
  /** How long a burst lasts. */
  @duration({ default: 300 }) duration?: Live<number>;
  /** How often in a second the tears change. With 0 they hold still. */
  @number({ min: 0, max: 120, default: 12 }) rate?: Live<number>;

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const { strength, interval, duration, rate, enabled } = this.inputs;
    const isOff = this.isHidden || this.#isInHidden || enabled === false;
    const amount = isOff || prefersReducedMotion() ? 0 : strength;
    const isMoving = amount > 0 && (interval > 0 || rate > 0);
    const time = isMoving ? instance.runtime.root.loop.followTime() : 0;
    const isBursting = interval === 0 || (1000 * time) % (interval + duration) >= interval;
    (instance.object as GlitchPass).tear(isBursting ? amount : 0, Math.floor(time * rate));
  }

  get #isInHidden(): boolean {
    for (let node = this.enclosingNode; node; node = node.enclosingNode)
      if (node.isHidden) return true;
    return false;
  }
}
