import { transformPoint } from '../../../../core/matrix.js';
import type { Position } from '../../../../core/path/segment.js';
import type { Size } from '../../../../core/picture/display-list.js';
import { htmlElement, svgElement } from '../../../base/dom/elements.js';
import type { NodeSprite } from '../node-sprite.js';
import { type Gesture, movingEnd, scaling, turning } from './gestures.js';
import { SelectionFrame } from './selection-frame.js';

export interface SelectionHandle {
  readonly name: string;
  /** Where it is on the canvas, or `undefined` if that frame has no such handle. */
  place(frame: SelectionFrame, size: Size): Position | undefined;
  grab(frame: SelectionFrame, from: Position): Gesture;
}

/** How far the handle that turns stands off the frame, in px. */
const STEM = 26;
/** A shorter side has no handle in its middle, which would cover the corners. */
const MIN_EDGE = 36;
const CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

function scaleHandle(side: string, across: number, down: number): SelectionHandle {
  const isShown = ({ ends, sprites, sides }: SelectionFrame) =>
    !ends && ((across && down) || (sprites.length === 1 && sides[across ? 1 : 0] >= MIN_EDGE));
  return {
    name: `Scale from the ${side}`,
    place: (frame) => (isShown(frame) ? frame.at(across, down) : undefined),
    grab: (frame, from) => scaling(frame, from, across, down),
  };
}

const endHandle = (name: string, end: number): SelectionHandle => ({
  name,
  place: ({ ends, matrix }) =>
    ends && transformPoint(matrix, { x: ends[2 * end], y: ends[2 * end + 1] }),
  grab: (frame, from) => movingEnd(frame, from, end),
});

const ROTATE: SelectionHandle = {
  name: 'Rotate',
  place(frame, { width, height }) {
    if (frame.ends) return undefined;
    const [, , dx, dy] = frame.matrix;
    const [above, below] = [-1, 1].map((down) => {
      const { x, y } = frame.at(0, down);
      const reach = (down * STEM) / (Math.hypot(dx, dy) || 1);
      return { x: x + dx * reach, y: y + dy * reach };
    });
    const fits = ({ x, y }: Position) => Math.min(x, y, width - x, height - y) >= 0;
    return fits(above) || !fits(below) ? above : below;
  },
  grab: turning,
};

const HANDLES = [
  ROTATE,
  scaleHandle('top left', -1, -1),
  scaleHandle('top', 0, -1),
  scaleHandle('top right', 1, -1),
  scaleHandle('right', 1, 0),
  scaleHandle('bottom right', 1, 1),
  scaleHandle('bottom', 0, 1),
  scaleHandle('bottom left', -1, 1),
  scaleHandle('left', -1, 0),
  endHandle('Move the start', 0),
  endHandle('Move the end', 1),
];

function outlineOf(frame: SelectionFrame): string {
  if (frame.isEmpty || frame.ends) return '';
  const corners = [frame.at(-1, -1), frame.at(1, -1), frame.at(1, 1), frame.at(-1, 1)];
  return `M${corners.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;
}

/** The outline and the handles of the selection. They are elements, so no export has them. */
export class Handles {
  readonly element = htmlElement('div', { class: 'handles' });
  frame?: SelectionFrame;
  readonly #outline = svgElement('path', { part: 'frame' });
  readonly #handles = new Map<EventTarget | null, SelectionHandle>();

  constructor() {
    this.element.append(svgElement('svg', { 'aria-hidden': 'true' }, this.#outline));
    for (const handle of HANDLES) {
      const button = htmlElement('button', {
        type: 'button',
        part: 'handle',
        class: handle.name.startsWith('Scale') ? 'square' : 'round',
        'aria-label': handle.name,
      });
      this.#handles.set(this.element.appendChild(button), handle);
    }
  }

  handleOf(target: EventTarget | null): SelectionHandle | undefined {
    return this.#handles.get(target);
  }

  update(selection: readonly NodeSprite[], size: Size): void {
    const frame = new SelectionFrame(selection);
    this.frame = frame.isEmpty ? undefined : frame;
    this.element.hidden = frame.isEmpty;
    if (frame.isEmpty) return;
    const members =
      selection.length > 1 ? selection.map((sprite) => new SelectionFrame([sprite])) : [];
    this.#outline.setAttribute('d', [frame, ...members].map(outlineOf).join(''));
    const centre = frame.at(0, 0);
    const tilt = Math.atan2(frame.matrix[1], frame.matrix[0]);
    for (const [target, handle] of this.#handles) {
      const button = target as HTMLElement;
      const place = handle.place(frame, size);
      button.hidden = !place;
      if (!place) continue;
      const eighth = Math.round((4 * Math.atan2(place.y - centre.y, place.x - centre.x)) / Math.PI);
      Object.assign(button.style, {
        translate: `${place.x}px ${place.y}px`,
        rotate: `${tilt}rad`,
        cursor: button.className === 'square' ? `${CURSORS[(eighth + 4) % 4]}-resize` : 'grab',
      });
    }
  }
}
