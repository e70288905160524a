import type { Point } from '../../../core/geometry/figures.js';
import { moveCamera } from '../../../core/geometry/move-camera.js';
import { clamp, distance, mean, plus } from '../../../core/geometry/vectors.js';
import { arrowStep, type Drag } from '../../base/input/drag.js';
import type { BoardView } from './board-view.js';

const KEY_PAN = 20;
const KEY_ZOOMS: Record<string, number | undefined> = { '+': 1.25, '=': 1.25, '-': 0.8 };

/** The gestures that move the view of a board. */
export class PanZoom {
  readonly #fingers = new Set<{ position: Point }>();

  constructor(
    private readonly board: BoardView,
    surface: HTMLElement,
  ) {
    surface.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
  }

  /** One pointer pans, and two also zoom. */
  grab(position: Point): Drag | undefined {
    if (!this.#isOn) return undefined;
    const finger = { position };
    this.#fingers.add(finger);
    const move = (to: Point) => {
      const from = this.#grasp();
      finger.position = to;
      const { middle, spread } = this.#grasp();
      this.#steer(from.middle, middle, from.spread && spread ? spread / from.spread : 1);
    };
    return { move, end: () => this.#fingers.delete(finger) };
  }

  /** Returns whether the key was one of its own. */
  press(event: KeyboardEvent): boolean {
    const [steps, factor] = [arrowStep(event), KEY_ZOOMS[event.key]];
    if (!this.#isOn || event.ctrlKey || event.metaKey || event.altKey) return false;
    const { width, height } = this.board.currentView;
    const middle = { x: width / 2, y: height / 2 };
    if (event.key === '0') this.board.resetView();
    else if (steps || factor)
      this.#steer(steps ? plus(middle, steps, KEY_PAN) : middle, middle, factor);
    else return false;
    return true;
  }

  get #isOn(): boolean {
    return this.board.attributeStore.inputs<BoardView>().panZoom;
  }

  #wheel(event: WheelEvent): void {
    if (!this.#isOn) return;
    event.preventDefault();
    const position = this.board.localPosition(event);
    // A pinch on a touchpad comes as small steps with Ctrl, and some wheels count in lines.
    const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 5 : 1);
    this.#steer(position, position, Math.exp(-clamp(pixels, -200, 200) / 500));
  }

  #grasp() {
    const positions = [...this.#fingers].map(({ position }) => position);
    return { middle: mean(positions), spread: distance(positions[0], positions.at(-1)!) };
  }

  #steer(from: Point, to: Point, factor?: number): void {
    this.board.camera.value = moveCamera(
      this.board.camera.peek(),
      this.board.currentView,
      from,
      to,
      factor,
    );
  }
}
