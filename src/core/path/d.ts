import { mat2d } from 'gl-matrix';
import { describe } from '../text.js';
import type { Bounds } from './bounds.js';
import { type CachedD, readCached, type UnversionedCachedD } from './cached.js';
import { type Command, commandOfSegment, printCommands } from './commands.js';
import type { FillRule } from './contains.js';
import { Drawing, drawingOf, type PathSource } from './drawing.js';
import { checkNumber, checkPositive } from './limits.js';
import {
  linesPath,
  type PointLike,
  type Points,
  stepsToPoints,
  toPoint,
  toPoints,
} from './lines.js';
import { type PolygonOptions, polygonPath, type StarOptions, starPath } from './polygon.js';
import { printPath } from './print.js';
import { reversePath } from './reverse.js';
import { checkRadius, type CornerRadius, roundCorners } from './round.js';
import type { Path, Position } from './segment.js';
import { checkMatrix, type Matrix, rotationMatrix } from './transform.js';

/** An SVG path that can be measured, transformed and printed. Its methods return a new `D`. */
export class D implements Iterable<Command> {
  /** A function where the path comes from a generator, which is read anew for each output. */
  #source: Drawing | (() => Drawing);
  /** Room on each side of the view box. */
  readonly margin: number;

  /** Throws on bad data: a `PathError`, with the offset, where that is a string. */
  constructor(source: PathSource = '', margin?: number) {
    if (source instanceof D) this.#source = source.#source;
    else
      this.#source = typeof source === 'function' ? () => drawingOf(source()) : drawingOf(source);
    this.margin = checkNumber('margin', margin ?? (source instanceof D ? source.margin : 0), 0);
  }

  /** Reads path data. The result is iterable, and yields the commands as they were written. */
  static parse(text: string): D {
    return new D(text);
  }

  /** A closed polygon through absolute points. */
  static fromLines(points: Points): D {
    return D.shape(0, points);
  }

  /** A closed polygon through absolute points, with rounded corners. */
  static shape(cornerRadius: CornerRadius, points: Points | (() => Points)): D {
    const read = () =>
      new Drawing(linesPath(toPoints(typeof points === 'function' ? points() : points)));
    return D.#of(typeof points === 'function' ? read : read()).round(cornerRadius);
  }

  /** A line with rounded corners. The first point is absolute, and each other is a step. */
  static rounded(cornerRadius: CornerRadius, steps: Points, closed = false): D {
    return D.#of(new Drawing(linesPath(stepsToPoints(steps), closed))).round(cornerRadius);
  }

  /** A regular polygon whose first vertex points right. Fractional sides leave one short edge. */
  static polygon(sides: number, options?: PolygonOptions): D {
    return D.#of(new Drawing(polygonPath(sides, options)));
  }

  /** A star whose first tip points up. */
  static star(tips?: number, options?: StarOptions): D {
    return D.#of(new Drawing(starPath(tips, options)));
  }

  /** Restores what `cached()` gave. Throws when that is damaged or from a later version. */
  static fromCached(item: CachedD | UnversionedCachedD): D {
    const { path, margin, ...frame } = readCached(item);
    return D.#of(new Drawing(path, frame), margin);
  }

  /** A function that gives `a` at 0, `b` at 1, and a blend between. Both are read now. */
  static interpolate(a: PathSource, b: PathSource): (t: number) => D {
    const [first, last] = [new D(a), new D(b)];
    const drawingAt = first.#drawing.blendTo(last.#drawing);
    const marginAt = (t: number) => Math.max(0, first.margin + (last.margin - first.margin) * t);
    return (t) => D.#of(drawingAt(t), marginAt(t));
  }

  /** The exact box around the path, without the margin. */
  get bounds(): Bounds {
    return this.#drawing.bounds;
  }

  /** The same as `bounds`. */
  getBounds(): Bounds {
    return this.bounds;
  }

  /** The bounds, or the unit box of an object-bounding path, with the margin on each side. */
  get viewBox(): string {
    return this.#drawing.viewBox(this.margin);
  }

  /** Width over height. Setting it is the one way to change a `D`, and moves no point. */
  get aspectRatio(): number {
    return this.#drawing.aspectRatio;
  }

  set aspectRatio(ratio: number) {
    this.#source = this.setAspectRatio(ratio).#source;
  }

