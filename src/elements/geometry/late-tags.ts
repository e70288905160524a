import { Revision } from '../../core/reactive/signals.js';

const GROUPS = {
  'angle arc dilation glider intersection reflection rotation sector text translation': () =>
    import('./construction-tags.js'),
  'curve ellipse function-graph hyperbola locus parabola tangent': () => import('./curve-tags.js'),
};

/** Tells whatever holds an element that was not upgraded yet to look at it again. */
export const tagsArrived = new Revision();

/** The tags that a page on the one script tag fetches only if it uses them, and how. */
export const LATE_TAGS = new Map<string, () => Promise<unknown>>(
  Object.entries(GROUPS).flatMap(([names, load]) =>
    names.split(' ').map((name) => [`geo-${name}`, load] as const),
  ),
);
