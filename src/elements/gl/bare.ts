// The scene without the catalogue of three.js tags, for apps that `extend` only what they use.
import './scene-tags.js';

export type { Viewport as GlViewport } from '../../core/gl/cameras.js';
export {
  addAfterEffect,
  addEffect,
  addTail,
  advance,
  flushGlobalEffects,
  type GlobalEffect,
  invalidate,
} from '../../core/gl/frames.js';
export { buildGraph, type ObjectGraph } from '../../core/gl/graph.js';
export { clearLoaded, load, type LoadOptions } from '../../core/gl/load.js';
export type { Frameloop } from '../../core/gl/loop.js';
export { applyProps } from '../../core/gl/props.js';
export { createRoot, type GlRoot, type GlRootOptions } from './create-root.js';
export { extend } from './extend.js';
export { GlNode } from './gl-node.js';
export { GlObject } from './gl-object.js';
export type { GlHit } from './pointer/hits.js';
export * from './scene-elements.js';
export type { FrameCallback, GlState, GlStateChanges } from './state.js';