  /** Whether the box from 0 to 1 is the path's frame: it was put there, or it fills that box. */
  get isObjectBounding(): boolean {
    return this.#drawing.isObjectBounding;
  }

  /** The length of everything that is drawn. */
  get length(): number {
    return this.#drawing.measure.length;
  }

  /** The point at a distance along the path, which is clamped to its ends. */
  pointAt(distance: number): Position {
    return this.#drawing.measure.pointAt(checkNumber('distance', distance));
  }

  /** Whether the fill covers a point. */
  contains(x: number, y: number, fillRule: FillRule = 'nonzero'): boolean {
    if (fillRule !== 'nonzero' && fillRule !== 'evenodd') {
      throw new RangeError(`fillRule is ${describe(fillRule)}. Use "nonzero" or "evenodd".`);
    }
    return this.#drawing.contains(...toPoint([x, y]), fillRule);
  }

  /** Moves the path. */
  translate(x: number, y = 0): D {
    return this.transform([1, 0, 0, 1, x, y]);
  }

  /** Scales about the origin. */
  scale(x: number, y = x): D {
    return this.transform([x, 0, 0, y, 0, 0]);
  }

  /** Turns clockwise on screen, about the origin or another centre. */
  rotate(degrees: number, center: PointLike = [0, 0]): D {
    const [x, y] = toPoint(center);
    const turn = rotationMatrix(checkNumber('degrees', degrees), x, y);
    return this.transform(mat2d.translate(turn, turn, [-x, -y]));
  }

  /** Applies six numbers `[a, b, c, d, e, f]`, such as a gl-matrix `mat2d`. */
  transform(matrix: Matrix): D {
    const checked = checkMatrix(matrix);
    return this.#derive((drawing) => drawing.transform(checked));
  }

  /** Rounds corners, starting `radius` from each along its edges, or less where they are short. */
  round(radius: CornerRadius): D {
    const checked = checkRadius(radius);
    return this.#redraw((path) => roundCorners(path, checked));
  }

  /** The same drawing, traced the other way. */
  reverse(): D {
    return this.#redraw(reversePath);
  }

  /** The same drawing in absolute M, L, C, Q, A and Z commands. */
  toAbsolute(): D {
    return this.#redraw((path) => path);
  }

  /** Stretches the bounds over the box from 0 to 1. Keeps `aspectRatio`, and drops the margin. */
  toObjectBounding(): D {
    return this.#derive((drawing) => drawing.toObjectBounding(), 0);
  }

  /** A copy with another margin. */
  setMargin(margin: number): D {
    return new D(this, margin);
  }

  /** A copy with another `aspectRatio`. */
  setAspectRatio(ratio: number): D {
    checkPositive('aspectRatio', ratio);
    return this.#derive((drawing) => drawing.withRatio(ratio));
  }

  /** Yields the commands: as they were given, until a method changes the geometry. */
  *each(): Generator<Command, void> {
    const { written, path } = this.#drawing;
    for (const command of written?.() ?? path.map(commandOfSegment)) yield [...command];
  }

  [Symbol.iterator](): Generator<Command, void> {
    return this.each();
  }

  /** Plain data for JSON, which `D.fromCached` restores. */
  cached(): CachedD {
    const drawing = this.#drawing;
    const { aspectRatio, isObjectBounding: objectBounding } = drawing;
    const item: CachedD = { version: 1, d: D.#of(drawing).toString(), aspectRatio, objectBounding };
    return this.margin ? { ...item, margin: this.margin } : item;
  }

  /** SVG path data. With `digits` it is absolute, and has at most that many decimals. */
  toString(digits?: number): string {
    const { written, path } = this.#drawing;
    return written && digits === undefined ? printCommands(written()) : printPath(path, digits);
  }

  static #of(source: Drawing | (() => Drawing), margin = 0): D {
    const result = new D(undefined, margin);
    result.#source = source;
    return result;
  }

  get #drawing(): Drawing {
    return typeof this.#source === 'function' ? this.#source() : this.#source;
  }

  #derive(change: (drawing: Drawing) => Drawing, margin = this.margin): D {
    const source = this.#source;
    return D.#of(typeof source === 'function' ? () => change(source()) : change(source), margin);
  }

  #redraw(change: (path: Path) => Path): D {
    return this.#derive(({ path, frame }) => new Drawing(change(path), frame));
  }
}
