import type { ObjectProxies } from './pointer/object-proxies.js';
import type { Pointers } from './pointer/pointers.js';
import type { SceneRuntime } from './runtime/scene-runtime.js';
import type { SceneOptions } from './scene-options.js';
import type { GlState } from './state.js';

/** What nodes and their runtime know of the `<gl-scene>` that they are in. */
export interface SceneHost extends SceneOptions {
  readonly runtime: SceneRuntime;
  readonly pointers: Pointers;
  readonly proxies: ObjectProxies;
  readonly state: GlState;
  readonly eventSurface: HTMLElement;
  readonly isWanted: boolean;
  advance(time: number): void;
  invalidate(frames?: number): void;
  bringUpToDate(): void;
  objectTaken(): void;
  offerControls(controls: object): () => void;
  showChildren(): () => void;
}
