import type { Round } from './circles.js';
import type { Curve } from './curves.js';
import type { Line } from './lines.js';
import type { Track } from './track.js';

// A page can hold two copies of the library, and a formula can read a figure from either. So these
// symbols are the page's, and a figure is known by its members and not by its class.

/** The figures that this one lies on, or goes through, by construction and not by chance. */
export const TOUCHES = Symbol.for('shapley-elements/touches');
/** Where a glider is along the figure that it touches. */
export const POSITION = Symbol.for('shapley-elements/position');

export interface Point {
  readonly kind?: undefined;
  readonly x: number;
  readonly y: number;
  readonly [TOUCHES]?: readonly Track[];
  readonly [POSITION]?: number;
}

export interface Angle {
  readonly kind: 'angle';
  readonly vertex: Point;
  readonly startAngle: number;
  readonly radians: number;
  readonly degrees: number;
}

/** How far apart the ticks of axes, or the lines of a grid, are. */
export interface Ruling {
  readonly kind: 'ruling';
  readonly xStep: number;
  readonly yStep: number;
}

export type Figure = Point | Track | Angle | Ruling;

export type Interval = readonly [from: number, to: number];

export const isPoint = (figure: Figure): figure is Point => !figure.kind;
export const isTrack = (figure: object): figure is Track => 'pointAt' in figure;
export const isLine = (figure: Figure): figure is Line => 'start' in figure;
export const isRound = (figure: Figure): figure is Round => 'radius' in figure;
export const isCurve = (figure: Figure): figure is Curve => 'runs' in figure;

/** Whatever lies further out than this does not exist, so no later sum can overflow. */
export const FARTHEST = 1e15;

/** False for a figure with a part that is NaN or out of reach. */
export function exists(figure: Figure): boolean {
  if (isPoint(figure)) return Math.abs(figure.x) <= FARTHEST && Math.abs(figure.y) <= FARTHEST;
  return !isTrack(figure) || figure.exists;
}

type Workings = symbol | keyof Track | 'direction';

/** A figure as its users see it: plain numbers and nothing else. */
export type Result<Of> = Of extends number | string | undefined
  ? Of
  : Of extends readonly unknown[]
    ? { -readonly [Index in keyof Of]: Result<Of[Index]> }
    : {
        [
          Key in keyof Of as Of[Key] extends CallableFunction ? never : Exclude<Key, Workings>
        ]: Result<Of[Key]>;
      };

export function toResult<Of>(value: Of): Result<Of> {
  // Adding zero turns -0 into 0.
  if (typeof value === 'number') return (value + 0) as Result<Of>;
  if (typeof value === 'string') return value as Result<Of>;
  if (Array.isArray(value)) return value.map(toResult) as Result<Of>;
  const parts = Object.entries(value as object).filter(([key]) => key !== 'kind');
  return Object.fromEntries(parts.map(([key, part]) => [key, toResult(part)])) as Result<Of>;
}
