import { subpathsOf, type BezierCurve } from './curve.js';
import { distanceBetween, type Path, type Point, type Position } from './segment.js';

export interface Measure {
  readonly length: number;
  /** The point at a distance from the start, which is clamped to the path. */
  pointAt(along: number): Position;
}

const FIRST_STEPS = 8;
const MAX_DEPTH = 12;

function lengthBetween(
  curve: BezierCurve,
  start: number,
  end: number,
  a: Point,
  b: Point,
  depth = 0,
): number {
  const half = (start + end) / 2;
  const middle = curve.at(half);
  const oneChord = distanceBetween(a, b);
  const [first, second] = [distanceBetween(a, middle), distanceBetween(middle, b)];
  const gain = first + second - oneChord;
  // Uneven halves mean that the curve is slowing down, and may be about to turn back.
  const isTame = gain <= oneChord * 1e-3 && Math.abs(first - second) <= oneChord * 0.25;
  // Halving a chord removes three quarters of its error, which tells how much is left.
  if (isTame || depth === MAX_DEPTH) return first + second + gain / 3;
  return (
    lengthBetween(curve, start, half, a, middle, depth + 1) +
    lengthBetween(curve, half, end, middle, b, depth + 1)
  );
}

const partLength = (curve: BezierCurve, start: number, end: number) =>
  lengthBetween(curve, start, end, curve.at(start), curve.at(end));

/** The length of one curve. */
export function curveLength(curve: BezierCurve): number {
  const ends = distanceBetween(curve.at(0), curve.at(1));
  if (curve.segment.type === 'L') return ends;
  // A curve that goes nowhere has only rounding noise to measure, which never looks tame.
  const [x, y] = curve.at(0);
  const reach =
    ends + distanceBetween([x, y], curve.at(0.3)) + distanceBetween([x, y], curve.at(0.6));
  if (reach <= Math.hypot(x, y) * 1e-13) return 0;
  let length = 0;
  for (let step = 0; step < FIRST_STEPS; step++) {
    length += partLength(curve, step / FIRST_STEPS, (step + 1) / FIRST_STEPS);
  }
  return length;
}

function pointAlong(curve: BezierCurve, along: number, length: number): Point {
  if (along <= 0 || along >= length) return curve.at(along <= 0 ? 0 : 1);
  if (curve.segment.type === 'L') return curve.at(along / length);
  let t = 0;
  for (let step = 1 / FIRST_STEPS; step > 1e-11 && t < 1;) {
    const part = partLength(curve, t, t + step);
    if (part > along) step /= 2;
    else [t, along] = [t + step, along - part];
  }
  return curve.at(t);
}

/** Measures a path once, for any number of look-ups. Moves have no length. */
export function measurePath(path: Path): Measure {
  const curves = subpathsOf(path).flatMap((subpath) => subpath.curves);
  const marks = [0];
  curves.forEach((curve, index) => marks.push(marks[index] + curveLength(curve)));
  return {
    length: marks[curves.length],
    pointAt(along) {
      if (curves.length === 0) return { x: path[0]?.x ?? 0, y: path[0]?.y ?? 0 };
      let low = 0;
      for (let high = curves.length - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (marks[middle + 1] < along) low = middle + 1;
        else high = middle;
      }
      const [x, y] = pointAlong(curves[low], along - marks[low], marks[low + 1] - marks[low]);
      return { x, y };
    },
  };
}
