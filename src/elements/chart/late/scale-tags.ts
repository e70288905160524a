import { define } from '../../base/define.js';
import { ChartAxis } from '../guides/chart-axis.js';
import { ChartScale } from '../guides/chart-scale.js';

define('chart-scale', ChartScale);
define('chart-axis', ChartAxis);

declare global {
  interface HTMLElementTagNameMap {
    'chart-scale': ChartScale;
    'chart-axis': ChartAxis;
  }
}
