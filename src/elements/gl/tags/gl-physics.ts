// Rapier's types use Symbol.dispose, which an app's own settings may not know.
/// <reference lib="esnext.disposable" preserve="true" />
import type { World } from '@dimforge/rapier3d-compat';
import { Group, type Object3D } from 'three';
import { STRONGEST } from '../../../core/gl/physics/body.js';
import { rapier } from '../../../core/gl/physics/engine.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { isPaused } from '../../base/loading/paused.js';
import { GlContainer } from '../internal/nodes/gl-drawable.js';
import { Runner, runnerOf } from '../internal/physics-runner.js';
import type { Instance } from '../internal/runtime/instance.js';

/**
 * A world in which each `<gl-body>` falls and collides. The engine loads on first use.
 * @fires shapley-rest - All its bodies have fallen asleep.
 */
@tag('gl-physics')
export class GlPhysics extends GlContainer<Group> {
  /** @internal */
  static override threeClass = Group;

  /** The pull on all bodies, in units a second squared. */
  @vector({ length: 3, min: -STRONGEST, max: STRONGEST, default: [0, -9.81, 0] })
  gravity?: Live<Vector, VectorLike>;
  /** Holds all bodies still. */
  @boolean() paused?: Live<boolean>;
  /** How many steps are worked out for each second, whatever the frame rate. */
  @number({ min: 10, max: 1000, default: 60, still: true }) stepRate?: Live<number>;

  /** Rapier's own world, for joints and queries, once the engine has loaded. */
  get world(): World | undefined {
    return this.object && runnerOf(this.firstInstance!).peek()?.simulation.world;
  }

  /** Puts all its bodies back as their attributes have them. */
  reset(): void {
    this.hostElement?.bringUpToDate();
    for (const instance of this.instances) runnerOf(instance).peek()?.reset();
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const engine = instance.runtime.assets.need(instance, [], rapier.load);
    const current = runnerOf(instance);
    instance.keep('running', engine && [], () => {
      const runner = (current.value = new Runner(engine!, instance, instance.object as Object3D));
      return () => {
        current.value = undefined;
        runner.dispose();
      };
    });
    const { gravity, stepRate } = this.inputs;
    const runner = current.peek();
    instance.keep('gravity', runner && [runner, ...gravity], () =>
      runner!.simulation.setGravity(gravity),
    );
    runner?.configure(isPaused(this) || this.isHidden, stepRate);
  }
}
