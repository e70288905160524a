import { define } from '../base/define.js';
import { ShapleyShape } from './shapley-shape.js';

define('shapley-shape', ShapleyShape);

export { ShapleyShape };

declare global {
  interface HTMLElementTagNameMap {
    'shapley-shape': ShapleyShape;
  }
}
