import {
  type Camera,
  Color,
  type LightShadow,
  type Material,
  Raycaster,
  Scene,
  type ShaderMaterial,
  type Texture,
  Vector2,
  type WebGLRenderer,
} from 'three';
import { CountingRevision } from '../reactive/counting-revision.js';
import { AdaptiveResolution } from './adaptive.js';
import { createCamera, type Extent, fitCamera } from './cameras.js';
import type { RenderContext, RenderView, Resolution } from './context.js';
import { contextFor, type ContextWish } from './contexts.js';
import { materialsOf } from './graph.js';
import { type Drawer, FrameLoop } from './loop.js';
import type { Props } from './property-ref.js';
import { applyProps } from './props.js';
import { RenderLayer } from './render-layer.js';

/** What a root needs of the element that it draws for. */
export interface RootOwner extends Omit<Drawer, 'frameTook'> {
  show(canvas: HTMLCanvasElement): void;
  /** Says that there is no context to be had, or with `undefined` that there is one. */
  contextFailed(error: Error | undefined): void;
}

/** All that one picture is made of: scenes, camera, loop, and a turn with a renderer. */
export class Root implements RenderView {
  size: Extent = { width: 0, height: 0 };
  dpr = 1;
  isOnScreen = false;
  isInOtherDocument = false;
  isBatching = true;
  defaultCamera: Camera = createCamera(false);
  main = new RenderLayer(new Scene(), () => this.defaultCamera);
  /** Drawn over the main picture, in this order. */
  overlays: RenderLayer[] = [];
  readonly background = { color: new Color(0), alpha: 0, isSet: false };
  /** Properties of the renderer for this scene. Only those that have changed are written. */
  settings: Props = {};
  settingsFailed?: (error: Error) => void;
  readonly raycaster = new Raycaster();
  /** From -1 to 1 each way, with y up. */
  readonly pointer = new Vector2();
  readonly adaptive = new AdaptiveResolution(() => this.owner.redraw());
  readonly loop: FrameLoop;
  /** Bumped when what was drawn into textures is gone, and must be drawn again. */
  readonly contextRevision = new CountingRevision();
  /** Run before each render: for what draws into a texture first. */
  readonly beforeRender = new Set<(renderer: WebGLRenderer) => void>();
  /** Takes the place of the render, of effects and of overlays: for a headset. */
  drawInstead?: () => void;

  #wish: ContextWish = {};
  #context?: RenderContext;
  #hasFailed = false;
  #applied: Props = {};
  #shadows?: string;
  #lastRenderer?: WebGLRenderer;

  constructor(private readonly owner: RootOwner) {
    this.loop = new FrameLoop({
      get isDrawPending() {
        return owner.isDrawPending;
      },
      redraw: () => owner.redraw(),
      drawAtOnce: () => owner.drawAtOnce(),
      frameTook: (seconds) => this.adaptive.frameTook(seconds),
    });
  }

  get layers(): RenderLayer[] {
    return [this.main, ...this.overlays];
  }

