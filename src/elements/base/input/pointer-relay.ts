import { CLICK_SLOP } from './drag.js';

/** The drawn node under a pointer. `hit` and `datum` are put on the events that it gets. */
export interface PointerTarget<Hit = unknown> {
  readonly node: Element;
  readonly hit: Hit;
  readonly datum?: unknown;
}

/** An ordinary mouse or pointer event, as a drawn node gets it. */
export type NodeEvent<Hit = unknown, Native extends MouseEvent = PointerEvent> = Native &
  Omit<PointerTarget<Hit>, 'node'>;

const CLICKS = ['click', 'dblclick'];
const RELAYED = [
  ...CLICKS,
  'contextmenu',
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
];

/** Sends a node a copy of an event. Returns the copy, whose default may have been prevented. */
export function sendCopy(
  { node, hit, datum }: PointerTarget,
  native: MouseEvent,
  type = native.type,
): MouseEvent {
  const staysPut = /enter|leave/.test(type);
  const init: Record<string, unknown> = {};
  for (const key in native) init[key] = native[key as keyof MouseEvent];
  const Kind = native.constructor as typeof MouseEvent;
  const copy = new Kind(type, {
    ...init,
    bubbles: !staysPut,
    composed: !staysPut,
    relatedTarget: null,
  });
  node.dispatchEvent(Object.assign(copy, { hit, datum }));
  return copy;
}

/** Clicks a node for someone who pressed a key. */
export function clickByKey(picked: PointerTarget): void {
  sendCopy(picked, new PointerEvent('click', { cancelable: true }));
}

/**
 * Hands a surface's pointer events to the nodes that `pick` finds drawn there. The original stops
 * at the surface, so an ancestor hears each gesture once. A node keeps a pointer that is captured
 * for a drag, and a drag is no click.
 */
export function relayPointerEvents(
  surface: HTMLElement,
  pick: (event: MouseEvent) => PointerTarget | undefined,
): void {
  const hovered = new Map<number, PointerTarget>();
  let press: { event: MouseEvent; picked?: PointerTarget; hasMoved: boolean } | undefined;

  function hover(picked: PointerTarget | undefined, event: PointerEvent): void {
    const former = hovered.get(event.pointerId);
    if (picked) hovered.set(event.pointerId, picked);
    else hovered.delete(event.pointerId);
    if (former?.node === picked?.node && former?.datum === picked?.datum) return;
    if (former) for (const type of ['pointerout', 'pointerleave']) sendCopy(former, event, type);
    if (picked) for (const type of ['pointerover', 'pointerenter']) sendCopy(picked, event, type);
  }

  function relay(event: PointerEvent): void {
    const isClick = CLICKS.includes(event.type);
    const isHeld =
      event.type !== 'pointerdown' && !isClick && surface.hasPointerCapture(event.pointerId ?? -1);
    let picked = isHeld ? hovered.get(event.pointerId) : pick(event);
    if (event.type === 'pointerdown') press = { event, picked, hasMoved: false };
    else if (press && event.buttons) {
      const { clientX, clientY } = press.event;
      press.hasMoved ||= Math.hypot(event.clientX - clientX, event.clientY - clientY) >= CLICK_SLOP;
    }
    // Under capture a click lands on the surface, so it goes by what was pressed.
    if (isClick && event.detail > 0 && press) picked = press.hasMoved ? undefined : press.picked;
    if (event.type.startsWith('pointer')) hover(picked, event);
    if (!picked) return;
    event.stopPropagation();
    if (sendCopy(picked, event).defaultPrevented) event.preventDefault();
  }

  for (const type of RELAYED) surface.addEventListener(type, relay as EventListener);
  surface.addEventListener('pointerleave', (event) => hover(undefined, event));
}
