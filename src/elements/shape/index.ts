import type { TagsOf } from '../base/element/define.js';
import type * as family from './index.js';

export { ShapleyCache } from './tags/shapley-cache.js';
export { ShapleyCell } from './tags/shapley-cell.js';
export { ShapleyDef } from './tags/shapley-def.js';
export { ShapleyGlyph } from './tags/shapley-glyph.js';
export { ShapleyGrid } from './tags/shapley-grid.js';
export { ShapleyShape } from './tags/shapley-shape.js';

export * from '../../core/path/index.js';
export * from '../../core/shapes/index.js';
export * from '../../core/tiling/index.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof family, 'Shapley'> {}
}