  get resolution(): Resolution {
    const [width, height] = [Math.max(1, this.size.width), Math.max(1, this.size.height)];
    const most = (this.#context?.maxSide ?? Infinity) / Math.max(width, height);
    const ratio = Math.min(this.dpr * this.adaptive.current, most);
    const pixels = (side: number) => Math.max(1, Math.round(side * ratio));
    return { width, height, across: pixels(width), down: pixels(height) };
  }

  /** The renderer, with this scene's settings on it. It is made on first use. */
  get renderer(): WebGLRenderer | undefined {
    return this.#activate()?.renderer;
  }

  /** Chooses the context. The one in use is given up. */
  wishFor(wish: ContextWish): void {
    this.release();
    this.#wish = wish;
  }

  /** Its element is in a new document. A canvas stops working when the one that it was in closes. */
  changeDocument(isOther: boolean): void {
    this.isInOtherDocument = isOther;
    this.#context?.dropCopy(this);
  }

  /** Draws the picture and shows it. */
  present(): void {
    this.#activate()?.present(this);
  }

  /** Draws the picture into a 2D canvas of any size. */
  capture(target: CanvasRenderingContext2D): void {
    const context = this.#activate();
    if (!context || context.isLost) throw new Error('toBlob: WebGL is not available.');
    const { width: across, height: down } = target.canvas;
    if (Math.max(across, down) > context.maxSide)
      throw new RangeError(`toBlob: a side has over ${context.maxSide} px. Give a smaller scale.`);
    context.capture(this, { ...this.size, across, down }, target);
  }

  /** Gives up its turn with the renderer, and all that it holds there. */
  release(): void {
    for (const { batcher } of this.layers) batcher.dispose();
    const context = this.#context;
    this.#context = undefined;
    this.#hasFailed = false;
    this.#applied = {};
    context?.leave(this);
    if (context) this.contextRevision.bump();
  }

  /** three.js never frees the picture that it keeps of what lies behind glass. It makes it anew. */
  freeBackdrop(material: Material): void {
    if (!('transmission' in material) || !this.#lastRenderer?.properties.has(material)) return;
    const { uniforms } = this.#lastRenderer.properties.get(material) as Partial<ShaderMaterial>;
    (uniforms?.transmissionSamplerMap?.value as Texture | undefined)?.renderTarget?.dispose();
  }

  paint(renderer: WebGLRenderer): void {
    this.#lastRenderer = renderer;
    for (const { batcher, camera } of this.layers) {
      batcher.isEnabled = this.isBatching;
      fitCamera(camera, this.size);
    }
    this.#followShadowSettings(renderer);
    for (const job of this.beforeRender) job(renderer);
    if (this.drawInstead) return this.drawInstead();
    if (!this.loop.takeOver()) renderer.render(this.main.scene, this.main.camera);
    const { autoClear } = renderer;
    for (const { scene, camera } of this.overlays) {
      renderer.autoClear = false;
      renderer.clearDepth();
      renderer.render(scene, camera);
    }
    renderer.autoClear = autoClear;
  }

  show(canvas: HTMLCanvasElement): void {
    this.owner.show(canvas);
  }

  restored(): void {
    // three.js has forgotten its clear colour.
    delete this.#applied.background;
    this.contextRevision.bump();
    this.owner.redraw();
  }

  #activate(): RenderContext | undefined {
    if (!this.#context && !this.#hasFailed) this.#connect();
    const context = this.#context;
    if (!context) return undefined;
    context.activate(this);
    const { color, alpha, isSet } = this.background;
    const { renderer } = context;
    const former = this.#applied;
    const background = isSet ? [...color, alpha].join() : undefined;
    this.#applied = { ...this.settings, background };
    if (background !== former.background) renderer.setClearColor(color, alpha);
    const changed = Object.entries(this.settings).filter(([key, value]) => value !== former[key]);
    try {
      applyProps(renderer, Object.fromEntries(changed));
    } catch (error) {
      this.settingsFailed?.(error as Error);
    }
    return context;
  }

  #connect(): void {
    let failure;
    try {
      this.#context = contextFor(this.#wish);
      if (!this.#context) throw new Error('WebGL 2 is not available. Turn it on in the browser.');
    } catch (error) {
      failure = error as Error;
    }
    this.#hasFailed = failure !== undefined;
    this.owner.contextFailed(failure);
  }

  /** three.js builds the kind of shadows into shaders and maps, and does not always look again. */
  #followShadowSettings({ shadowMap }: WebGLRenderer): void {
    const former = this.#shadows;
    this.#shadows = `${shadowMap.enabled} ${shadowMap.type}`;
    if (former === undefined || former === this.#shadows) return;
    for (const { scene, batcher } of this.layers) {
      batcher.dispose();
      scene.traverse((object) => {
        for (const material of materialsOf(object)) material.needsUpdate = true;
        const { shadow } = object as { shadow?: LightShadow };
        shadow?.dispose();
        if (shadow) shadow.map = shadow.mapPass = null;
      });
    }
  }
}
