/** The tags that are fetched when a scene first holds one, and the import that defines each. */
export const LATE_TAGS = new Map<string, () => Promise<unknown>>();

LATE_TAGS.set('gl-text', () => import('./text/tags.js'));
LATE_TAGS.set('gl-mesh-line', () => import('./lines/tags.js'));
for (const name of 'buffer-attribute camera data-texture instanced-buffer-geometry program render-target'.split(
  ' ',
))
  LATE_TAGS.set(`gl-${name}`, () => import('./programs/tags.js'));
