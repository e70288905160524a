import type { Arc, Circle, Interval, Line, Point, Track } from './figures.js';
import { isCurve, isLine } from './figures.js';
import { extentOf } from './lines.js';
import { sidesOf } from './polygons.js';
import { domainOf } from './tracks.js';
import {
  between,
  distance,
  heading,
  leftOf,
  minus,
  modulo,
  plus,
  polar,
  TURN,
  unit,
} from './vectors.js';
import { middleOf, shows, toScreen, type View } from './view.js';

/** Figures are cut off this many px outside the view, as browsers draw huge coordinates badly. */
const MARGIN = 100;
/** Above this radius in px, a browser's own arcs stray by more than a pixel. */
const LARGEST_ARC = 2000;

export const px = (value: number): number => Math.round(value * 100) / 100;
export const pair = ({ x, y }: Point) => `${px(x)} ${px(y)}`;

export const polyline = (points: readonly Point[]): string =>
  points.length > 0 ? `M${points.map(pair).join('L')}` : '';

/** The ends on the screen of the part of a line that is in view. */
export function visiblePart(line: Line, view: View, margin = MARGIN): Point[] {
  const [start, end] = [toScreen(view, line.start), toScreen(view, line.end)];
  let [from, to] = extentOf(line);
  if (to === 1 && shows(view, start, margin) && shows(view, end, margin)) return [start, end];
  for (const [axis, size] of [['x', view.width] as const, ['y', view.height] as const]) {
    const shares = [-margin, size + margin].map(
      (at) => (at - start[axis]) / (end[axis] - start[axis]),
    );
    from = Math.max(from, Math.min(...shares));
    to = Math.min(to, Math.max(...shares));
  }
  const isSeen = from <= to && Number.isFinite(to - from);
  return isSeen ? [between(start, end, from), between(start, end, to)] : [];
}

/** The two strokes of the head of an arrow. */
export function arrowhead(tail: Point, tip: Point, size: number): string {
  if (distance(tail, tip) < 1) return '';
  const back = unit(minus(tail, tip));
  const barb = (side: number) => plus(plus(tip, back, size), leftOf(back), side * size);
  return polyline([barb(0.4), tip, barb(-0.4)]);
}

/** An outline with what lies far outside the view cut away, one edge at a time. */
function clipped(outline: readonly Point[], view: View): string {
  const depths = [
    ({ x }: Point) => x + MARGIN,
    ({ y }: Point) => y + MARGIN,
    ({ x }: Point) => view.width + MARGIN - x,
    ({ y }: Point) => view.height + MARGIN - y,
  ];
  let points = outline.map((point) => toScreen(view, point));
  for (const depthOf of depths) {
    points = sidesOf(points).flatMap(([a, b]) => {
      const [from, to] = [depthOf(a), depthOf(b)];
      const crossing = from < 0 === to < 0 ? [] : [between(a, b, from / (from - to))];
      return from < 0 ? crossing : [a, ...crossing];
    });
  }
  return points.length > 0 ? `${polyline(points)}Z` : '';
}

/** Points round a huge circle: far apart, but for the stretch that passes the view. */
function hugeArc({ center, radius }: Circle | Arc, [from, to]: Interval, view: View): Point[] {
  const facing = heading(minus(middleOf(view), center));
  const spread = Math.min(
    Math.hypot(view.right - view.left, view.top - view.bottom) / radius,
    TURN,
  );
  const angles = [from, to];
  for (let step = -64; step <= 64; step++) {
    for (const angle of [facing + (spread * step) / 64, (TURN * step) / 128])
      angles.push(from + modulo(angle - from, TURN));
  }
  const within = angles.filter((angle) => angle <= to).sort((a, b) => a - b);
  return within.map((angle) => polar(center, radius, angle));
}

function roundOutline(round: Circle | Arc, view: View): string {
  const { kind, center, radius } = round;
  const [from, to] = domainOf(round);
  const radii = { x: radius * view.scaleX, y: radius * view.scaleY };
  const largest = Math.max(radii.x, radii.y);
  if (largest > LARGEST_ARC) {
    const points = hugeArc(round, [from, to], view);
    if (kind !== 'arc') return clipped(kind === 'sector' ? [center, ...points] : points, view);
    const steps = sidesOf(points).slice(0, -1);
    return steps
      .map(([start, end]) => polyline(visiblePart({ kind: 'segment', start, end }, view)))
      .join('');
  }
  if (!shows(view, toScreen(view, center), largest + MARGIN)) return '';
  const [start, ...rest] = [0, 1, 2, 3].map((third) =>
    pair(toScreen(view, polar(center, radius, from + ((to - from) * third) / 3))),
  );
  const arcs = `M${start}${rest.map((end) => `A${pair(radii)} 0 0 0 ${end}`).join('')}`;
  return kind === 'arc'
    ? arcs
    : `${arcs}${kind === 'sector' ? `L${pair(toScreen(view, center))}` : ''}Z`;
}

/** SVG path data, in px, for what the view shows of a figure. */
export function outlineOf(track: Track, view: View): string {
  if (isLine(track)) {
    const ends = visiblePart(track, view);
    const hasHead = track.kind === 'vector' && ends.length > 0;
    return polyline(ends) + (hasHead ? arrowhead(ends[0], ends[1], 11) : '');
  }
  if (isCurve(track))
    return track
      .runs()
      .map((run) => polyline(run.map((point) => toScreen(view, point))))
      .join('');
  return track.kind === 'polygon' ? clipped(track.vertices, view) : roundOutline(track, view);
}
