import { define } from '../../base/define.js';
import { ChartPie } from '../layouts/chart-pie.js';
import { ChartArc } from '../marks/chart-arc.js';

define('chart-arc', ChartArc);
define('chart-pie', ChartPie);

declare global {
  interface HTMLElementTagNameMap {
    'chart-arc': ChartArc;
    'chart-pie': ChartPie;
  }
}
