const GROUPS = {
  'scale axis': () => import('./late/scale-tags.js'),
  legend: () => import('./late/legend-tags.js'),
  'arc pie': () => import('./late/pie-tags.js'),
  'area curve radial-area radial-line': () => import('./late/curve-tags.js'),
  stack: () => import('./late/stack-tags.js'),
  'grid line-series point-series': () => import('./late/series-tags.js'),
  'path symbol': () => import('./late/figure-tags.js'),
  'pack tree treemap': () => import('./late/hierarchy-tags.js'),
  force: () => import('./late/force-tags.js'),
};

/** The tags that a page on the one script tag fetches only if it uses them, and how. */
export const LATE_TAGS = new Map<string, () => Promise<unknown>>(
  Object.entries(GROUPS).flatMap(([names, load]) =>
    names.split(' ').map((name) => [`chart-${name}`, load] as const),
  ),
);
