export type Point = readonly [x: number, y: number];

/** A place in the plane. Every segment is one: the place where it ends. */
export interface Position {
  readonly x: number;
  readonly y: number;
}

/** A move, a line, or the line that closes a subpath, which ends where the subpath began. */
export interface Straight extends Position {
  readonly type: 'M' | 'L' | 'Z';
}

export interface Quadratic extends Position {
  readonly type: 'Q';
  readonly x1: number;
  readonly y1: number;
}

export interface Cubic extends Position {
  readonly type: 'C';
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

export interface ArcSegment extends Position {
  readonly type: 'A';
  readonly rx: number;
  readonly ry: number;
  /** Tilt of the ellipse, in degrees. */
  readonly rotate: number;
  readonly large: boolean;
  /** SVG's sweep flag: clockwise on screen. */
  readonly clockwise: boolean;
}

/** One step of a path, in absolute coordinates. It starts where the one before it ends. */
export type Segment = Straight | Quadratic | Cubic | ArcSegment;

/** Segments in drawing order. Every subpath starts with an `M`, also after a `Z`. */
export type Path = readonly Segment[];

export const DEGREE = Math.PI / 180;

export const straight = (type: Straight['type'], x: number, y: number): Straight => ({
  type,
  x,
  y,
});

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
