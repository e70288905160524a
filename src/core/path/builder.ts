import { straight, type Segment } from './segment.js';

/** Takes the commands of a path one by one. `type` is the command's letter in upper case. */
export interface CommandSink {
  add(type: string, relative: boolean, values: ArrayLike<number>): void;
}

/** How many numbers each command takes. */
export const VALUE_COUNTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 }),
);

const ORIGIN = straight('M', 0, 0);

/** Turns SVG commands, relative and shorthand ones too, into absolute segments. */
export class PathBuilder implements CommandSink {
  readonly path: Segment[] = [];
  #start: Segment = ORIGIN;
  #last: Segment = ORIGIN;

  add(type: string, relative: boolean, values: ArrayLike<number>): void {
    if (this.#last.type === 'Z' && type !== 'M') {
      if (type === 'Z') return;
      this.path.push(this.#start);
    }
    this.#last = this.#segment(type, relative, values);
    if (type === 'M') this.#start = this.#last;
    this.path.push(this.#last);
  }

  #segment(type: string, relative: boolean, values: ArrayLike<number>): Segment {
    const last = this.#last;
    const dx = relative ? last.x : 0;
    const dy = relative ? last.y : 0;
    switch (type) {
      case 'M':
      case 'L':
        return straight(type, values[0] + dx, values[1] + dy);
      case 'H':
        return straight('L', values[0] + dx, last.y);
      case 'V':
        return straight('L', last.x, values[0] + dy);
      case 'C':
      case 'S': {
        const at = type === 'C' ? 2 : 0;
        const smooth = last.type === 'C';
        return {
          type: 'C',
          x1: at ? values[0] + dx : smooth ? 2 * last.x - last.x2 : last.x,
          y1: at ? values[1] + dy : smooth ? 2 * last.y - last.y2 : last.y,
          x2: values[at] + dx,
          y2: values[at + 1] + dy,
          x: values[at + 2] + dx,
          y: values[at + 3] + dy,
        };
      }
      case 'Q':
      case 'T': {
        const at = type === 'Q' ? 2 : 0;
        const smooth = last.type === 'Q';
        return {
          type: 'Q',
          x1: at ? values[0] + dx : smooth ? 2 * last.x - last.x1 : last.x,
          y1: at ? values[1] + dy : smooth ? 2 * last.y - last.y1 : last.y,
          x: values[at] + dx,
          y: values[at + 1] + dy,
        };
      }
      case 'A':
        return {
          type,
          rx: Math.abs(values[0]),
          ry: Math.abs(values[1]),
          rotate: values[2],
          large: values[3] !== 0,
          clockwise: values[4] !== 0,
          x: values[5] + dx,
          y: values[6] + dy,
        };
      default:
        return straight('Z', this.#start.x, this.#start.y);
    }
  }
}
