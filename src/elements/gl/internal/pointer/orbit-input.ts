import type { OrbitCamera } from '../../../../core/gl/programs/orbit-camera.js';
import { arrowStep } from '../../../base/input/drag.js';

const KEY_TURN = Math.PI / 36;

/**
 * Lets people turn a camera by dragging an element or by its arrow keys, and zoom by the wheel, a
 * pinch, `+` and `-`. The camera's aspect follows the element. Returns the undo.
 */
export function steerCamera(camera: OrbitCamera, element: HTMLElement): () => void {
  const stopping = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => element.addEventListener(type, listener, { signal: stopping.signal, passive: false });
  const turn = (right: number, down: number) =>
    camera.set({ azimuth: camera.orbit.azimuth - right, elevation: camera.orbit.elevation + down });
  function zoom(factor: number): void {
    const { distance, near, far } = camera.orbit;
    camera.set({ distance: Math.max(near, Math.min(far, distance * factor)) });
  }

  const held = new Map<number, PointerEvent>();
  /** A lone finger that has not yet gone sideways, which the browser may take for a scroll. */
  let mayScroll = false;
  const gap = (a: PointerEvent, b: PointerEvent) => Math.hypot(a.x - b.x, a.y - b.y) || 1;
  on('pointerdown', (event) => {
    if (event.button !== 0 || event.defaultPrevented) return;
    held.set(event.pointerId, event);
    mayScroll = event.pointerType === 'touch' && held.size === 1;
  });
  function move(event: PointerEvent): void {
    const former = held.get(event.pointerId);
    if (!former || !event.isTrusted) return;
    mayScroll &&= Math.abs(event.x - former.x) <= Math.abs(event.y - former.y);
    if (mayScroll) return;
    const other = [...held.values()].find((press) => press !== former);
    held.set(event.pointerId, event);
    const perPx = Math.PI / (element.clientHeight || 1);
    if (other) zoom(gap(former, other) / gap(event, other));
    else turn((event.x - former.x) * perPx, (event.y - former.y) * perPx);
  }
  // On the window, a drag goes on outside the element, and what is in it is still clicked.
  const options = { signal: stopping.signal, capture: true };
  addEventListener('pointermove', move, options);
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, ({ pointerId }) => held.delete(pointerId), options);
  on('wheel', (event) => {
    event.preventDefault();
    zoom(1.001 ** (event.deltaY * (event.deltaMode ? 30 : 1)));
  });
  on('keydown', (event) => {
    const step = arrowStep(event);
    const factor = { '+': 0.9, '=': 0.9, '-': 1 / 0.9 }[event.key];
    if (event.target !== element || event.ctrlKey || event.metaKey || !(step || factor)) return;
    event.preventDefault();
    if (step) turn(step.x * KEY_TURN, step.y * KEY_TURN);
    else zoom(factor!);
  });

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
