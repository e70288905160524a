import { Revision } from '../../core/reactive/signals.js';
import { lateTags } from '../base/late-tags.js';

const RARER =
  'angle angle-bisector arc centroid circumcenter circumcircle curve dilation ellipse function-graph glider hyperbola incenter incircle intersection locus orthocenter parabola parallel-line perpendicular-bisector perpendicular-line polygon reflection regular-polygon rotation sector tangent text translation';

export const LATE_TAGS = lateTags('geo-', { [RARER]: () => import('./rarer-tags.js') });

/** Tells whatever holds an element that was not upgraded yet to look at it again. */
export const tagsArrived = new Revision();
