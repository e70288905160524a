import { define } from '../../base/define.js';
import { ChartStack } from '../layouts/chart-stack.js';
import { ChartLineSeries, ChartPointSeries } from '../layouts/series.js';
import { ChartArea, ChartCurve, ChartRadialArea, ChartRadialLine } from '../marks/series.js';

define('chart-area', ChartArea);
define('chart-curve', ChartCurve);
define('chart-radial-area', ChartRadialArea);
define('chart-radial-line', ChartRadialLine);
define('chart-stack', ChartStack);
define('chart-line-series', ChartLineSeries);
define('chart-point-series', ChartPointSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-area': ChartArea;
    'chart-curve': ChartCurve;
    'chart-radial-area': ChartRadialArea;
    'chart-radial-line': ChartRadialLine;
    'chart-stack': ChartStack;
    'chart-line-series': ChartLineSeries;
    'chart-point-series': ChartPointSeries;
  }
}
