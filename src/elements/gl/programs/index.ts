import './tags.js';

export { lookAtMatrix, perspectiveMatrix } from '../../../core/gl/programs/matrices.js';
export { type Orbit, OrbitCamera } from '../../../core/gl/programs/orbit-camera.js';
export * from './elements.js';
export { steerCamera } from './orbit-input.js';
