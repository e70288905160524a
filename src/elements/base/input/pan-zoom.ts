import { distanceBetween, type Position } from '../../../core/path/segment.js';
import { arrowStep } from './drag.js';

/** What one press of + or - zooms by. */
const KEY_ZOOM = 1.25;
const KEY_ZOOMS: Record<string, number | undefined> = {
  '+': KEY_ZOOM,
  '=': KEY_ZOOM,
  '-': 1 / KEY_ZOOM,
};

/** A view that the keyboard moves. A method returns false to leave its key to the page. */
export interface KeyedView {
  /** An arrow key: one step on screen, or ten with Shift. */
  step(steps: Position, event: KeyboardEvent): boolean | void;
  /** Above 1 is closer. */
  zoom(factor: number): boolean | void;
  reset(): void;
}

/** The keys of every view: the arrows, + and -, and 0 to go back. Returns whether it took the key. */
export function pressViewKey(view: KeyedView, event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  const [steps, factor] = [arrowStep(event), KEY_ZOOMS[event.key]];
  if (steps) return view.step(steps, event) !== false;
  if (factor) return view.zoom(factor) !== false;
  if (event.key === '0') view.reset();
  return event.key === '0';
}

/** Turns drags, pinches and the wheel into moves of a view. Positions are in px. */
export class PanZoomGesture {
  readonly #pointers = new Set<{ position: Position }>();

  constructor(
    /** Brings what was at `from` to `to`, and zooms by `factor`. `pointers` is 0 for the wheel. */
    private readonly move: (from: Position, to: Position, factor: number, pointers: number) => void,
    /** How many px of the wheel zoom by a factor of e. */
    private readonly wheelDistance = 500,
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
    // One event zooms by half at most.
    const exponent = Math.max(-0.4, Math.min(0.4, -pixels / this.wheelDistance));
    this.move(position, position, Math.exp(exponent), 0);
  }

  #measure(): { middle: Position; spread: number } {
    const positions = [...this.#pointers].map(({ position }) => position);
    const meanOf = (axis: 'x' | 'y') =>
      positions.reduce((sum, at) => sum + at[axis], 0) / positions.length;
    return {
      middle: { x: meanOf('x'), y: meanOf('y') },
      spread: distanceBetween(positions[0], positions.at(-1)!),
    };
  }
}
