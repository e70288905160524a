import { type AnimationAction, type AnimationMixer, Group } from 'three';
import type { ModelCopy } from '../../../core/gl/gltf.js';
import { maskOf } from '../../../core/gl/graph.js';
import { lazy } from '../../../core/lazy.js';
import { prefersReducedMotion } from '../../../core/media.js';
import { suggest } from '../../../core/spelling.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { text } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
import { url } from '../../base/loading/retry.js';
import { GlObject } from '../internal/nodes/gl-object.js';
import type { Instance } from '../internal/runtime/instance.js';

const gltf = lazy(() => import('../../../core/gl/gltf.js'));

const copies = new WeakMap<Instance, ModelCopy>();

/**
 * A glTF or GLB model. `object` is a group that holds it, and whose `animations` are its clips.
 * @fires shapley-load - The model has arrived, and is in the picture. `detail` is `{src}`.
 */
@tag('gl-model')
export class GlModel extends GlObject<Group> {
  /** @internal */
  static override threeClass = Group;

  /** The address of the file. The last model stays until the next has arrived. */
  @url() src?: Live<string | undefined>;
  /** The folder that holds the Draco decoder, for a model that is compressed with it. */
  @text() dracoPath?: Live<string | undefined>;
  /** The name or number of the clip to play. Bare, it is the first. */
  @text() animation?: Live<string | undefined>;
  /** How fast the clip plays. 0 holds it, and below 0 it runs backwards. */
  @number({ default: 1 }) animationSpeed?: Live<number>;
  /** Holds the clip at this many seconds, for a slider or a formula to move it. */
  @number() animationTime?: Live<number | undefined>;
  /** Plays the clip once, and holds its last pose. */
  @boolean() animationOnce?: Live<boolean>;

  /** The three.js mixer that plays the clips, once the model has arrived. */
  get mixer(): AnimationMixer | undefined {
    return this.object && copies.get(this.firstInstance!)?.player.mixer;
  }

  /** The action of the clip that is playing. */
  get action(): AnimationAction | undefined {
    return this.object && copies.get(this.firstInstance!)?.player.action;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const group = instance.object as Group;
    const { dracoPath, castShadow, receiveShadow, layers } = this.inputs;
    const src = this.inputs.src?.trim();
    const makeCopy = instance.runtime.assets.need(
      instance,
      src ? [src, dracoPath] : undefined,
      async (onProgress) => (await gltf.load()).loadModel(src!, dracoPath, onProgress),
      src,
    );
    instance.keep('model', makeCopy && [makeCopy], () => {
      const copy = makeCopy!();
      copies.set(instance, copy);
      group.add(copy.scene).animations = [...copy.clips];
      return () => {
        copies.delete(instance);
        group.animations = [];
        copy.dispose();
      };
    });
    const copy = copies.get(instance);
    // three.js hands none of these down.
    instance.keep('parts', copy && [copy, castShadow, receiveShadow, layers], () =>
      copy!.scene.traverse((part) => {
        if ('isMesh' in part)
          Object.assign(part, { castShadow: !!castShadow, receiveShadow: !!receiveShadow });
        part.layers.mask = maskOf(layers ?? [0]);
      }),
    );
    this.#play(instance, copy);
  }

  #play(instance: Instance, copy: ModelCopy | undefined): void {
    const { animation, animationSpeed, animationTime, animationOnce } = this.inputs;
    const clip = instance.attempt('animation', () => {
      if (!copy || animation === undefined) return undefined;
      const [{ clips }, wanted] = [copy, animation.trim()];
      const found = clips.find(({ name }) => name === wanted) ?? clips[Number(wanted)];
      if (found) return found;
      throw new RangeError(
        `The model has no such clip. ${suggest(
          wanted,
          clips.map(({ name }) => name),
        )}`,
      );
    });
    const isHeld = animationTime !== undefined || animationSpeed === 0;
    const { root } = instance.runtime;
    const fades = !isHeld && root.loop.mode !== 'demand' && !prefersReducedMotion();
    if (copy) copy.player.speed = animationSpeed;
    instance.keep('clip', copy && [copy, clip, animationOnce], () =>
      copy!.player.play(clip, animationOnce, fades),
    );
    if (clip && animationTime !== undefined) copy!.player.seek(animationTime);
    const course = [copy, clip, animationOnce, animationSpeed < 0];
    instance.keep('playing', clip && !isHeld ? course : undefined, () => {
      copy!.player.resume();
      const stop = root.loop.subscribe((delta) => copy!.player.advance(delta) || stop(), -1);
      return stop;
    });
  }
}
