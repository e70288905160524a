export { GlCubeCamera } from './gl-cube-camera.js';
export { GlReflector } from './gl-reflector.js';
