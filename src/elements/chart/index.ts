import type { TagsOf } from '../base/element/define.js';
import type * as family from './index.js';

export { ChartCircle, ChartLine, ChartRect } from './tags/basic-shapes.js';
export { ChartArc } from './tags/chart-arc.js';
export { ChartAxis } from './tags/chart-axis.js';
export { ChartCollection } from './tags/chart-collection.js';
export { ChartForce } from './tags/chart-force.js';
export { ChartGrid } from './tags/chart-grid.js';
export { ChartGroup, ChartTransitionGroup } from './tags/chart-group.js';
export { ChartLegend } from './tags/chart-legend.js';
export { ChartPie } from './tags/chart-pie.js';
export { ChartPlot } from './tags/chart-plot.js';
export { ChartScale } from './tags/chart-scale.js';
export { ChartStack } from './tags/chart-stack.js';
export { ChartText } from './tags/chart-text.js';
export { ChartCurve, ChartArea, ChartRadialLine, ChartRadialArea } from './tags/curves.js';
export { ChartPack, ChartTreemap, ChartTree } from './tags/hierarchies.js';
export { ChartSymbol, ChartPath } from './tags/symbol-and-path.js';
export { ChartPointSeries, ChartLineSeries } from './tags/unit-series.js';
// Last, so that every node is defined when a host on the page is upgraded.
export { ChartSvg } from './tags/chart-svg.js';

export type { ChartHit } from './internal/interaction/targets.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof family, 'Chart'> {}
}
