import { type Curve, type Interval, isCurve, isLine, type Point, type Track } from './figures.js';
import { extentOf, shareAlong } from './lines.js';
import { sidesOf } from './polygons.js';
import { between, clamp, distance, heading, minus, modulo, polar, TURN } from './vectors.js';

/** The positions that a track has: shares of a line, radians, sides passed, or a parameter. */
export function domainOf(track: Track): Interval {
  if (isLine(track)) return extentOf(track);
  if (isCurve(track)) return track.domain;
  if (track.kind === 'polygon') return [0, track.vertices.length];
  return track.kind === 'circle' ? [0, TURN] : [track.startAngle, track.endAngle];
}

export const isClosed = (track: Track): boolean =>
  track.kind === 'circle' || track.kind === 'polygon' || (track as Curve).repeats === true;

/** The position brought onto the track: round and round a closed one, else as far as an end. */
export function confine(track: Track, position: number): number {
  const [from, to] = domainOf(track);
  if (isClosed(track)) return from + modulo(position - from, to - from);
  if (track.kind === 'arc' || track.kind === 'sector') {
    const opposite = (from + to - TURN) / 2;
    position = opposite + modulo(position - opposite, TURN);
  }
  return clamp(position, from, to);
}

export function pointAt(track: Track, position: number): Point | undefined {
  const at = confine(track, position);
  if (isLine(track)) return between(track.start, track.end, at);
  if (isCurve(track)) return track.trace(at);
  if (track.kind !== 'polygon') return polar(track.center, track.radius, at);
  const { vertices } = track;
  const [from, to] = [0, 1].map((next) => vertices[(Math.floor(at) + next) % vertices.length]);
  return between(from, to, at % 1);
}

type Stretch = (point: Point) => Point;

/** Keeps the nearest of many straight steps, each with the positions at its ends. */
function nearestStep(target: Point, stretch: Stretch) {
  const goal = stretch(target);
  let least = Infinity;
  const best = {
    position: undefined as number | undefined,
    consider(start: Point, end: Point, from: number, to: number) {
      const [a, b] = [stretch(start), stretch(end)];
      const share = clamp(shareAlong(a, b, goal), 0, 1);
      const away = distance(between(a, b, share), goal);
      if (away < least) [least, best.position] = [away, from + (to - from) * share];
    },
  };
  return best;
}

function positionOnCurve({ runs }: Curve, target: Point, stretch: Stretch) {
  const best = nearestStep(target, stretch);
  for (const run of runs()) {
    run.slice(1).forEach((end, i) => best.consider(run[i], end, run[i].position, end.position));
  }
  return best.position;
}

/** The position nearest to `target`, where a unit of y looks `aspect` times as long as one of x. */
function positionNear(track: Track, target: Point, aspect = 1): number | undefined {
  const stretch = ({ x, y }: Point) => ({ x, y: y * aspect });
  if (isLine(track))
    return confine(track, shareAlong(stretch(track.start), stretch(track.end), stretch(target)));
  if (isCurve(track)) return positionOnCurve(track, target, stretch);
  if (track.kind !== 'polygon') return confine(track, heading(minus(target, track.center)));
  const best = nearestStep(target, stretch);
  sidesOf(track.vertices).forEach(([a, b], index) => best.consider(a, b, index, index + 1));
  return best.position;
}

/** As `positionNear`, but on a curve itself and not just on the lines that draw it. */
export function exactPositionNear(track: Track, target: Point, aspect = 1): number | undefined {
  let position = positionNear(track, target, aspect);
  if (position === undefined || !isCurve(track)) return position;
  const away = (at: number) => {
    const { x, y } = pointAt(track, at) ?? { x: NaN, y: NaN };
    return Math.hypot(x - target.x, (y - target.y) * aspect);
  };
  let least = away(position);
  for (let step = (Math.abs(position) + 1) / 64, tries = 0; tries < 60; tries++) {
    const nearer: number | undefined = [position - step, position + step].find(
      (at) => away(at) < least,
    );
    if (nearer === undefined) step /= 2;
    else [position, least] = [nearer, away(nearer)];
  }
  return confine(track, position);
}

/** Where a point that is aimed at `target` lands. On a graph it keeps its x if it can. */
export const positionFor = (track: Track, target: Point, aspect?: number): number | undefined =>
  track.kind === 'graph' && pointAt(track, target.x)
    ? confine(track, target.x)
    : exactPositionNear(track, target, aspect);

export function nearestPoint(track: Track, target: Point, aspect?: number): Point | undefined {
  const position = positionNear(track, target, aspect);
  return position === undefined ? undefined : pointAt(track, position);
}
