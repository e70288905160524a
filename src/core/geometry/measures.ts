import type { FormulaFunction } from '../formula/built-ins.js';
import { FormulaError } from '../formula/errors.js';
import { angleAt } from './angles.js';
import { type Figure, isLine, isPoint, isTrack, type Point } from './figures.js';
import { Line } from './lines.js';
import type { Track } from './track.js';
import { areaOf, distance, heading, ORIGIN, TOLERANCE } from './vectors.js';

/** A figure from a formula's value, if it is one. `[1, 2]` and any `{x, y}` are points. */
export function asFigure(value: unknown): Figure | undefined {
  if (Array.isArray(value))
    return value.length === 2 ? asFigure({ x: value[0], y: value[1] }) : undefined;
  const object = Object(value);
  const { kind, x, y, figure } = object;
  // A graph is a function, so that formulas can call it.
  if (typeof value === 'function') return figure && asFigure(figure);
  // A row of data may have a `kind` of its own, which says nothing of figures.
  if (Number.isFinite(x) && Number.isFinite(y)) return kind ? { x, y } : object;
  return isTrack(object) || kind === 'angle' ? object : undefined;
}

/** `false` is for figures that cannot be measured so, and `undefined` for no answer. */
type Measure = (figures: Figure[]) => number | false | undefined;

function measure(name: string, takes: string, work: Measure): [string, FormulaFunction] {
  return [
    name,
    (...values) => {
      const figures = values.map(asFigure);
      const result = figures.length > 0 && figures.every(Boolean) && work(figures as Figure[]);
      if (result === false) throw new FormulaError(`${name}() takes ${takes}.`);
      return result;
    },
  ];
}

const arePoints = (figures: Figure[]): figures is Point[] => figures.every(isPoint);

/** The one track that is given, or the segment between two points. */
function trackIn(figures: Figure[]): Track | undefined {
  if (figures.length === 2 && arePoints(figures))
    return new Line('segment', figures[0], figures[1]);
  return figures.length === 1 && isTrack(figures[0]) ? figures[0] : undefined;
}

const directionIn = (figures: Figure[]) => (trackIn(figures) as Line | undefined)?.direction;

const distanceBetween: Measure = (figures) => {
  const [a, b] = isPoint(figures[0]) ? figures : [...figures].reverse();
  if (figures.length !== 2 || !isPoint(a)) return false;
  const other = isTrack(b) ? b.pointAt(b.positionNear(a)) : isPoint(b) && b;
  return other && distance(a, other);
};

const lengthOf: Measure = (figures) => trackIn(figures)?.measureLength?.() ?? false;

const areaWithin: Measure = (figures) =>
  figures.length > 2 && arePoints(figures)
    ? areaOf(figures)
    : (trackIn(figures)?.measureArea?.() ?? false);

const angleOf: Measure = (figures) => {
  const [first, second] = figures;
  const direction = directionIn(figures);
  if (direction) return heading(direction);
  if (figures.length === 1) return first.kind === 'angle' && first.radians;
  if (figures.length === 3) return arePoints(figures) && angleAt(figures)?.radians;
  const areLines = figures.length === 2 && isLine(first) && isLine(second);
  return areLines && angleAt([first.direction, ORIGIN, second.direction])?.radians;
};

const slopeOf: Measure = (figures) => {
  const direction = directionIn(figures);
  if (!direction) return false;
  const { x, y } = direction;
  return Math.abs(x) > TOLERANCE * Math.abs(y) ? y / x : undefined;
};

/** The functions that formulas gain, by name. */
export const MEASURES = [
  measure('distance', 'a point and another figure', distanceBetween),
  measure('length', 'a segment, a circle, an arc or a polygon', lengthOf),
  measure('area', 'a polygon or its points, a circle, a sector or an ellipse', areaWithin),
  measure('angle', 'three points, one or two lines, or an angle', angleOf),
  measure('slope', 'a line or two points', slopeOf),
];
