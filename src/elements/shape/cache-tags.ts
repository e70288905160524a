import { define } from '../base/define.js';
import { ShapleyCache } from './shapley-cache.js';
import { ShapleyDef } from './shapley-def.js';

define('shapley-cache', ShapleyCache);
define('shapley-def', ShapleyDef);

export { ShapleyCache, ShapleyDef };

declare global {
  interface HTMLElementTagNameMap {
    'shapley-cache': ShapleyCache;
    'shapley-def': ShapleyDef;
  }
}
