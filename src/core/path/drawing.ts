import { describe } from '../text.js';
import { pathBounds, type Bounds } from './bounds.js';
import { commandsOfText, readCommands, type Command } from './commands.js';
import { fillTester } from './contains.js';
import { linesPath, toPoints } from './lines.js';
import { measurePath, type Measure } from './measure.js';
import { morphPaths } from './morph.js';
import { parsePath } from './parse.js';
import type { Path } from './segment.js';
import { transformPath, type Matrix } from './transform.js';
import { ratioOf, toUnitBox } from './unit-box.js';

/** Path data, a polygon's flat list of coordinates, commands, or a function that yields commands. */
export type PathSource =
  string | (ArrayLike<number> & Iterable<number>) | Iterable<Command> | (() => Iterable<Command>);

interface Framing {
  /** Set where the bounds do not tell the ratio. */
  readonly aspectRatio?: number;
  /** Whether the path was put in the unit box on purpose, so that this box is its frame. */
  readonly framed?: boolean;
}

const UNIT_BOX: Bounds = { minX: 0, minY: 0, maxX: 1, maxY: 1, width: 1, height: 1 };

/** What a `D` holds at one moment. It never changes, so each measurement is taken once. */
export class Drawing {
  #bounds?: Bounds;
  #measure?: Measure;
  #contains?: ReturnType<typeof fillTester>;

  constructor(
    readonly path: Path,
    readonly frame: Framing = {},
    /** The commands as they were given, until the geometry is changed. */
    readonly written?: () => readonly Command[],
  ) {}

  get bounds(): Bounds {
    return (this.#bounds ??= Object.freeze(pathBounds(this.path)));
  }

  get box(): Bounds {
    return this.frame.framed ? UNIT_BOX : this.bounds;
  }

  get measure(): Measure {
    return (this.#measure ??= measurePath(this.path));
  }

  get contains(): ReturnType<typeof fillTester> {
    return (this.#contains ??= fillTester(this.path));
  }

  get aspectRatio(): number {
    return this.frame.aspectRatio ?? ratioOf(this.box);
  }

  get isObjectBounding(): boolean {
    const { minX, minY, maxX, maxY } = this.box;
    return [minX, minY, maxX - 1, maxY - 1].every((gap) => Math.abs(gap) < 1e-6);
  }

  viewBox(margin: number): string {
    const { minX, minY, width, height } = this.box;
    const box = [minX - margin, minY - margin, width + 2 * margin, height + 2 * margin];
    const noise = Math.max(box[2], box[3]) * 1e-12;
    const tidy = (value: number) => (Math.abs(value) < noise ? 0 : Number(value.toPrecision(12)));
    return box.map(tidy).join(' ');
  }

  blendTo(other: Drawing): (t: number) => Drawing {
    const pathAt = morphPaths(this.path, other.path);
    const framed = this.isObjectBounding && other.isObjectBounding;
    return (t) => {
      if (t === 0 || t === 1) return t === 0 ? this : other;
      const aspectRatio = this.aspectRatio * (other.aspectRatio / this.aspectRatio) ** t;
      return new Drawing(pathAt(t), framed ? { aspectRatio, framed } : {});
    };
  }

  withRatio(aspectRatio: number): Drawing {
    return new Drawing(this.path, { ...this.frame, aspectRatio }, this.written);
  }

  transform(matrix: Matrix): Drawing {
    let aspectRatio = this.frame.aspectRatio;
    // A set ratio describes one stretch of one orientation: past that, only the bounds can tell.
    if (matrix[1] || matrix[2] || Math.abs(matrix[0]) !== Math.abs(matrix[3]))
      aspectRatio = undefined;
    if (aspectRatio && this.frame.framed) aspectRatio *= ratioOf(this.bounds);
    return new Drawing(transformPath(this.path, matrix), { aspectRatio });
  }

  toObjectBounding(): Drawing {
    if (this.frame.framed) return this;
    const frame = { aspectRatio: this.aspectRatio, framed: true };
    return new Drawing(toUnitBox(this.path, this.bounds), frame);
  }
}

/** Reads a source now. Throws on bad data. */
export function drawingOf(source: Exclude<PathSource, () => unknown>): Drawing {
  if (typeof source === 'string') {
    return new Drawing(parsePath(source), {}, () => commandsOfText(source));
  }
  if (typeof source?.[Symbol.iterator] !== 'function') {
    throw new TypeError(
      `A path cannot be made from ${describe(source)}. Give path data, numbers or commands.`,
    );
  }
  if (typeof (source as number[])[0] === 'number') {
    return new Drawing(linesPath(toPoints(source as Iterable<number>)));
  }
  const { path, commands } = readCommands(source);
  return new Drawing(path, {}, () => commands);
}
