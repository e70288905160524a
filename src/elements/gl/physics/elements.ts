export { GlBody } from './gl-body.js';
export { GlPhysics } from './gl-physics.js';
