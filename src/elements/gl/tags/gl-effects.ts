import type { Material } from 'three';
import type { Pass } from 'three/addons/postprocessing/Pass.js';
import { PassChain, PassError } from '../../../core/gl/passes/chain.js';
import { Pool } from '../../../core/gl/pool.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlNode, NO_ARGUMENTS } from '../internal/nodes/gl-node.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { byPageOrder } from '../internal/runtime/object-owner.js';
import type { SceneRuntime } from '../internal/runtime/scene-runtime.js';

const isPass = (object: object | undefined): object is Pass =>
  typeof (object as Pass)?.render === 'function' && typeof (object as Pass).setSize === 'function';

/** A material that does not compile is hidden. */
const isUsable = (pass: Pass & { material?: Material }) =>
  pass.enabled !== false && pass.material?.visible !== false;

/** The passes in an instance, those of repeats included, in the order of the page. */
const passesIn = (parent: Instance): Instance[] =>
  parent
    .inOrder(parent.children ?? [])
    .filter(({ node }) => !node.isHidden)
    .flatMap((child) => (isPass(child.object) ? [child] : passesIn(child)));

/** Draws a scene through the passes of all its `<gl-effects>`. */
class Darkroom {
  /** Each with its `samples`. */
  readonly holders = new Map<Instance, number>();
  readonly #chain = new PassChain();
  readonly #failed = new WeakSet<Pass>();
  readonly #unsubscribe: () => void;

  constructor(private readonly runtime: SceneRuntime) {
    this.#unsubscribe = runtime.root.loop.subscribe((delta) => this.#draw(delta), 1, false);
  }

  dispose(): void {
    this.#unsubscribe();
    this.#chain.dispose();
  }

  #draw(delta: number): void {
    const { renderer, main } = this.runtime.root;
    const instances = [...this.holders.keys()].sort(byPageOrder).flatMap(passesIn);
    const passes = instances
      .map(({ object }) => object as Pass)
      .filter((pass) => isUsable(pass) && !this.#failed.has(pass));
    if (passes.length === 0) return renderer!.render(main.scene, main.camera);
    this.#chain.samples = Math.max(...this.holders.values());
    try {
      this.#chain.render(renderer!, main.scene, main.camera, passes, delta);
    } catch (error) {
      const failing =
        error instanceof PassError && instances.find(({ object }) => object === error.pass);
      if (!failing) throw error;
      this.#failed.add(error.pass);
      failing.keep('failed', [], () => {
        failing.report('pass', error);
        return () => (failing.report('pass', undefined), void this.#failed.delete(error.pass));
      });
      this.#draw(delta);
    }
  }
}

const darkrooms = new Pool<SceneRuntime, Darkroom>((darkroom) => darkroom.dispose());

/** Draws the scene through the passes in it, first to last. */
@tag('gl-effects')
export class GlEffects extends GlNode {
  /** How many samples smooth each edge before the passes. 0 is quickest. */
  @number({ integer: true, min: 0, max: 16, default: 4, still: true }) samples?: Live<number>;

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override make(): Made {
    // A plain object would take any attribute as a new property.
    return { object: Object.create(null) as object };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const { runtime } = instance;
    const { samples } = this.inputs;
    const context = runtime.root.contextRevision.track();
    instance.keep('drawing', this.isHidden ? undefined : [samples, context], () => {
      const { value, release } = darkrooms.lease(runtime, () => new Darkroom(runtime));
      value.holders.set(instance, samples);
      return () => (value.holders.delete(instance), release());
    });
  }
}
