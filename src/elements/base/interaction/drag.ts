import type { Position } from '../../../core/path/segment.js';
import type { HostElement } from '../element/host-element.js';

/** One pointer's hold on something. Positions are CSS px on the host's surface. */
export interface Drag {
  move(position: Position, event: PointerEvent): void;
  /** `hasMoved` is false for a click. A drag that the browser cancels ends here too. */
  end(hasMoved: boolean, event: PointerEvent): void;
}

/** How far, in px, a pointer may wander and still have clicked. */
export const CLICK_SLOP = 3;

const ARROWS: Record<string, Position | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The steps on screen that a key asks for: one an arrow, ten with Shift. */
export function arrowStep(event: KeyboardEvent): Position | undefined {
  const arrow = event.altKey || event.ctrlKey || event.metaKey ? undefined : ARROWS[event.key];
  const size = event.shiftKey ? 10 : 1;
  return arrow && { x: arrow.x * size, y: arrow.y * size };
}

/**
 * Follows drags by mouse, pen and any number of fingers. `grab` says what a press takes hold of.
 * Where it takes nothing, the press is left alone, and a swipe scrolls the page.
 */
export function listenForDrags(
  host: HostElement<Element>,
  surface: HTMLElement,
  grab: (position: Position, event: PointerEvent) => Drag | undefined,
): void {
  const drags = new Map<number, { grip: Drag; start: PointerEvent; hasMoved: boolean }>();

  surface.addEventListener('pointerdown', (start) => {
    // A surface that is moved in the page during a drag loses the pointer and is not told.
    for (const [id, drag] of drags) {
      if (id !== start.pointerId && (!drag.start.isTrusted || surface.hasPointerCapture(id)))
        continue;
      drags.delete(id);
      drag.grip.end(drag.hasMoved, drag.start);
    }
    const grip = start.button === 0 ? grab(host.localPosition(start), start) : undefined;
    if (!grip) return;
    drags.set(start.pointerId, { grip, start, hasMoved: false });
    // An event made by a script has no pointer to capture.
    if (start.isTrusted) surface.setPointerCapture(start.pointerId);
  });

  surface.addEventListener('pointermove', (event) => {
    const drag = drags.get(event.pointerId);
    if (!drag) return;
    const { clientX, clientY } = drag.start;
    drag.hasMoved ||= Math.hypot(event.clientX - clientX, event.clientY - clientY) >= CLICK_SLOP;
    if (drag.hasMoved) drag.grip.move(host.localPosition(event), event);
  });

  const end = (event: PointerEvent) => {
    const drag = drags.get(event.pointerId);
    // A finger starts out captured by what it touched, which loses it to the surface.
    if (!drag || (event.type === 'lostpointercapture' && event.target !== surface)) return;
    drags.delete(event.pointerId);
    drag.grip.end(drag.hasMoved, event);
  };
  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    surface.addEventListener(type, end);
  }

  // touch-action cannot depend on what was hit, so scrolling is refused by hand.
  const holdStill = (event: Event) => {
    if (drags.size > 0 && event.cancelable) event.preventDefault();
  };
  surface.addEventListener('touchmove', holdStill, { passive: false });
  surface.addEventListener('selectstart', holdStill);
  surface.addEventListener('dragstart', holdStill);
}
