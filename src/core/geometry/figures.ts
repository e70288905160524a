/** The figures that this one lies on, or goes through, by construction and not by chance. */
export const TOUCHES = Symbol();
/** Where a glider is along the figure that it touches. */
export const POSITION = Symbol();

export interface Point {
  readonly kind?: undefined;
  readonly x: number;
  readonly y: number;
  readonly [TOUCHES]?: readonly Figure[];
  readonly [POSITION]?: number;
}

export interface Line {
  readonly kind: 'line' | 'ray' | 'segment' | 'vector';
  readonly start: Point;
  readonly end: Point;
}

export interface Circle {
  readonly kind: 'circle';
  readonly center: Point;
  readonly radius: number;
  readonly [TOUCHES]?: readonly Point[];
}

/** It runs counterclockwise, so `endAngle` is never below `startAngle`. */
export interface Arc {
  readonly kind: 'arc' | 'sector';
  readonly center: Point;
  readonly radius: number;
  readonly startAngle: number;
  readonly endAngle: number;
}

export interface Angle {
  readonly kind: 'angle';
  readonly vertex: Point;
  readonly startAngle: number;
  readonly radians: number;
  readonly degrees: number;
}

export interface Polygon {
  readonly kind: 'polygon';
  readonly vertices: readonly Point[];
}

export type Interval = readonly [from: number, to: number];

/** The point for a value of the parameter, where there is one. */
export type Trace = (position: number) => Point | undefined;

/** A point of a curve, with its parameter. */
export interface Sample extends Point {
  readonly position: number;
}

/** A graph is a curve whose parameter is x. */
export interface Curve {
  readonly kind: 'curve' | 'graph';
  readonly trace: Trace;
  readonly domain: Interval;
  /** It starts over at the end of its domain. */
  readonly repeats?: boolean;
  /** The unbroken parts that are in view. They are sampled on first use. */
  readonly runs: () => readonly (readonly Sample[])[];
}

/** How far apart the ticks of axes, or the lines of a grid, are. */
export interface Ruling {
  readonly kind: 'ruling';
  readonly xStep: number;
  readonly yStep: number;
}

/** What a point can move along. */
export type Track = Line | Circle | Arc | Polygon | Curve;
export type Figure = Point | Track | Angle | Ruling;

const WORKINGS = ['kind', 'trace', 'domain', 'repeats', 'runs'] as const;

/** A figure as its users see it: plain numbers and nothing else. */
export type Result<Of> = Of extends number | string | undefined
  ? Of
  : Of extends readonly (infer Item)[]
    ? Result<Item>[]
    : {
        [Key in keyof Of as Exclude<Key, symbol | (typeof WORKINGS)[number]>]: Result<Of[Key]>;
      } & (Of extends Curve ? { pieces: [x: number, y: number][][] } : unknown);

export function toResult<Of>(value: Of): Result<Of> {
  // Adding zero turns -0 into 0.
  if (typeof value === 'number') return (value + 0) as Result<Of>;
  if (typeof value === 'string') return value as Result<Of>;
  if (Array.isArray(value)) return value.map(toResult) as Result<Of>;
  const parts = Object.entries(value as object)
    .filter(([key]) => !(WORKINGS as readonly string[]).includes(key))
    .map(([key, part]) => [key, toResult(part)]);
  const pieces = (value as Partial<Curve>)
    .runs?.()
    .map((run) => run.map(({ x, y }) => [x + 0, y + 0]));
  return Object.fromEntries(pieces ? [...parts, ['pieces', pieces]] : parts);
}

export const isPoint = (figure: Figure): figure is Point => !figure.kind;
export const isLine = (figure: Figure): figure is Line => 'start' in figure;
export const isCurve = (figure: Figure): figure is Curve => 'trace' in figure;
export const isTrack = (figure: Figure): figure is Track =>
  !isPoint(figure) && figure.kind !== 'angle' && figure.kind !== 'ruling';

/** Whatever lies further out than this does not exist, so no later sum can overflow. */
export const FARTHEST = 1e15;

const isNear = ({ x, y }: Point) => Math.abs(x) <= FARTHEST && Math.abs(y) <= FARTHEST;

/** False for a figure with a part that is NaN or out of reach. */
export function exists(figure: Figure): boolean {
  if (isPoint(figure)) return isNear(figure);
  if (isLine(figure)) return isNear(figure.start) && isNear(figure.end);
  if (figure.kind === 'polygon') return figure.vertices.every(isNear);
  if (figure.kind !== 'circle' && figure.kind !== 'arc' && figure.kind !== 'sector') return true;
  return isNear(figure.center) && figure.radius >= 0 && figure.radius <= FARTHEST;
}
