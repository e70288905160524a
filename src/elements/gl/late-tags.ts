/** The tags that are fetched when a scene first holds one, and the import that defines each. */
export const LATE_TAGS = new Map<string, () => Promise<unknown>>();

LATE_TAGS.set('gl-text', () => import('./text/tags.js'));
LATE_TAGS.set('gl-mesh-line', () => import('./lines/tags.js'));
