import { define } from '../base/define.js';
import { ShapleyGlyph } from './shapley-glyph.js';

define('shapley-glyph', ShapleyGlyph);

export { ShapleyGlyph };

declare global {
  interface HTMLElementTagNameMap {
    'shapley-glyph': ShapleyGlyph;
  }
}
