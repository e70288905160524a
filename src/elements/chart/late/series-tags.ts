import { define } from '../../base/define.js';
import { ChartGrid } from '../layouts/chart-grid.js';
import { ChartLineSeries, ChartPointSeries } from '../layouts/series.js';

define('chart-grid', ChartGrid);
define('chart-line-series', ChartLineSeries);
define('chart-point-series', ChartPointSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-grid': ChartGrid;
    'chart-line-series': ChartLineSeries;
    'chart-point-series': ChartPointSeries;
  }
}
