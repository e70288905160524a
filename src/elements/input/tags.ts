import { define } from '../base/define.js';
import { ShapleyInput } from './shapley-input.js';
import { ShapleyScope } from './shapley-scope.js';

define('shapley-scope', ShapleyScope);
define('shapley-input', ShapleyInput);

export { ShapleyInput, ShapleyScope };

declare global {
  interface HTMLElementTagNameMap {
    'shapley-input': ShapleyInput;
    'shapley-scope': ShapleyScope;
  }
}
