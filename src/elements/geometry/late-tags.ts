import { Revision } from '../../core/reactive/signals.js';
import { lateTags } from '../base/late-tags.js';

export const LATE_TAGS = lateTags('geo-', {
  'angle-bisector centroid circumcenter circumcircle incenter incircle orthocenter parallel-line perpendicular-bisector perpendicular-line polygon regular-polygon':
    () => import('./polygon-tags.js'),
  'angle arc dilation glider intersection reflection rotation sector text translation': () =>
    import('./construction-tags.js'),
  'curve ellipse function-graph hyperbola locus parabola tangent': () => import('./curve-tags.js'),
});

/** Tells whatever holds an element that was not upgraded yet to look at it again. */
export const tagsArrived = new Revision();
