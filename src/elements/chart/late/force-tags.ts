import { define } from '../../base/define.js';
import { ChartForce } from '../layouts/chart-force.js';

define('chart-force', ChartForce);

declare global {
  interface HTMLElementTagNameMap {
    'chart-force': ChartForce;
  }
}
