export { createPolygonShape, getShape, makePlus } from './makers.js';
export type { Outline, ShapeSource } from './outline.js';
export { defineShape, shapeNames } from './registry.js';
