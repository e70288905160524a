export * from '../../core/path/index.js';
export * from '../../core/shapes/index.js';
export * from '../../core/tiling/index.js';
export * from './cache-tags.js';
export * from './glyph-tag.js';
export * from './grid-tags.js';
export * from './tags.js';
