import { lateTags } from '../base/late-tags.js';

export const LATE_TAGS = lateTags('chart-', {
  'scale axis': () => import('./late/scale-tags.js'),
  legend: () => import('./late/legend-tags.js'),
  'arc pie': () => import('./late/pie-tags.js'),
  'area curve radial-area radial-line': () => import('./late/curve-tags.js'),
  stack: () => import('./late/stack-tags.js'),
  'grid line-series point-series': () => import('./late/series-tags.js'),
  'path symbol': () => import('./late/figure-tags.js'),
  'pack tree treemap': () => import('./late/hierarchy-tags.js'),
  force: () => import('./late/force-tags.js'),
});
