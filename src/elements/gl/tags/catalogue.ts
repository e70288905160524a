// Every tag that stands for a class of three.js. `GlBoxGeometry` is `<gl-box-geometry>`.
import { defineAll } from '../internal/tag-class.js';
import * as geometries from './tables/geometries.js';
import * as helpers from './tables/helpers.js';
import * as materials from './tables/materials.js';
import * as objects from './tables/objects.js';

export * from './tables/geometries.js';
export * from './tables/helpers.js';
export * from './tables/materials.js';
export * from './tables/objects.js';

defineAll({ ...geometries, ...helpers, ...materials, ...objects });
