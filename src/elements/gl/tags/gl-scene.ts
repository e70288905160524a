import type { TemplateResult } from 'lit';
import { isFrameUnderWay, loops } from '../../../core/gl/frames.js';
import { Root } from '../../../core/gl/root.js';
import type { Position } from '../../../core/path/segment.js';
import { settle, whenSettling } from '../../../core/reactive/settle.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import { spokenLabel } from '../../base/attributes/label.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { tag } from '../../base/element/define.js';
import { HostElement } from '../../base/element/host-element.js';
import { type BlobOptions, paintPng } from '../../base/export/png.js';
import type { ClientPosition } from '../../base/interaction/local-position.js';
import { isPaused } from '../../base/loading/paused.js';
import { eventSourceOf } from '../internal/pointer/event-source.js';
import { ObjectProxies } from '../internal/pointer/object-proxies.js';
import { Pointers } from '../internal/pointer/pointers.js';
import { Resizer } from '../internal/runtime/resizer.js';
import { SceneRuntime } from '../internal/runtime/scene-runtime.js';
import { Setup } from '../internal/runtime/setup.js';
import { catchUpWithAttributes, watchAttributes } from '../internal/runtime/watch-attributes.js';
import { SceneOptions } from '../internal/scene-options.js';
import { sceneStyles } from '../internal/scene-styles.js';
import { renderScene } from '../internal/scene-template.js';
import { type FrameCallback, GlState } from '../internal/state.js';
import { offerHeadset } from '../internal/xr/offer.js';

/**
 * A three.js scene. All on a page share one WebGL context, and each draws only when it has to.
 * @slot fallback - Shown where there is no WebGL.
 * @slot loading - Shown while files load, in place of a progress bar.
 * @slot xr-enter - The words on the VR button, in place of "Enter VR".
 * @slot xr-exit - Its words during a session.
 * @csspart xr-button - The VR button.
 * @csspart progress - The progress bar.
 * @csspart focus-ring - The ring around an object that has the focus.
 * @cssprop --shapley-accent - The colour of the progress bar.
 * @cssprop --shapley-focus-color - The colour of focus rings.
 * @cssprop --shapley-progress - Set for the `loading` slot to read: from 0 to 1.
 * @fires shapley-missed - A click hit nothing. `detail.event` is that click.
 */
@tag('gl-scene')
export class GlScene extends SceneOptions {
  static override styles = [HostElement.styles, sceneStyles];

