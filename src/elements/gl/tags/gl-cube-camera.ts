import type { WebGLRenderer } from 'three';
import { isShown } from '../../../core/gl/graph.js';
import { Surroundings } from '../../../core/gl/mirrors/surroundings.js';
import { CountingRevision } from '../../../core/reactive/counting-revision.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlObject } from '../internal/nodes/gl-object.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import type { ObjectKind } from '../internal/runtime/kinds.js';
import { gradedTextures } from '../internal/runtime/sources.js';
import { type Footprint, PIXEL } from '../internal/runtime/vertex-budget.js';

/**
 * Looks all around from where it is, at what shares its `layers`. A material reflects what it sees
 * by giving its `name` as `env-map`.
 */
@tag('gl-cube-camera')
export class GlCubeCamera extends GlObject<Surroundings> {
  /** The pixels along each edge of its six pictures. */
  @number({ integer: true, min: 16, max: 2048, default: 256, still: true })
  resolution?: Live<number>;
  /** How many of the scene's draws it looks in, once all files have loaded. All, if not given. */
  @number({ integer: true, min: 1, still: true }) frames?: Live<number | undefined>;
  /** The nearest distance that it sees. */
  @number({ above: 0, default: 0.1, still: true }) near?: Live<number>;
  /** The furthest distance that it sees. */
  @number({ above: 0, default: 1000, still: true }) far?: Live<number>;

  readonly #refreshes = new CountingRevision();

  /** Looks again, for as many `frames` as at first. */
  refresh(): void {
    this.#refreshes.bump();
  }

  /** @internal */
  override followObject(sort?: ObjectKind): object | undefined {
    const camera = super.followObject() as Surroundings | undefined;
    return sort === 'texture' ? camera?.texture : camera;
  }

  /** @internal */
  override footprintOf(): Footprint {
    return { vertices: PIXEL * 6 * this.inputs.resolution ** 2 };
  }

  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] {
    const { resolution, near, far } = this.inputs;
    instance.report('near', near >= far ? `Give a distance below far, ${far}.` : undefined);
    return [resolution, near < far ? near : Math.min(0.1, far / 2), far];
  }

  /** @internal */
  override make(constructorArgs: readonly unknown[]): Made {
    const camera = new Surroundings(...(constructorArgs as [number, number, number]));
    gradedTextures.set(camera.texture, camera.gradedTexture);
    return { object: camera, free: () => camera.freeTextures() };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const { runtime } = instance;
    const camera = instance.object as Surroundings;
    const { frames = Infinity, layers = [] } = this.inputs;
    const context = runtime.root.contextRevision.track();
    instance.keep('texture', [context], () => () => camera.freeTextures());
    instance.keep('looking', [frames, context, this.#refreshes.track(), ...layers], () => {
      let left = frames;
      const look = (renderer: WebGLRenderer) => {
        if (!isShown(camera)) return;
        camera.capture(renderer, instance.enclosingLayer!.scene, left > 0);
        if (left > 0 && left < Infinity && runtime.assets.progress.peek() === undefined) left--;
      };
      runtime.root.beforeRender.add(look);
      return () => void runtime.root.beforeRender.delete(look);
    });
  }
}
