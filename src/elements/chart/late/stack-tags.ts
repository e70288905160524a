import { define } from '../../base/define.js';
import { ChartStack } from '../layouts/chart-stack.js';

define('chart-stack', ChartStack);

declare global {
  interface HTMLElementTagNameMap {
    'chart-stack': ChartStack;
  }
}
