export * from '../../core/path/index.js';
export * from '../../core/shapes/index.js';
export * from '../../core/tiling/index.js';
export * from './tags.js';
