import { CLICK_SLOP } from './drag.js';
import { Hover, type HoverRules } from './hover.js';
import { deliver, type PointerTarget } from './node-events.js';

const CLICKS = ['click', 'dblclick', 'contextmenu'];
export const RELAYED_EVENTS = [
  ...CLICKS,
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
];

/** A pointer that is down. */
export interface Press<Target> {
  readonly event: MouseEvent;
  readonly targets: readonly Target[];
  /** The furthest that it has been from there, in px. */
  reach: number;
  /** It has once been further to the side than up or down. */
  isSideways?: boolean;
}

/** How a family finds what is drawn under a pointer. `distance` is the px from where it was pressed. */
export interface Picker<Target> extends HoverRules<Target> {
  /** Nearest first. */
  pick(event: PointerEvent, distance: number): readonly Target[];
  /** What a click goes to, given what was pressed. By default that itself. */
  clicked?(pressed: Target, distance: number): Target;
}

/**
 * Hands a surface's pointer events to the nodes that are drawn there. The original stops at the
 * surface, so an ancestor hears each gesture once. A drag is no click.
 */
export class PointerRelay<Target extends PointerTarget> {
  readonly presses = new Map<number, Press<Target>>();
  readonly #hovers = new Map<number, Hover<Target>>();
  #lastPress?: Press<Target>;

  constructor(
    private readonly host: Element,
    private readonly picker: Picker<Target>,
  ) {}

  /**
   * Returns the targets, and whether one prevented the default; or nothing for the click that ends
   * a drag. `isOwn` is false for an event from outside the surface, which is left to go its way.
   */
  relay(
    event: PointerEvent,
    isOwn = true,
  ): { targets: readonly Target[]; isPrevented: boolean } | undefined {
    const { type, pointerId } = event;
    const isClick = CLICKS.includes(type);
    const press = isClick ? this.#lastPress : this.presses.get(pointerId);
    const [dx, dy] = press
      ? [event.clientX - press.event.clientX, event.clientY - press.event.clientY]
      : [0, 0];
    const distance = Math.hypot(dx, dy);
    if (press && !isClick) press.reach = Math.max(press.reach, distance);
    if (press && type === 'pointermove') press.isSideways ||= Math.abs(dx) > Math.abs(dy);

    const isByPointer =
      isClick && press && (event.detail > 0 || (type === 'contextmenu' && event.button === 2));
    if (isByPointer && press.reach >= CLICK_SLOP) return undefined;
    // A click goes to what was pressed, which may have moved on since.
    const targets = isByPointer
      ? press.targets.map((target) => this.picker.clicked?.(target, distance) ?? target)
      : this.picker.pick(event, distance);
    if (type === 'pointerdown')
      this.presses.set(pointerId, (this.#lastPress = { event, targets, reach: 0 }));
    if (type.startsWith('pointer')) this.#hoverOf(pointerId).update(targets, event, isOwn);

    const { isPrevented } = deliver(targets, event, this.host, isOwn);
    if (isOwn && targets.length > 0) event.stopPropagation();
    if (isPrevented) event.preventDefault();
    if (type === 'pointerup' || type === 'pointercancel') this.presses.delete(pointerId);
    return { targets, isPrevented };
  }

  /** The pointer has left the surface, so its release will not be heard. */
  leave(event: PointerEvent): void {
    this.#hovers.get(event.pointerId)?.update([], event, true);
    this.#hovers.delete(event.pointerId);
    this.presses.delete(event.pointerId);
  }

  #hoverOf(pointerId: number): Hover<Target> {
    if (!this.#hovers.has(pointerId))
      this.#hovers.set(pointerId, new Hover(this.host, this.picker));
    return this.#hovers.get(pointerId)!;
  }
}

/** Relays the events of a 2D surface to the topmost node. A node keeps a pointer that is captured for a drag. */
export function relayPointerEvents(
  host: Element,
  surface: HTMLElement,
  pickTop: (event: MouseEvent) => PointerTarget | undefined,
): void {
  const relay: PointerRelay<PointerTarget> = new PointerRelay(host, {
    isSame: (a, b) => a.node === b.node && a.datum === b.datum,
    pick(event) {
      const isHeld =
        /^pointer(?!down)/.test(event.type) && surface.hasPointerCapture(event.pointerId);
      return isHeld
        ? (relay.presses.get(event.pointerId)?.targets ?? [])
        : [pickTop(event) ?? []].flat();
    },
  });
  for (const type of RELAYED_EVENTS)
    surface.addEventListener(type, (event) => relay.relay(event as PointerEvent));
  surface.addEventListener('pointerleave', (event) => relay.leave(event));
}
