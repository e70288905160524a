import { define } from '../../base/define.js';
import { ChartPack, ChartTree, ChartTreemap } from '../layouts/hierarchies.js';

define('chart-pack', ChartPack);
define('chart-tree', ChartTree);
define('chart-treemap', ChartTreemap);

declare global {
  interface HTMLElementTagNameMap {
    'chart-pack': ChartPack;
    'chart-tree': ChartTree;
    'chart-treemap': ChartTreemap;
  }
}
