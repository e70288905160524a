export * from './chart/index.js';
export * from './formula/index.js';
export * from './motion/index.js';
export * from './path/index.js';
export * from './shapes/index.js';
export * from './tiling/index.js';
export { createLoop, type Loop, type LoopHandlers, type LoopSetup } from './motion/loop.js';
