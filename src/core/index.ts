export * from './formula/index.js';
export * from './motion/index.js';
export * from './path/index.js';
export * from './shapes/index.js';
export * from './tiling/index.js';
