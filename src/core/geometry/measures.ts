import type { FormulaFunction } from '../formula/built-ins.js';
import { FormulaError } from '../formula/errors.js';
import type { CentralConic } from './conics.js';
import { type Figure, isLine, isPoint, isTrack, type Line, type Point } from './figures.js';
import { angleAt, directionOf } from './lines.js';
import { areaOf, perimeterOf } from './polygons.js';
import { domainOf, exactPositionNear, pointAt } from './tracks.js';
import { distance, heading, norm, TOLERANCE } from './vectors.js';

const ORIGIN = { x: 0, y: 0 };
const KINDS = /^(line|ray|segment|vector|circle|arc|sector|angle|polygon|curve|graph)$/;

/** A figure from a formula's value, if it is one. `[1, 2]` and any `{x, y}` are points. */
export function asFigure(value: unknown): Figure | undefined {
  if (Array.isArray(value))
    return value.length === 2 ? asFigure({ x: value[0], y: value[1] }) : undefined;
  const { kind, x, y, figure } = Object(value) as Record<string, unknown>;
  // A graph is a function, so that formulas can call it.
  if (typeof value === 'function') return figure ? asFigure(figure) : undefined;
  const isFigure = kind ? KINDS.test(kind as string) : Number.isFinite(x) && Number.isFinite(y);
  return isFigure ? (value as Figure) : undefined;
}

/** `work` gives `false` for figures that it cannot measure, and `undefined` for no answer. */
function measure(
  name: string,
  takes: string,
  work: (figures: Figure[]) => number | false | undefined,
): [string, FormulaFunction] {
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

/** One line, or the one through two points. */
function lineOf(figures: Figure[]): Line | false {
  const [first, { length }] = [figures[0], figures];
  if (length === 1) return isLine(first) && first;
  return (
    length === 2 && arePoints(figures) && { kind: 'segment', start: figures[0], end: figures[1] }
  );
}

function distanceBetween(figures: Figure[]): number | false | undefined {
  const [a, b] = isPoint(figures[0]) ? figures : [...figures].reverse();
  if (figures.length !== 2 || !isPoint(a)) return false;
  if (!isTrack(b)) return isPoint(b) && distance(a, b);
  const position = exactPositionNear(b, a);
  const other = position === undefined ? undefined : pointAt(b, position);
  return other && distance(a, other);
}

function lengthOf(figures: Figure[]): number | false {
  const [line, [figure]] = [lineOf(figures), figures];
  if (line) return domainOf(line)[1] === 1 && norm(directionOf(line));
  if (figures.length > 1) return false;
  if (figure.kind === 'polygon') return perimeterOf(figure.vertices);
  if (!('radius' in figure)) return false;
  const [from, to] = domainOf(figure);
  return figure.radius * (to - from + (figure.kind === 'sector' ? 2 : 0));
}

function areaWithin(figures: Figure[]): number | false {
  const [figure] = figures;
  if (figures.length > 1) return figures.length > 2 && arePoints(figures) && areaOf(figures);
  if (figure.kind === 'polygon') return areaOf(figure.vertices);
  if (figure.kind === 'circle' || figure.kind === 'sector') {
    const [from, to] = domainOf(figure);
    return (figure.radius ** 2 * (to - from)) / 2;
  }
  const { area } = figure as CentralConic;
  return area ?? false;
}

function angleOf(figures: Figure[]): number | false | undefined {
  const [[first, second], { length }, line] = [figures, figures, lineOf(figures)];
  if (line) return heading(directionOf(line));
  if (length === 1) return first.kind === 'angle' && first.radians;
  if (length === 3) return arePoints(figures) && angleAt(figures)?.radians;
  const areLines = length === 2 && isLine(first) && isLine(second);
  return areLines && angleAt([directionOf(first), ORIGIN, directionOf(second)])?.radians;
}

function slopeOf(figures: Figure[]): number | false | undefined {
  const line = lineOf(figures);
  if (!line) return false;
  const { x, y } = directionOf(line);
  return Math.abs(x) > TOLERANCE * Math.abs(y) ? y / x : undefined;
}

/** The functions that formulas gain, by name. */
export const MEASURES = [
  measure('distance', 'a point and another figure', distanceBetween),
  measure('length', 'a segment, a circle, an arc or a polygon', lengthOf),
  measure('area', 'a polygon or its points, a circle, a sector or an ellipse', areaWithin),
  measure('angle', 'three points, one or two lines, or an angle', angleOf),
  measure('slope', 'a line or two points', slopeOf),
];
