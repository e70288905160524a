import type { Orbit, OrbitCamera } from '../../../../core/gl/programs/orbit-camera.js';
import {
  type KeyedView,
  PanZoomGesture,
  pressViewKey,
} from '../../../base/interaction/pan-zoom.js';

const KEY_TURN = Math.PI / 36;
const KEY_ZOOM = 1 / 0.9;

/**
 * Lets people turn a camera by dragging an element or by its arrow keys, and zoom by the wheel, a
 * pinch, `+` and `-`. `0` goes back. The camera's aspect follows the element. Returns the undo.
 */
export function steerCamera(camera: OrbitCamera, element: HTMLElement): () => void {
  const stopping = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => element.addEventListener(type, listener, { signal: stopping.signal, passive: false });
  /** Where the camera was before a person first moved it. */
  let home: Partial<Orbit> | undefined;
  function moveBy(right: number, down: number, factor = 1): void {
    const { azimuth, elevation, distance, near, far } = camera.orbit;
    home ??= { azimuth, elevation, distance };
    camera.set({
      azimuth: azimuth - right,
      elevation: elevation + down,
      distance: factor === 1 ? distance : Math.max(near, Math.min(far, distance / factor)),
    });
  }
  const gesture = new PanZoomGesture(
    (from, to, factor, pointers) => {
      const perPx = pointers === 1 ? Math.PI / (element.clientHeight || 1) : 0;
      moveBy((to.x - from.x) * perPx, (to.y - from.y) * perPx, factor);
    },
    (pixels) => 1.001 ** -pixels,
  );
  const keyed: KeyedView = {
    step: ({ x, y }) => moveBy(x * KEY_TURN, y * KEY_TURN),
    zoom: (direction) => moveBy(0, 0, KEY_ZOOM ** direction),
    reset: () => camera.set(home ?? {}),
  };

  const held = new Map<number, { start: PointerEvent; drag: ReturnType<PanZoomGesture['grab']> }>();
  /** A lone finger that has not yet gone sideways, which the browser may take for a scroll. */
  let mayScroll = false;
  function release({ pointerId }: PointerEvent): void {
    held.get(pointerId)?.drag.end();
    held.delete(pointerId);
  }
  function move(event: PointerEvent): void {
    const { start, drag } = held.get(event.pointerId) ?? {};
    if (!start || !event.isTrusted) return;
    mayScroll &&= Math.abs(event.x - start.x) <= Math.abs(event.y - start.y);
    if (!mayScroll) drag!.move(event);
  }
  on('pointerdown', (start) => {
    release(start);
    if (start.button !== 0 || start.defaultPrevented) return;
    held.set(start.pointerId, { start, drag: gesture.grab(start) });
    mayScroll = start.pointerType === 'touch' && held.size === 1;
  });
  // On the window, a drag goes on outside the element, and what is in it is still clicked.
  const options = { signal: stopping.signal, capture: true };
  addEventListener('pointermove', move, options);
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, release, options);
  on('wheel', (event) => gesture.wheel(event, event));
  on(
    'keydown',
    (event) => event.target === element && pressViewKey(keyed, event) && event.preventDefault(),
  );

  function fit(): void {
    const aspect = element.clientWidth / element.clientHeight;
    if (aspect > 0 && aspect < Infinity && aspect !== camera.orbit.aspect) camera.set({ aspect });
  }
  const observer = new ResizeObserver(fit);
  observer.observe(element);
  fit();
  const { touchAction } = element.style;
  const needsStop = !element.hasAttribute('tabindex');
  element.style.touchAction = 'pan-y';
  if (needsStop) element.tabIndex = 0;
  return () => {
    stopping.abort();
    observer.disconnect();
    element.style.touchAction = touchAction;
    if (needsStop) element.removeAttribute('tabindex');
  };
}
