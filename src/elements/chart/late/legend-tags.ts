import { define } from '../../base/define.js';
import { ChartLegend } from '../guides/chart-legend.js';

define('chart-legend', ChartLegend);

declare global {
  interface HTMLElementTagNameMap {
    'chart-legend': ChartLegend;
  }
}
