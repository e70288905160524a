import { subpathsOf, type BezierCurve, type Subpath } from './curve.js';
import { checkNumber } from './limits.js';
import { distanceBetween, straight, type Path, type Point, type Segment } from './segment.js';

/** One radius for every corner, or one for each point of the path, in order. */
export type CornerRadius = number | readonly number[];

/** A join that turns by fewer radians than this is already smooth. */
const SMOOTH = 0.01;
const CURVE_STEPS = 24;

interface Edge {
  readonly curve: BezierCurve;
  /** Distance from the start at even steps of t. */
  readonly marks: number[];
  readonly length: number;
  /** The radius asked for at its start. */
  readonly radius: number;
}

function edgeOf(curve: BezierCurve, radius: number): Edge {
  const steps = curve.segment.type === 'L' ? 1 : CURVE_STEPS;
  const marks = [0];
  for (let step = 0; step < steps; step++) {
    marks.push(marks[step] + distanceBetween(curve.at(step / steps), curve.at((step + 1) / steps)));
  }
  return { curve, marks, length: marks[steps], radius };
}

function parameterAt({ marks, length }: Edge, along: number): number {
  if (along <= 0) return 0;
  if (along >= length) return 1;
  const step = marks.findIndex((mark) => mark > along) - 1;
  return (step + (along - marks[step]) / (marks[step + 1] - marks[step])) / (marks.length - 1);
}

function headingAt({ curve }: Edge, t: number): number {
  const reach = curve.segment.type === 'L' ? 1 : 1e-4;
  const [x0, y0] = curve.at(Math.max(t - reach, 0));
  const [x1, y1] = curve.at(Math.min(t + reach, 1));
  return Math.atan2(y1 - y0, x1 - x0);
}

const turnBetween = (a: number, b: number) => Math.atan2(Math.sin(b - a), Math.cos(b - a));

/** What replaces a corner: a circular arc between lines, else a cubic that is close to one. */
function fillet(before: Edge, leave: number, after: Edge, arrive: number): Segment {
  const from = before.curve.at(leave);
  const to: Point = after.curve.at(arrive);
  const [x, y] = to;
  const headingIn = headingAt(before, leave);
  const headingOut = headingAt(after, arrive);
  const turn = turnBetween(headingIn, headingOut);
  const chord = distanceBetween(from, to);
  if (before.curve.segment.type === 'L' && after.curve.segment.type === 'L') {
    const radius = chord / 2 / Math.abs(Math.sin(turn / 2));
    return {
      type: 'A',
      rx: radius,
      ry: radius,
      rotate: 0,
      large: false,
      clockwise: turn > 0,
      x,
      y,
    };
  }
  const handle = chord / 3 / Math.cos(turn / 4) ** 2;
  return {
    type: 'C',
    x1: from[0] + handle * Math.cos(headingIn),
    y1: from[1] + handle * Math.sin(headingIn),
    x2: x - handle * Math.cos(headingOut),
    y2: y - handle * Math.sin(headingOut),
    x,
    y,
  };
}

/** How much to cut from both edges at the start of each edge. */
function cutsOf(edges: Edge[], isLoop: boolean): number[] {
  const wanted = edges.map((edge, index) => {
    if (index === 0 && !isLoop) return 0;
    const before = edges.at(index - 1)!;
    const turn = turnBetween(headingAt(before, 1), headingAt(edge, 0));
    return Math.abs(turn) < SMOOTH ? 0 : edge.radius;
  });
  // Two corners that ask for more than their edge has share it in proportion.
  const shares = edges.map((edge, index) =>
    Math.min(1, edge.length / (wanted[index] + wanted[(index + 1) % edges.length])),
  );
  return wanted.map((cut, index) => cut * Math.min(shares[index], shares.at(index - 1)!));
}

function roundSubpath({ start, curves, closed }: Subpath, radii: number[]): Segment[] {
  const all = curves.map((curve, index) => edgeOf(curve, radii[index]));
  const negligible = all.reduce((sum, edge) => sum + edge.length, 0) * 1e-9;
  const edges = all.filter((edge) => edge.length > negligible);
  const end = closed ? [straight('Z', start.x, start.y)] : [];
  if (edges.length === 0) return [start, ...curves.map((curve) => curve.segment), ...end];

  // Icons often come back to their start without a Z, and that is a corner too.
  const isLoop = distanceBetween(edges.at(-1)!.curve.at(1), [start.x, start.y]) <= negligible;
  const cuts = cutsOf(edges, closed || isLoop);
  const first = edges[0].curve.at(parameterAt(edges[0], cuts[0]));
  const result: Segment[] = [straight('M', ...first)];
  edges.forEach((edge, index) => {
    const next = (index + 1) % edges.length;
    const enter = parameterAt(edge, cuts[index]);
    const leave = parameterAt(edge, edge.length - cuts[next]);
    if (leave - enter > 1e-9) result.push(edge.curve.slice(enter, leave));
    if (cuts[next] > 0) {
      result.push(fillet(edge, leave, edges[next], parameterAt(edges[next], cuts[next])));
    }
  });
  if (closed) result.push(straight('Z', ...first));
  return result;
}

/** Returns a copy, or throws unless every radius is a number from 0 up. */
export function checkRadius(radius: CornerRadius): CornerRadius {
  const check = (value: unknown) => checkNumber('A corner radius', value, 0);
  return Array.isArray(radius) ? radius.map(check) : check(radius);
}

/**
 * Rounds the corners between lines and curves alike. A radius is the distance from the corner,
 * along each edge, at which rounding starts; it shrinks where an edge is too short for it.
 */
export function roundCorners(path: Path, radius: CornerRadius): Path {
  const radii = checkRadius(radius);
  if (![radii].flat().some(Boolean)) return path;
  const radiusAt = (point: number) => (typeof radii === 'number' ? radii : (radii[point] ?? 0));
  let firstPoint = 0;
  return subpathsOf(path).flatMap((subpath) => {
    const own = subpath.curves.map((_, index) => radiusAt(firstPoint + index));
    firstPoint += subpath.curves.length + (subpath.closed ? 0 : 1);
    return roundSubpath(subpath, own);
  });
}
