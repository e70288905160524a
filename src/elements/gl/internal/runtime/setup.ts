import {
  type Camera,
  LinearSRGBColorSpace,
  NoToneMapping,
  PCFShadowMap,
  Scene,
  SRGBColorSpace,
  type Vector3,
} from 'three';
import { createCamera } from '../../../../core/gl/cameras.js';
import { optionsOf } from '../../../../core/gl/contexts.js';
import type { Props } from '../../../../core/gl/property-ref.js';
import { applyProps } from '../../../../core/gl/props.js';
import { RenderLayer } from '../../../../core/gl/render-layer.js';
import { sameItems } from '../../../../core/lists.js';
import { pixelRatio } from '../../../../core/media.js';
import type { Inputs } from '../../../base/attributes/declaration.js';
import { toRgba } from '../../../base/controllers/color-resolver.js';
import type { SceneOptions } from '../scene-options.js';
import { Bindings } from './bindings.js';
import type { Task } from './queue.js';
import type { SceneRuntime } from './scene-runtime.js';

/** Lines and points are hit within this many units. three.js's own 1 is most of a small scene. */
const RAY_DEFAULTS = { 'params-Line-threshold': 0.05, 'params-Points-threshold': 0.05 };

/** Carries a scene's attributes over to its camera, its scene and its renderer. */
export class Setup {
  readonly #inputs: Inputs<SceneOptions>;
  readonly #ownScene: RenderLayer;
  readonly #bindings = new WeakMap<object, Bindings>();
  readonly #last = new Map<string, readonly unknown[]>();
  #tasks?: Task[];

  constructor(private readonly runtime: SceneRuntime) {
    this.#inputs = runtime.host.attributeStore.inputs<SceneOptions>();
    this.#ownScene = runtime.root.main;
    applyProps(runtime.root.raycaster, RAY_DEFAULTS);
    this.start();
  }

  start(): void {
    const steps = [this.#context, this.#colors, this.#renderer, this.#camera, this.#scene];
    this.#tasks ??= steps.map((step) => this.runtime.task(step.bind(this)));
    for (const task of this.#tasks) task.invalidate();
  }

  /** What it follows, such as the screen's pixel ratio, would keep a removed scene alive. */
  stop(): void {
    for (const task of this.#tasks ?? []) task.dispose();
    this.#tasks = undefined;
  }

  #context(): void {
    const { renderer: source, canvas, ownContext, xr } = this.#inputs;
    const isOwn = ownContext || (xr && 'xr' in navigator);
    // Frameworks hand over an equal object on each render, which must not cost a context.
    const { parameters, properties } = optionsOf(source);
    const isOptions = typeof source === 'object' && !('render' in source);
    const identity = isOptions
      ? [...Object.entries(parameters).flat(), ...Object.keys(properties)]
      : [source];
    if (this.#hasChanged('context', [canvas, isOwn, ...identity]))
      this.runtime.root.wishFor({ source, canvas, isOwn });
  }

  #colors(): void {
    const { runtime } = this;
    const { linear, legacy, background } = this.#inputs;
    if (linear !== runtime.isLinear || legacy !== runtime.isLegacy) {
      [runtime.isLinear, runtime.isLegacy] = [linear, legacy];
      runtime.owner.recolor();
    }
    const css = runtime.cssColor(background ?? 'none');
    const isSet = background !== undefined || runtime.root.background.isSet;
    Object.assign(runtime.root.background, {
      color: runtime.colorOf(css),
      alpha: toRgba(css)[3],
      isSet,
    });
  }

  #renderer(): void {
    const { root, host } = this.runtime;
    const { shadows, flat, linear, toneMapping, exposure, renderer, dpr, minResolution, noBatch } =
      this.#inputs;
    const shadowMap = {
      enabled: shadows !== undefined,
      type: PCFShadowMap,
      autoUpdate: true,
      ...shadows,
    };
    root.settingsFailed = (error) => host.attributeStore.report('renderer', error);
    root.settings = {
      toneMapping: flat ? NoToneMapping : toneMapping,
      toneMappingExposure: exposure,
      outputColorSpace: linear ? LinearSRGBColorSpace : SRGBColorSpace,
      ...Object.fromEntries(
        Object.entries(shadowMap).map(([key, value]) => [`shadowMap-${key}`, value]),
      ),
      ...optionsOf(renderer).properties,
    };
    root.dpr = Math.max(dpr[0], Math.min(dpr[1], pixelRatio()));
    root.adaptive.min = minResolution;
    root.isBatching = !noBatch;
  }

  #camera(): void {
    const { root, host } = this.runtime;
    const {
      camera: given,
      orthographic,
      cameraPosition,
      cameraLookAt,
      fov,
      near,
      far,
      zoom,
    } = this.#inputs;
    const own = given?.isCamera ? (given as Camera) : undefined;
    if (this.#hasChanged('camera', [own ?? orthographic]))
      root.defaultCamera = own ?? createCamera(orthographic);
    const camera = root.defaultCamera;
    const isFlat = !('fov' in camera);
    const isBlind = near >= far || (near <= 0 && !isFlat);
    host.attributeStore.report(
      'near',
      isBlind ? `Give a distance above 0 and below far, ${far}.` : undefined,
    );
    const options = {
      position: cameraPosition,
      near: isBlind ? Math.min(0.1, far / 2) : near,
      far,
      zoom,
    };
    // A camera of the page's own keeps all that no attribute speaks of.
    const chosen = Object.entries({ ...options, fov: isFlat ? undefined : fov }).filter(
      ([name]) => !own || host.attributeStore.isSet(name === 'position' ? 'cameraPosition' : name),
    );
    const props: Props = { ...Object.fromEntries(chosen), ...(own ? {} : given) };
    this.#bind('camera', camera, props);
    const isAimed =
      host.attributeStore.isSet('cameraLookAt') || !(own || props.rotation || props.quaternion);
    const place = Array.isArray(props.position) ? props.position : [props.position as Vector3];
    if (this.#hasChanged('aim', [camera, isAimed, ...place, ...cameraLookAt]) && isAimed)
      camera.lookAt(...(cameraLookAt as [number, number, number]));
  }

  #scene(): void {
    const { root, owner } = this.runtime;
    const { scene: given, raycaster } = this.#inputs;
    const own = given instanceof Scene || given?.isScene ? (given as Scene) : undefined;
    if ((own ?? this.#ownScene.scene) !== root.main.scene) {
      root.main.batcher.dispose();
      owner.use(
        (root.main = own ? new RenderLayer(own, () => root.defaultCamera) : this.#ownScene),
      );
    }
    this.#bind('scene', root.main.scene, own ? {} : (given as Props));
    this.#bind('raycaster', root.raycaster, raycaster);
  }

  #bind(subject: string, object: object, props: Props = {}): void {
    const bindings = this.#bindings.get(object) ?? new Bindings(object);
    this.#bindings.set(object, bindings);
    const report = (problem?: Error) => this.runtime.host.attributeStore.report(subject, problem);
    bindings.plan(
      Object.keys(props).map((name) => ({ id: name, name, read: () => props[name], report })),
    );
    bindings.update();
  }

  #hasChanged(name: string, values: readonly unknown[]): boolean {
    const former = this.#last.get(name);
    this.#last.set(name, values);
    return !former || !sameItems(former, values);
  }
}
