import type { Position } from '../../../core/path/segment.js';
import { arrowStep } from './drag.js';

const ZOOM_KEYS: Record<string, 1 | -1 | undefined> = { '+': 1, '=': 1, '-': -1 };

/** A view that the keyboard moves. A method returns false to leave its key to the page. */
export interface KeyedView {
  /** An arrow key: one step on screen, or ten with Shift. */
  step(steps: Position, event: KeyboardEvent): boolean | void;
  /** One step in, or at -1 out. */
  zoom(direction: 1 | -1): boolean | void;
  reset(): void;
}

/** The keys of every view: the arrows, + and -, and 0 to go back. Returns whether it took the key. */
export function pressViewKey(view: KeyedView, event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  const [steps, direction] = [arrowStep(event), ZOOM_KEYS[event.key]];
  if (steps) return view.step(steps, event) !== false;
  if (direction) return view.zoom(direction) !== false;
  if (event.key === '0') view.reset();
  return event.key === '0';
}

/** Turns drags, pinches and the wheel into moves of a view. Positions are in px. */
export class PanZoomGesture {
  readonly #pointers = new Set<{ position: Position }>();

  constructor(
    /** Brings what was at `from` to `to`, and zooms by `factor`. `pointers` is 0 for the wheel. */
    private readonly move: (from: Position, to: Position, factor: number, pointers: number) => void,
    /** The zoom for a turn of the wheel by so many px. Above 1 is closer. */
    private readonly wheelFactor: (pixels: number) => number,
  ) {}

  /** One pointer pans, and two also zoom. */
  grab(position: Position): { move(to: Position): void; end(): void } {
    const pointer = { position };
    this.#pointers.add(pointer);
    const move = (to: Position) => {
      const before = this.#measure();
      pointer.position = to;
      const { middle, spread } = this.#measure();
      this.move(
        before.middle,
        middle,
        before.spread && spread ? spread / before.spread : 1,
        this.#pointers.size,
      );
    };
    return { move, end: () => void this.#pointers.delete(pointer) };
  }

  wheel(event: WheelEvent, position: Position): void {
    event.preventDefault();
    // A pinch on a touchpad comes as small steps with Ctrl, and some wheels count in lines.
    const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 5 : 1);
    this.move(position, position, this.wheelFactor(pixels), 0);
  }

  #measure(): { middle: Position; spread: number } {
    const positions = [...this.#pointers].map(({ position }) => position);
    const [first, last] = [positions[0], positions.at(-1)!];
    const meanOf = (axis: 'x' | 'y') =>
      positions.reduce((sum, at) => sum + at[axis], 0) / positions.length;
    return {
      middle: { x: meanOf('x'), y: meanOf('y') },
      spread: Math.hypot(first.x - last.x, first.y - last.y),
    };
  }
}
