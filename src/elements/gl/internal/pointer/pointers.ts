import { signal } from '../../../../core/reactive/signals.js';
import { CLICK_SLOP } from '../../../base/input/drag.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';
import { deliver } from './deliver.js';
import { dragged, type SceneTarget, targetsAt } from './hits.js';
import { Hover } from './hover.js';

const CLICKS = ['click', 'dblclick', 'contextmenu'];
const RELAYED = [...CLICKS, 'wheel', 'pointerdown', 'pointermove', 'pointerup', 'pointercancel'];

interface Press {
  readonly event: MouseEvent;
  readonly targets: readonly SceneTarget[];
  /** The furthest that the pointer has been from there, in px. */
  reach: number;
  /** It has once been further to the side than up or down. */
  isSideways?: boolean;
}

/** Hands the events of a scene's surface to the elements whose objects are under the pointer. */
export class Pointers {
  /** From -1 to 1 each way, with y up. A reaction that asks follows it. */
  readonly position = signal({ x: 0, y: 0 });
  /** Whether a finger on an object is taken for a drag, and so does not scroll the page. */
  holdsTouches = false;
  readonly #hovers = new Map<number, Hover>();
  readonly #presses = new Map<number, Press>();
  readonly #captures = new Map<number, SceneTarget>();
  readonly #claimed = new WeakSet<Event>();
  #lastPress?: Press;
  #current: readonly SceneTarget[] = [];
  #surface?: HTMLElement;
  #event?: Event;

  constructor(private readonly runtime: SceneRuntime) {}

  /** Listens on the surface, and on `source` for what never reaches the surface. Returns the undo. */
  listen(surface: HTMLElement, source: HTMLElement = surface): () => void {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    this.#surface = surface;
    const fromSource = (event: Event) => {
      if (!('hit' in event) && !event.composedPath().includes(surface))
        this.#relay(event as PointerEvent, false);
    };
    for (const type of RELAYED) {
      surface.addEventListener(type, (event) => this.#relay(event as PointerEvent, true), options);
      if (source !== surface) source.addEventListener(type, fromSource, options);
    }
    const outermost = source.contains(this.runtime.host) ? [source] : new Set([source, surface]);
    for (const element of outermost) element.addEventListener('pointerleave', this.#leave, options);
    surface.addEventListener('touchmove', this.#holdStill, options);
    surface.addEventListener('selectstart', this.#holdStill, options);
    return () => listening.abort();
  }

  /** Whether an element has captured the event's pointer, or prevented its default. */
  isClaimed(event: Event): boolean {
    return this.#claimed.has(event);
  }

  /** Whether this is a lone finger on empty space that the browser may yet take for a scroll. */
  mayScroll({ pointerId, pointerType }: PointerEvent): boolean {
    const press = this.#presses.size === 1 ? this.#presses.get(pointerId) : undefined;
    return pointerType === 'touch' && press?.targets.length === 0 && !press.isSideways;
  }

  /** Keeps a pointer's events coming when it leaves the surface. */
  hold(pointerId: number): void {
    // An event made by a script has no pointer to capture.
    if (this.#event?.isTrusted && this.#presses.has(pointerId))
      this.#surface!.setPointerCapture(pointerId);
  }

  capture(pointerId: number, element: Element): void {
    const press = this.#presses.get(pointerId);
    const target = [...this.#current, ...(press?.targets ?? [])].find(({ node }) =>
      element.contains(node),
    );
    if (!press || !target) return;
    this.#captures.set(pointerId, { ...target, node: element });
    this.hold(pointerId);
  }

  release(pointerId: number, element: Element): void {
    if (this.holderOf(pointerId) === element) this.#captures.delete(pointerId);
  }

  holderOf(pointerId: number): Element | undefined {
    return this.#captures.get(pointerId)?.node;
  }

  #relay(event: PointerEvent, isOwn: boolean): void {
    const { runtime } = this;
    const { type, pointerId } = event;
    const isClick = CLICKS.includes(type);
    const press = isClick ? this.#lastPress : this.#presses.get(pointerId);
    const delta = press
      ? Math.hypot(event.clientX - press.event.clientX, event.clientY - press.event.clientY)
      : 0;
    if (press && !isClick) press.reach = Math.max(press.reach, delta);
    if (press && type === 'pointermove')
      press.isSideways ||= Math.abs(event.clientX - press.event.clientX) > delta * Math.SQRT1_2;
    this.#event = event;
    this.#aim(event);

    const isByPointer =
      isClick && press && (event.detail > 0 || (type === 'contextmenu' && event.button === 2));
    if (isByPointer && press.reach >= CLICK_SLOP) return;
    if (!this.holderOf(pointerId)?.isConnected || type === 'pointerdown')
      this.#captures.delete(pointerId);
    const held = isClick ? undefined : this.#captures.get(pointerId);
    // A click goes to what was pressed, which may have moved on since.
    const pressed =
      isByPointer && press.targets.map((target) => ({ ...target, hit: { ...target.hit, delta } }));
    const targets = pressed || (held ? [dragged(held, runtime, delta)] : targetsAt(runtime, delta));
    if (type === 'pointerdown')
      this.#presses.set(pointerId, (this.#lastPress = { event, targets, reach: 0 }));
    if (type.startsWith('pointer')) this.#hover(targets, event, isOwn);

    this.#current = targets;
    const { isPrevented } = deliver(targets, event, runtime.host, isOwn);
    this.#current = [];
    if (isOwn && targets.length > 0) event.stopPropagation();
    if (isPrevented) event.preventDefault();
    if (isPrevented || this.#captures.has(pointerId)) this.#claimed.add(event);
    if (type === 'click' && targets.length === 0)
      runtime.host.dispatchEvent(new ShapleyEvent('shapley-missed', { event }));
    if (type === 'pointerup' || type === 'pointercancel') {
      this.#presses.delete(pointerId);
      this.#captures.delete(pointerId);
    }
  }

  #aim(event: MouseEvent): void {
    const { host, root } = this.runtime;
    const { width, height } = root.size;
    const place = host.localPosition(event);
    const [x, y] = [(2 * place.x) / (width || 1) - 1, 1 - (2 * place.y) / (height || 1)];
    if (x === root.pointer.x && y === root.pointer.y) return;
    root.pointer.set(x, y);
    this.position.value = { x, y };
  }

  #hover(targets: readonly SceneTarget[], event: PointerEvent, isOwn: boolean): void {
    const { pointerId } = event;
    if (!this.#hovers.has(pointerId)) this.#hovers.set(pointerId, new Hover(this.runtime.host));
    this.#hovers.get(pointerId)!.update(targets, event, isOwn);
    const node = targets[0]?.node as (HTMLElement & { label?: unknown }) | undefined;
    this.#surface!.style.cursor = node?.style.cursor || (node?.label ? 'pointer' : '');
  }

  readonly #leave = (event: PointerEvent) => {
    this.#hover([], event, true);
    this.#hovers.delete(event.pointerId);
    // Its release will not be heard.
    this.#presses.delete(event.pointerId);
  };

  /** touch-action cannot depend on what was hit, so scrolling is refused by hand. */
  readonly #holdStill = (event: Event) => {
    const isOnObject = [...this.#presses.values()].some(({ targets }) => targets.length > 0);
    const isDrag =
      this.#captures.size > 0 || (this.holdsTouches && (isOnObject || this.#presses.size > 1));
    if (isDrag && event.cancelable) event.preventDefault();
  };
}
