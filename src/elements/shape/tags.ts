import { define } from '../base/define.js';
import { ShapleyCache } from './shapley-cache.js';
import { ShapleyCell } from './shapley-cell.js';
import { ShapleyDef } from './shapley-def.js';
import { ShapleyGlyph } from './shapley-glyph.js';
import { ShapleyGrid } from './shapley-grid.js';
import { ShapleyShape } from './shapley-shape.js';

define('shapley-cache', ShapleyCache);
define('shapley-def', ShapleyDef);
define('shapley-shape', ShapleyShape);
define('shapley-glyph', ShapleyGlyph);
define('shapley-grid', ShapleyGrid);
define('shapley-cell', ShapleyCell);

export { ShapleyCache, ShapleyCell, ShapleyDef, ShapleyGlyph, ShapleyGrid, ShapleyShape };

declare global {
  interface HTMLElementTagNameMap {
    'shapley-cache': ShapleyCache;
    'shapley-cell': ShapleyCell;
    'shapley-def': ShapleyDef;
    'shapley-glyph': ShapleyGlyph;
    'shapley-grid': ShapleyGrid;
    'shapley-shape': ShapleyShape;
  }
}
