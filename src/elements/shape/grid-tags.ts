import { define } from '../base/define.js';
import { ShapleyCell } from './shapley-cell.js';
import { ShapleyGrid } from './shapley-grid.js';

define('shapley-grid', ShapleyGrid);
define('shapley-cell', ShapleyCell);

export { ShapleyCell, ShapleyGrid };

declare global {
  interface HTMLElementTagNameMap {
    'shapley-cell': ShapleyCell;
    'shapley-grid': ShapleyGrid;
  }
}
