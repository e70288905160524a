import { type Camera, Scene, type Texture, type WebGLRenderer } from 'three';
import { createCamera, fitCamera } from '../../../core/gl/cameras.js';
import { RenderTarget } from '../../../core/gl/programs/render-target.js';
import { RenderLayer } from '../../../core/gl/render-layer.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { toRgba } from '../../base/controllers/color-resolver.js';
import { tag } from '../../base/element/define.js';
import { GlNode, NO_ARGUMENTS } from '../internal/nodes/gl-node.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { glColorType, type ObjectReference, referenceType } from '../internal/runtime/kinds.js';
import { byPageOrder } from '../internal/runtime/object-owner.js';
import type { SceneRuntime } from '../internal/runtime/scene-runtime.js';
import { type Footprint, PIXEL, USUAL_SIDE } from '../internal/runtime/vertex-budget.js';
import { MAX_SIDE } from './gl-data-texture.js';

type Job = (renderer: WebGLRenderer) => void;

const queues = new WeakMap<SceneRuntime, { jobs: Map<Instance, Job>; run: Job }>();

/** In the order in which their tags close, so that one can show those inside it and before it. */
function byClosing(a: Instance, b: Instance): number {
  const isNested = a.node !== b.node && (a.node.contains(b.node) || b.node.contains(a.node));
  return isNested ? byPageOrder(b, a) : byPageOrder(a, b);
}

/** Runs a job before each render of the instance's scene. Returns the undo. */
function enqueue(instance: Instance, job: Job): () => void {
  const { runtime } = instance;
  if (!queues.has(runtime)) {
    const jobs = new Map<Instance, Job>();
    const run: Job = (renderer) =>
      [...jobs.keys()].sort(byClosing).forEach((next) => jobs.get(next)!(renderer));
    queues.set(runtime, { jobs, run });
    runtime.root.beforeRender.add(run);
  }
  const { jobs } = queues.get(runtime)!;
  jobs.set(instance, job);
  return () => void jobs.delete(instance);
}

/**
 * A texture that shows what is inside it, as a scene of its own, or else the scene that it is in.
 */
@tag('gl-render-target')
export class GlRenderTarget extends GlNode<Texture> {
  /** Its width in pixels. That of the scene if not given. */
  @number({ integer: true, min: 1, max: MAX_SIDE }) width?: Live<number | undefined>;
  /** Its height in pixels. With only one of the two, it is square. */
  @number({ integer: true, min: 1, max: MAX_SIDE }) height?: Live<number | undefined>;
  /** The name of the camera to look through. Else the default one, of its own scene if it has one. */
  @attribute(referenceType('object')) camera?: Live<ObjectReference | undefined, Camera>;
  /** The colour behind what it shows. None if not given. */
  @attribute(glColorType) background?: Live<string | undefined, string | number>;

  /** @internal */
  override footprintOf(): Footprint {
    const { width, height } = this.inputs;
    const side = width ?? height ?? USUAL_SIDE;
    return { vertices: PIXEL * side * (height ?? side) };
  }

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override make(_: readonly unknown[], instance: Instance): Made {
    const target = new RenderTarget();
    const camera = createCamera(false);
    const layer = (instance.layer = new RenderLayer(new Scene(), () => camera));
    instance.proxyGroup = layer.scene;
    return { object: target.texture, free: () => (target.dispose(), layer.batcher.dispose()) };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const { runtime } = instance;
    const { root } = runtime;
    const target = (instance.object as Texture).renderTarget as RenderTarget;
    const { camera: reference, background } = this.inputs;
    const [width, height] = [
      this.inputs.width ?? this.inputs.height,
      this.inputs.height ?? this.inputs.width,
    ];
    const css = runtime.cssColor(background ?? 'transparent');
    Object.assign(target.background, { color: runtime.colorOf(css), alpha: toRgba(css)[3] });
    const named = instance.attempt('camera', () => {
      const found = reference && (runtime.find(reference, 'object') as Camera | undefined);
      if (found && !found.isCamera) throw new TypeError('That is no camera. Name one.');
      return found || undefined;
    });

    const draw = (renderer: WebGLRenderer) => {
      const own = instance.layer!;
      const layer = own.scene.children.length > 0 ? own : instance.parent!.enclosingLayer!;
      const camera = named ?? layer.camera;
      const { across, down } = root.resolution;
      target.setSize(width ?? across, height ?? down);
      layer.batcher.isEnabled = root.isBatching;
      fitCamera(camera, width ? target : root.size);
      target.draw(renderer, layer.scene, camera);
      // The camera may be one that the picture itself is seen through.
      for (const shown of root.layers) fitCamera(shown.camera, root.size);
    };
    instance.keep('drawing', this.isHidden ? undefined : [width, height, named], () =>
      enqueue(instance, draw),
    );
  }
}
