import type { Camera, Raycaster, Scene, Vector2, WebGLRenderer } from 'three';
import { type Extent, type Viewport, viewportOf } from '../../../core/gl/cameras.js';
import type { Frameloop } from '../../../core/gl/loop.js';
import type { Root } from '../../../core/gl/root.js';
import { suggest } from '../../../core/spelling.js';
import type { SceneHost } from './scene-host.js';

/** What `state.set` takes. Any other name is kept on the state for the page's own use. */
export interface GlStateChanges {
  camera?: Camera;
  scene?: Scene;
  frameloop?: Frameloop;
  dpr?: number | readonly [min: number, max: number];
  controls?: object;
  [own: string]: unknown;
}

export type FrameCallback = (state: GlState, delta: number) => void;

const SETTABLE = ['camera', 'scene', 'frameloop', 'dpr'];

/** All that a script needs of a scene. It is one object, which is always current. */
export class GlState {
  /** The controls in use, if any. */
  controls?: object;
  readonly #host: SceneHost;
  readonly #root: Root;

  /** @internal */
  constructor(host: SceneHost, root: Root) {
    this.#host = host;
    this.#root = root;
  }

  /** The renderer, with this scene's settings on it. Other scenes may share it. */
  get gl(): WebGLRenderer {
    const { renderer } = this.#current;
    if (!renderer)
      throw new Error('<gl-scene>: WebGL 2 is not available, so there is no renderer.');
    return renderer;
  }

  get scene(): Scene {
    return this.#current.main.scene;
  }

  get camera(): Camera {
    return this.#current.main.camera;
  }

  get raycaster(): Raycaster {
    return this.#current.raycaster;
  }

  /** The element that pointer events arrive on, for controls of your own. */
  get surface(): HTMLElement {
    return this.#host.eventSurface;
  }

  /** In CSS px. */
  get size(): Extent {
    return this.#host.surfaceSize;
  }

  /** What the camera sees at the distance of the origin, in the scene's units. */
  get viewport(): Viewport {
    const { main, resolution } = this.#current;
    return viewportOf(main.camera, this.size, resolution.across / resolution.width);
  }

  /** From -1 to 1 each way, with y up. */
  get pointer(): Vector2 {
    return this.#root.pointer;
  }

  /** The seconds that the scene has been moving for. */
  get time(): number {
    return this.#root.loop.time;
  }

  get frameloop(): Frameloop {
    return this.#current.loop.mode;
  }

  /** `current` is the share of the full resolution in use; `regress()` lowers it for a moment. */
  get performance(): { readonly current: number; readonly min: number; regress(): void } {
    return this.#current.adaptive;
  }

  readonly get = (): this => this;

  readonly set = (changes: GlStateChanges | ((state: this) => GlStateChanges)): void => {
    for (const [name, value] of Object.entries(
      typeof changes === 'function' ? changes(this) : changes,
    )) {
      if (SETTABLE.includes(name)) Object.assign(this.#host, { [name]: value });
      else if (name in GlState.prototype || typeof this[name as keyof this] === 'function')
        throw new TypeError(`state.set: ${name} cannot be set. ${suggest(name, SETTABLE)}`);
      else Object.assign(this, { [name]: value });
    }
  };

  readonly invalidate = (frames?: number): void => this.#host.invalidate(frames);

  readonly advance = (time: number): void => this.#host.advance(time);

  /** With what attributes have just changed worked in. */
  get #current(): Root {
    this.#host.bringUpToDate();
    return this.#root;
  }
}
