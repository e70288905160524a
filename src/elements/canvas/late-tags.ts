const GROUPS = {
  'hexagon line polygon': () => import('./line-tags.js'),
  shape: () => import('./shape-tag.js'),
  text: () => import('./text-tag.js'),
  image: () => import('./image-tag.js'),
};

/** The tags that a page on the one script tag fetches only if it uses them, and how. */
export const LATE_TAGS = new Map<string, () => Promise<unknown>>(
  Object.entries(GROUPS).flatMap(([names, load]) =>
    names.split(' ').map((name) => [`art-${name}`, load] as const),
  ),
);
