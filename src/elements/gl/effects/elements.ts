export { GlAntialiasPass } from './gl-antialias-pass.js';
export { GlBloomPass } from './gl-bloom-pass.js';
export { GlEffects } from './gl-effects.js';
export { GlGlitchPass } from './gl-glitch-pass.js';
export { GlOutlinePass } from './gl-outline-pass.js';
export { GlShaderPass } from './gl-shader-pass.js';
