// Every tag that stands for a class of three.js. `GlBoxGeometry` is `<gl-box-geometry>`.
export * from './tables/geometries.js';
export * from './tables/helpers.js';
export * from './tables/materials.js';
export * from './tables/objects.js';
