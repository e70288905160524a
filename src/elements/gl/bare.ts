// All of 3D but the catalogue of three.js tags, for apps that `extend` only what they use.
import type { TagsOf } from '../base/element/define.js';
import type * as family from './bare.js';

export { GlAntialiasPass } from './tags/gl-antialias-pass.js';
export { GlBloomPass } from './tags/gl-bloom-pass.js';
export { GlBody } from './tags/gl-body.js';
export { GlBufferAttribute } from './tags/gl-buffer-attribute.js';
export { GlCamera } from './tags/gl-camera.js';
export { GlCubeCamera } from './tags/gl-cube-camera.js';
export { GlDataTexture } from './tags/gl-data-texture.js';
export { GlEffects } from './tags/gl-effects.js';
export { GlEnvironment } from './tags/gl-environment.js';
export { GlGlitchPass } from './tags/gl-glitch-pass.js';
export { GlHtml } from './tags/gl-html.js';
export { GlHud } from './tags/gl-hud.js';
export { GlInstancedBufferGeometry } from './tags/gl-instanced-buffer-geometry.js';
export { GlMeshLine } from './tags/gl-mesh-line.js';
export { GlModel } from './tags/gl-model.js';
export { GlOutlinePass } from './tags/gl-outline-pass.js';
export { GlPhysics } from './tags/gl-physics.js';
export { GlPortal } from './tags/gl-portal.js';
export { GlPrimitive } from './tags/gl-primitive.js';
export { GlProgram } from './tags/gl-program.js';
export { GlReflector } from './tags/gl-reflector.js';
export { GlRenderTarget } from './tags/gl-render-target.js';
export { GlRepeat } from './tags/gl-repeat.js';
export { GlShaderPass } from './tags/gl-shader-pass.js';
export { GlText } from './tags/gl-text.js';
export { GlOrbitControls, GlTexture } from './tags/tables/common.js';
// Last, so that every node is defined when a host on the page is upgraded.
export { GlScene } from './tags/gl-scene.js';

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
export { extend } from './internal/extend.js';
export { GlNode } from './internal/nodes/gl-node.js';
export { GlObject } from './internal/nodes/gl-object.js';
export type { GlHit } from './internal/pointer/hits.js';
export type { FrameCallback, GlState, GlStateChanges } from './internal/state.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<
    Omit<typeof family, 'GlNode' | 'GlObject'>,
    'Gl'
  > {}
}