  readonly #root: Root = createRootFor(this, {
    show: (canvas) => this.#show(canvas),
    contextFailed: (error) => {
      this.#hasFailed.value = error !== undefined;
      this.attributeStore.report(this.renderer ? 'renderer' : 'webgl', error);
    },
  });
  /** @internal */
  readonly runtime: SceneRuntime = new SceneRuntime(this, this.#root);
  /** @internal */
  readonly pointers: Pointers = new Pointers(this.runtime);
  /** The renderer, scene, camera, size, viewport, pointer, raycaster and time, for scripts. */
  readonly state: GlState = new GlState(this, this.#root);

  readonly #setup = new Setup(this.runtime);
  readonly #resizer = new Resizer(this.#root, () => this.drawQueue.redraw());
  readonly #hasFailed = signal(false);
  readonly #isWanted = signal(false);
  readonly #controls = signal<readonly object[]>([]);
  readonly #htmlCount = signal(0);
  #proxies?: ObjectProxies;
  #isPrinting = false;
  #shownCanvas?: HTMLCanvasElement;
  #stopListening?: () => void;
  #withdrawHeadset?: () => void;

  constructor() {
    super();
    new MistypedTags(this, 'gl-');
  }

  /** How far the files under way have loaded, from 0 to 1. Formulas read it too. */
  get progress(): number {
    return this.runtime.assets.progress.value ?? 1;
  }

  /**
   * Calls back before each frame with the state and the seconds since the last. Lower priorities run
   * first, and one above 0 does the rendering itself. Returns the function that ends it.
   */
  onFrame(callback: FrameCallback, priority = 0): () => void {
    if (typeof callback !== 'function' || !Number.isFinite(priority))
      throw new TypeError('onFrame: give a function, and a number for its priority.');
    return this.#root.loop.subscribe((delta) => callback(this.state, delta), priority);
  }

  /** Asks for a frame, or for several, after a change that the scene cannot know of. */
  invalidate(frames?: number): void {
    this.#root.loop.invalidate(frames);
  }

  /** Sets the time, in seconds, runs the frame callbacks and draws, all before it returns. */
  advance(time: number): void {
    this.bringUpToDate();
    this.#root.loop.advance(time);
  }

  /** The picture as a PNG, without pinned HTML. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    this.#isWanted.value = true;
    const size = this.drawForExport('toBlob');
    const background = this.exportBackground('toBlob', options);
    return paintPng(size, { ...options, background }, (context) => {
      context.resetTransform();
      this.#root.capture(context);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.#setup.start();
    loops.add(this.#root.loop);
    watchAttributes(this, true);
    this.react(() => this.runtime.work());
    this.react(() => this.#followView());
    this.react(() => this.#listen());
    this.react(() => this.#offerHeadset(this.inputs.xr));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    loops.delete(this.#root.loop);
    this.#root.isOnScreen = false;
    this.#root.loop.configure(this.#root.loop.mode, false);
    this.#stopListening?.();
    // A move is no reason to give up the context. The nodes go first, as they settle at rank 0.
    whenSettling(() => this.isConnected || this.#release(), 1);
  }

  /** @internal */
  override adoptedCallback(): void {
    super.adoptedCallback();
    this.#root.changeDocument(this.ownerDocument !== document && !this.canvas);
    // A context ends with the document that its canvas is in, and other scenes share this one.
    if (
      this.#root.isInOtherDocument &&
      this.#shownCanvas &&
      this.renderRoot.contains(this.#shownCanvas)
    )
      document.adoptNode(this.#shownCanvas);
  }

  /** @internal */
  override get isOnScreen(): boolean {
    return this.runtime.isInHeadset.value || super.isOnScreen;
  }

  /** @internal */
  get proxies(): ObjectProxies {
    return (this.#proxies ??= new ObjectProxies(this.runtime));
  }

  /** @internal */
  get eventSurface(): HTMLElement {
    return this.surface;
  }

  /** Whether a picture has been called for. A reaction that asks follows it. @internal */
  get isWanted(): boolean {
    return this.#isWanted.value;
  }

  /** @internal */
  bringUpToDate(): void {
    settle();
    catchUpWithAttributes();
    this.runtime.catchUp();
    if (this.isConnected) untracked(() => this.#configureLoop());
  }

  /** A script has taken an object, most likely to change it. @internal */
  objectTaken(): void {
    if (this.#root.loop.mode === 'auto' && !isFrameUnderWay()) this.drawQueue.redraw();
  }

  /** Makes the surface take the focus, keys and sideways swipes. Returns the undo. @internal */
  offerControls(controls: object): () => void {
    const set = (list: readonly object[]) => {
      this.#controls.value = list;
      this.state.controls = list.at(-1);
      this.pointers.holdsTouches = list.length > 0;
    };
    set([...this.#controls.peek(), controls]);
    return () => set(this.#controls.peek().filter((other) => other !== controls));
  }

  /** Lays the children out, which only pinned HTML needs. Returns the undo. @internal */
  showChildren(): () => void {
    this.#htmlCount.value = this.#htmlCount.peek() + 1;
    return () => void (this.#htmlCount.value = this.#htmlCount.peek() - 1);
  }

  /** @internal */
  override localPosition(event: ClientPosition): Position {
    if (!this.canvas) return super.localPosition(event);
    // A canvas cannot hold the markers that find a surface's corners.
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    const { size } = this.#root;
    return {
      x: ((event.clientX - left) * size.width) / width,
      y: ((event.clientY - top) * size.height) / height,
    };
  }

  protected override get surface(): HTMLElement {
    return this.canvas instanceof HTMLCanvasElement ? this.canvas : super.surface;
  }

  protected override hostNames(): Record<string, () => unknown> {
    return {
      ...super.hostNames(),
      time: () => this.#root.loop.followTime(),
      pointer: () => this.pointers.position.value,
      progress: () => this.progress,
    };
  }

  protected override render(): TemplateResult {
    const status = {
      label: spokenLabel(this),
      hasControls: this.#controls.value.length > 0,
      hasHtml: this.#htmlCount.value > 0,
      hasFailed: this.#hasFailed.value,
      progress: this.runtime.assets.progress.value,
    };
    return renderScene(status, this.proxies.element);
  }

  protected override catchUp(): void {
    catchUpWithAttributes();
    super.catchUp();
  }

  protected override draw(): void {
    const root = this.#root;
    const { loop } = root;
    const hasArea = root.size.width > 0 && root.size.height > 0;
    const isSeen = root.isOnScreen || this.#isPrinting;
    const isNeeded = hasArea && (loop.isAdvancing || (isSeen && loop.mode !== 'never'));
    const compose = () => {
      this.runtime.compose();
      this.#proxies?.update();
    };
    untracked(() => (isNeeded ? loop.frame(() => (compose(), root.present())) : compose()));
  }

  protected override drawForPrint(): void {
    this.#isPrinting = true;
    this.drawAtOnce();
    this.#isPrinting = false;
  }

  /** @internal */
  drawAtOnce(): void {
    this.#isWanted.value = true;
    this.drawQueue.redraw();
    this.catchUp();
    this.drawQueue.flush();
  }

  #offerHeadset(isWanted: boolean): void {
    if (!isWanted) this.#withdrawHeadset?.();
    this.#withdrawHeadset = isWanted
      ? (this.#withdrawHeadset ?? offerHeadset(this.runtime))
      : undefined;
  }

  #release(): void {
    this.#offerHeadset(false);
    this.#setup.stop();
    // The shared canvas lives on, and would hold on to its parent.
    if (this.#shownCanvas?.parentNode === this.surface) this.#shownCanvas.remove();
    this.#root.release();
  }

  #configureLoop(): void {
    const mode = this.runtime.isInHeadset.value ? 'never' : this.inputs.frameloop;
    this.#root.loop.configure(mode, this.isOnScreen && !isPaused(this));
  }

  #followView(): void {
    const root = this.#root;
    root.isOnScreen = this.isOnScreen;
    if (root.isOnScreen) this.#isWanted.value = true;
    this.#configureLoop();
    const { resizeDelay } = this.inputs;
    this.#resizer.follow(this.surfaceSize, this.#isPrinting ? 0 : resizeDelay);
  }

  #listen(): void {
    const source = eventSourceOf(this);
    this.#stopListening?.();
    this.#stopListening = this.pointers.listen(this.surface, source);
  }

  #show(canvas: HTMLCanvasElement): void {
    const { surface } = this;
    // A renderer of the page's own may have its canvas somewhere already.
    const isPlaced =
      canvas.isConnected && !(canvas.getRootNode() as ShadowRoot).host?.matches('gl-scene');
    if (canvas.parentNode === surface || isPlaced || this.canvas) return;
    if (this.#shownCanvas?.parentNode === surface) this.#shownCanvas.remove();
    surface.prepend((this.#shownCanvas = canvas));
  }
}

function createRootFor(
  scene: GlScene,
  hooks: Pick<ConstructorParameters<typeof Root>[0], 'show' | 'contextFailed'>,
): Root {
  return new Root({
    ...hooks,
    get isDrawPending() {
      return scene.drawQueue.isPending;
    },
    redraw: () => scene.drawQueue.redraw(),
    drawAtOnce: () => scene.drawAtOnce(),
  });
}
