import { WebGLRenderer, type WebGLRendererParameters } from 'three';
import { batchRenders } from './batcher.js';
import { sortByRank } from './draw-order.js';
import { saveSettings } from './settings.js';

/** A size in CSS px, and the whole pixels that it is drawn with. */
export interface Resolution {
  readonly width: number;
  readonly height: number;
  readonly across: number;
  readonly down: number;
}

/** What a context needs of each scene that draws with it. */
export interface RenderView {
  readonly isOnScreen: boolean;
  /** It is always shown a copy, since the context would be lost when that document closes. */
  readonly isInOtherDocument: boolean;
  readonly resolution: Resolution;
  /** Draws the scene as it stands. */
  paint(renderer: WebGLRenderer): void;
  /** Puts the canvas that holds its picture on the page. */
  show(canvas: HTMLCanvasElement): void;
  /** The browser has given a lost context back. */
  restored(): void;
}

const DEFAULTS = { antialias: true, alpha: true, powerPreference: 'high-performance' } as const;

/** A renderer with our defaults, or `undefined` where there is no WebGL. */
export function createRenderer(options: WebGLRendererParameters = {}): WebGLRenderer | undefined {
  const canvas = (options.canvas as HTMLCanvasElement) ?? document.createElement('canvas');
  const parameters = { ...DEFAULTS, ...options, canvas };
  // Asked first, because three.js logs errors when it is refused.
  const attributes = { stencil: false, ...parameters, alpha: true };
  if (!options.context && !canvas.getContext('webgl2', attributes)) return undefined;
  const renderer = new WebGLRenderer(parameters);
  sortByRank(renderer);
  return renderer;
}

/**
 * One renderer, and the scenes that take turns with it. A scene that is alone on screen shows the
 * renderer's own canvas. Otherwise each is drawn in a corner of it, and copied to a canvas of its own.
 */
export class RenderContext {
  readonly #views = new Map<RenderView, { restore(): void; copy?: CanvasRenderingContext2D }>();
  readonly #restoreDefaults: () => void;
  readonly #stopBatching: () => void;
  #active?: RenderView;
  #shown?: RenderView;

  constructor(
    readonly renderer: WebGLRenderer,
    /** Called when the last scene has left. */
    private readonly emptied: (context: RenderContext) => void,
  ) {
    this.#restoreDefaults = saveSettings(renderer);
    this.#stopBatching = batchRenders(renderer);
    renderer.domElement.addEventListener('webglcontextrestored', this.#restored);
  }

  /** The most pixels that a picture can have on a side. */
  get maxSide(): number {
    return Math.min(8192, this.renderer.capabilities.maxTextureSize || 8192);
  }

  get isLost(): boolean {
    return this.renderer.getContext().isContextLost();
  }

  /** Gives the renderer a scene's own settings. */
  activate(view: RenderView): void {
    if (view === this.#active) return;
    const { renderer } = this;
    if (this.#active) this.#views.get(this.#active)!.restore = saveSettings(renderer);
    this.#active = view;
    const known = this.#views.get(view);
    if (known) return known.restore();
    this.#views.set(view, { restore: this.#restoreDefaults });
    this.#restoreDefaults();
    renderer.clippingPlanes = [...renderer.clippingPlanes];
  }

  leave(view: RenderView): void {
    this.#views.get(view)?.copy?.canvas.remove();
    this.#views.delete(view);
    if (this.#active === view) this.#active = undefined;
    if (this.#shown === view) this.#shown = undefined;
    if (this.#views.size === 0) this.emptied(this);
  }

  /** Has a scene's next picture copied to a new canvas. */
  dropCopy(view: RenderView): void {
    const known = this.#views.get(view);
    if (known) known.copy = undefined;
  }

  /** Draws a scene, and puts the picture on the page. */
  present(view: RenderView): void {
    if (this.isLost) return;
    const former = this.#shown;
    this.#shown = undefined;
    if (former && former !== view) this.#presentCopy(former);
    const others = [...this.#views.keys()].filter((other) => other !== view);
    if (view.isInOtherDocument || others.some((other) => other.isOnScreen))
      return this.#presentCopy(view);
    this.#shown = view;
    this.#paint(view, view.resolution, view.resolution);
    this.#views.get(view)!.copy = undefined;
    view.show(this.renderer.domElement);
  }

  /** Draws a scene at any resolution into a 2D canvas of that size. */
  capture(view: RenderView, resolution: Resolution, target: CanvasRenderingContext2D): void {
    this.#paint(view, resolution, resolution);
    this.#copyTo(target);
    if (this.#shown) this.present(this.#shown);
  }

  /** Leaves the renderer as it was found. */
  dispose(): void {
    this.#stopBatching();
    this.renderer.domElement.removeEventListener('webglcontextrestored', this.#restored);
  }

  #presentCopy(view: RenderView): void {
    const { across, down } = view.resolution;
    // Resizing the canvas for each scene in turn would cost more than drawing them.
    const room = { across, down };
    for (const { isOnScreen, resolution } of this.#views.keys()) {
      if (!isOnScreen) continue;
      room.across = Math.max(room.across, resolution.across);
      room.down = Math.max(room.down, resolution.down);
    }
    this.#paint(view, view.resolution, room);
    const copy = (this.#views.get(view)!.copy ??= document
      .createElement('canvas')
      .getContext('2d')!);
    resize(copy.canvas, across, down);
    this.#copyTo(copy);
    view.show(copy.canvas);
  }

  #paint(
    view: RenderView,
    { width, across, down }: Resolution,
    room: Omit<Resolution, 'width' | 'height'>,
  ) {
    const { renderer } = this;
    const canvas = renderer.domElement;
    this.activate(view);
    if (!renderer.xr.isPresenting) {
      resize(canvas, room.across, room.down);
      // three.js must believe in the scene's size, yet leave the canvas alone.
      const decoy = { value: 0, writable: true, configurable: true };
      Object.defineProperties(canvas, { width: decoy, height: decoy });
      const ratio = across / width;
      // It rounds down, so each side is given a hair more.
      renderer.setDrawingBufferSize((across + 1e-6) / ratio, (down + 1e-6) / ratio, ratio);
      for (const side of ['width', 'height']) Reflect.deleteProperty(canvas, side);
    }
    view.paint(renderer);
  }

  /** WebGL draws from the bottom left. */
  #copyTo(target: CanvasRenderingContext2D): void {
    const { width, height } = target.canvas;
    const source = this.renderer.domElement;
    target.clearRect(0, 0, width, height);
    target.drawImage(source, 0, source.height - height, width, height, 0, 0, width, height);
  }

  readonly #restored = () => {
    for (const view of this.#views.keys()) view.restored();
  };
}

function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}
