/**
 * The words that other libraries have, without dashes, and ours for the same thing. The first of
 * ours that a tag has is meant. `a+b` is two attributes, and `<tag>` a tag to put inside.
 */
const SYNONYMS: readonly (readonly [theirs: string, ours: string])[] = [
  ['r radius', 'r radius outer-radius size'],
  ['x cx', 'x cx x1+x2 center'],
  ['y cy', 'y cy y1+y2 y0+y1 center'],
  ['position pos at coords', 'side x+y center'],
  ['orient orientation', 'side vertical'],
  ['rotation angle', 'rotate'],
  ['rx ry borderradius rounded', 'corner-radius'],
  ['color colour fillcolor', 'color element-color fill'],
  ['background bg', 'background-color'],
  ['size', 'element-width+element-height width+height'],
  ['strokecolor border bordercolor outline', 'stroke'],
  ['linewidth thickness weight borderwidth', 'stroke-width line-width'],
  ['dash dashed dashes dasharray', 'stroke-dasharray'],
  ['alpha', 'opacity'],
  ['alt caption', 'label'],
  ['show shown display if when', 'visible'],
  ['draggable movable', 'drag'],
  ['selectable', 'select'],
  ['locked static', 'fixed'],
  ['readonly', 'disabled'],
  ['url href file source csv', 'src'],
  ['path', 'd'],
  ['type kind icon', 'shape'],
  ['n sides', 'sides num-sides'],
  ['points', 'vertices'],
  ['spacing', 'gap'],
  ['cols columns', 'cols columns'],
  ['f y function formula equation expression expr', 'fn'],
  ['value content text', 'text formula'],
  ['t domain range xrange from to min max xmin xmax tmin tmax', 'a+b'],
  ['xmin xmax xdomain xlim domain', 'x-range'],
  ['ymin ymax ydomain ylim', 'y-range'],
  ['bounds boundingbox viewbox', 'x-range+y-range'],
  ['min max', 'domain'],
  ['pan pannable zoom zoomable', 'pan-zoom'],
  ['from a p1 x1 y1', 'start'],
  ['to b p2 x2 y2', 'end'],
  ['points through of', 'passes-through start+end'],
  ['xlabel', 'x-title <geo-axes>'],
  ['ylabel', 'y-title <geo-axes>'],
  ['grid', '<geo-grid>'],
  ['axes axis', '<geo-axes> <chart-axis>'],
  ['legend', '<chart-legend>'],
  ['orbit controls orbitcontrols cameracontrols autorotate', '<gl-orbit-controls>'],
  ['src', '<gl-model>'],
  ['camera', 'camera-position'],
];

/** Our words for one of another library, best first. */
export const synonymsOf = (word: string): string[] =>
  SYNONYMS.flatMap(([theirs, ours]) =>
    theirs.split(' ').includes(word.replace(/[-_]/g, '')) ? ours.split(' ') : [],
  );

/** Ours for the tags of other libraries, by the last word of theirs. */
const TAG_SYNONYMS: readonly (readonly [theirs: string, ours: string])[] = [
  ['circle', 'art-arc pattern-shape'],
  ['ellipse path star', 'art-shape pattern-shape'],
  ['rect rectangle square polygon', 'art-rect art-polygon geo-polygon pattern-shape'],
  ['triangle', 'art-polygon geo-polygon'],
  ['layer g', 'art-group chart-group gl-group'],
  ['label', 'art-text chart-text geo-text gl-text'],
  ['plot', 'geo-function-graph'],
  ['axis', 'chart-axis geo-axes'],
  ['bar bars column', 'chart-rect'],
  ['dot point scatter', 'chart-circle'],
  ['slice', 'chart-arc'],
  ['rule', 'chart-line'],
];

/** The tag among `known` that does what one of another library does. */
export function tagSynonymOf(tag: string, known: readonly string[]): string | undefined {
  const word = tag.split('-').at(-1)!;
  const [, ours = ''] = TAG_SYNONYMS.find(([theirs]) => theirs.split(' ').includes(word)) ?? [];
  const meant = ours.split(' ').filter((name) => known.includes(name));
  return meant.find((name) => name.endsWith(word)) ?? meant[0];
}
