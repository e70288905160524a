import { define } from '../../base/define.js';
import { ChartPath, ChartSymbol } from '../marks/figures.js';

define('chart-path', ChartPath);
define('chart-symbol', ChartSymbol);

declare global {
  interface HTMLElementTagNameMap {
    'chart-path': ChartPath;
    'chart-symbol': ChartSymbol;
  }
}
