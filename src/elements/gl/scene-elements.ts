// The tags that are ours, and that every scene has.
export { GlEnvironment } from './gl-environment.js';
export { GlHtml } from './gl-html.js';
export { GlHud } from './gl-hud.js';
export { GlModel } from './gl-model.js';
export { GlPortal } from './gl-portal.js';
export { GlPrimitive } from './gl-primitive.js';
export { GlRepeat } from './gl-repeat.js';
export { GlScene } from './gl-scene.js';
export * from './tables/staples.js';
