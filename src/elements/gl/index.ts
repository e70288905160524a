import './tags.js';
import './text/tags.js';

export * from './bare.js';
export * from './catalogue.js';
export { GlText } from './text/gl-text.js';
export * from './lines/index.js';
export * from './programs/index.js';
