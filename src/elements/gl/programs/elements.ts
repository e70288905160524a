export { GlBufferAttribute } from './gl-buffer-attribute.js';
export { GlCamera } from './gl-camera.js';
export { GlDataTexture } from './gl-data-texture.js';
export { GlInstancedBufferGeometry } from './gl-instanced-buffer-geometry.js';
export { GlProgram } from './gl-program.js';
export { GlRenderTarget } from './gl-render-target.js';
