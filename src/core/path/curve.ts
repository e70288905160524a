import { ellipseOf, pointOnEllipse, sliceArc } from './ellipse.js';
import { straight, type Path, type Point, type Position, type Segment } from './segment.js';

/** A segment together with its start, as a function of t from 0 to 1. */
export interface BezierCurve {
  readonly from: Position;
  readonly segment: Segment;
  at(t: number): Point;
  /** The segment that leads from `at(start)` to `at(end)`. */
  slice(start: number, end: number): Segment;
}

export interface Subpath {
  readonly start: Segment;
  /** Its curves, the closing line among them. */
  readonly curves: BezierCurve[];
  closed: boolean;
}

const mix = (a: number, b: number, t: number) => a * (1 - t) + b * t;

/** The controls of a Bézier segment along one axis, ends included. */
export function controlsOf(from: Position, segment: Segment, axis: 'x' | 'y'): number[] {
  if (segment.type === 'Q') return [from[axis], segment[`${axis}1`], segment[axis]];
  if (segment.type !== 'C') return [from[axis], segment[axis]];
  return [from[axis], segment[`${axis}1`], segment[`${axis}2`], segment[axis]];
}

/**
 * De Casteljau's rule with its own parameter at each level. Equal parameters give a point of the
 * curve; a mix of two gives the controls of the part between them.
 */
function blossom(controls: number[], r: number, s: number, t: number): number {
  const [a, b, c, d] = controls;
  const ab = mix(a, b, r);
  if (controls.length === 2) return ab;
  const bc = mix(b, c, r);
  if (controls.length === 3) return mix(ab, bc, s);
  return mix(mix(ab, bc, s), mix(bc, mix(c, d, r), s), t);
}

export function curveOf(from: Position, segment: Segment): BezierCurve {
  const ellipse = segment.type === 'A' && ellipseOf(from, segment);
  if (ellipse) {
    return {
      from,
      segment,
      at: (t) => pointOnEllipse(ellipse, t),
      slice: (start, end) => sliceArc(segment, ellipse, start, end),
    };
  }
  const xs = controlsOf(from, segment, 'x');
  const ys = controlsOf(from, segment, 'y');
  const control = (r: number, s: number, t: number): Point => [
    blossom(xs, r, s, t),
    blossom(ys, r, s, t),
  ];
  return {
    from,
    segment: xs.length === 2 ? straight('L', segment.x, segment.y) : segment,
    at: (t) => control(t, t, t),
    slice(start, end) {
      const [x1, y1] = control(start, end, start);
      const [x2, y2] = control(start, end, end);
      const [x, y] = control(end, end, end);
      if (segment.type === 'C') return { type: 'C', x1, y1, x2, y2, x, y };
      return segment.type === 'Q' ? { type: 'Q', x1, y1, x, y } : straight('L', x, y);
    },
  };
}

/** Splits a path at its moves. */
export function subpathsOf(path: Path): Subpath[] {
  const subpaths: Subpath[] = [];
  path.forEach((segment, index) => {
    if (segment.type === 'M') {
      subpaths.push({ start: segment, curves: [], closed: false });
    } else {
      const subpath = subpaths[subpaths.length - 1];
      subpath.curves.push(curveOf(path[index - 1], segment));
      subpath.closed = segment.type === 'Z';
    }
  });
  return subpaths;
}
