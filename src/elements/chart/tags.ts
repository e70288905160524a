// The tags that most charts have. A chart fetches the others when it meets one.
import { formatValue } from '../../core/chart/format.js';
import { defineFunction } from '../../core/formula/built-ins.js';
import { define } from '../base/define.js';
import { ChartPlot } from './chart-plot.js';
import { ChartSvg } from './chart-svg.js';
import { ChartCollection } from './layouts/collections.js';
import { ChartCircle, ChartLine, ChartRect } from './marks/basic.js';
import { ChartGroup, ChartTransitionGroup } from './marks/chart-group.js';
import { ChartText } from './marks/chart-text.js';

defineFunction('format', formatValue);

define('chart-svg', ChartSvg);
define('chart-plot', ChartPlot);
define('chart-circle', ChartCircle);
define('chart-line', ChartLine);
define('chart-rect', ChartRect);
define('chart-group', ChartGroup);
define('chart-transition-group', ChartTransitionGroup);
define('chart-text', ChartText);
define('chart-collection', ChartCollection);

export { LATE_TAGS } from './late-tags.js';

declare global {
  interface HTMLElementTagNameMap {
    'chart-svg': ChartSvg;
    'chart-plot': ChartPlot;
    'chart-circle': ChartCircle;
    'chart-line': ChartLine;
    'chart-rect': ChartRect;
    'chart-group': ChartGroup;
    'chart-transition-group': ChartTransitionGroup;
    'chart-text': ChartText;
    'chart-collection': ChartCollection;
  }
}
