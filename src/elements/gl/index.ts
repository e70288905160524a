import './tags.js';
import './effects/tags.js';
import './mirrors/tags.js';
import './physics/tags.js';
import './text/tags.js';

export * from './bare.js';
export * from './catalogue.js';
export * from './effects/elements.js';
export * from './mirrors/elements.js';
export * from './physics/elements.js';
export { GlText } from './text/gl-text.js';
export * from './lines/index.js';
export * from './programs/index.js';
