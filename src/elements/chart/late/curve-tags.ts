import { define } from '../../base/define.js';
import { ChartArea, ChartCurve, ChartRadialArea, ChartRadialLine } from '../marks/series.js';

define('chart-area', ChartArea);
define('chart-curve', ChartCurve);
define('chart-radial-area', ChartRadialArea);
define('chart-radial-line', ChartRadialLine);

declare global {
  interface HTMLElementTagNameMap {
    'chart-area': ChartArea;
    'chart-curve': ChartCurve;
    'chart-radial-area': ChartRadialArea;
    'chart-radial-line': ChartRadialLine;
  }
}
