import { signal } from '../../../../core/reactive/signals.js';
import type { LabelAttributes } from '../../../base/attributes/label.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { PointerRelay, RELAYED_EVENTS } from '../../../base/interaction/pointer-relay.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';
import { dragged, SCENE_HOVER, type SceneTarget, targetsAt } from './hits.js';

/** Relays a scene's pointer events along a ray, and lets its elements capture a pointer. */
export class Pointers {
  /** From -1 to 1 each way, with y up. A reaction that asks follows it. */
  readonly position = signal({ x: 0, y: 0 });
  /** Whether a finger on an object is taken for a drag, and so does not scroll the page. */
  holdsTouches = false;
  readonly #relay: PointerRelay<SceneTarget>;
  readonly #captures = new Map<number, SceneTarget>();
  readonly #claimed = new WeakSet<Event>();

  #current: readonly SceneTarget[] = [];
  #surface?: HTMLElement;
  #event?: Event;

  constructor(private readonly runtime: SceneRuntime) {
    this.#relay = new PointerRelay(runtime.host, {
      ...SCENE_HOVER,
      clicked: (target, delta) => ({ ...target, hit: { ...target.hit, delta } }),
      pick: ({ type, pointerId }, delta) => {
        const held = /^(pointer|wheel)/.test(type) && this.#captures.get(pointerId);
        return (this.#current = held ? [dragged(held, runtime, delta)] : targetsAt(runtime, delta));
      },
    });
  }

  /** Listens on the surface, and on `source` for what never reaches the surface. Returns the undo. */
  listen(surface: HTMLElement, source: HTMLElement = surface): () => void {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    this.#surface = surface;
    const fromSource = (event: Event) => {
      if (!('hit' in event) && !event.composedPath().includes(surface))
        this.#handle(event as PointerEvent, false);
    };
    for (const type of [...RELAYED_EVENTS, 'wheel']) {
      surface.addEventListener(type, (event) => this.#handle(event as PointerEvent, true), options);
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
    const press = this.#relay.presses.size === 1 ? this.#relay.presses.get(pointerId) : undefined;
    return pointerType === 'touch' && press?.targets.length === 0 && !press.isSideways;
  }

  /** Keeps a pointer's events coming when it leaves the surface. */
  hold(pointerId: number): void {
    // An event made by a script has no pointer to capture.
    if (this.#event?.isTrusted && this.#relay.presses.has(pointerId))
      this.#surface!.setPointerCapture(pointerId);
  }

  capture(pointerId: number, element: Element): void {
    const press = this.#relay.presses.get(pointerId);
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

  #handle(event: PointerEvent, isOwn: boolean): void {
    const { type, pointerId } = event;
    this.#event = event;
    this.#aim(event);
    if (!this.holderOf(pointerId)?.isConnected || type === 'pointerdown')
      this.#captures.delete(pointerId);
    const { targets, isPrevented } = this.#relay.relay(event, isOwn) ?? {};
    this.#current = [];
    if (!targets) return;
    if (type.startsWith('pointer')) this.#showCursor(targets[0]?.node);
    if (isPrevented || this.#captures.has(pointerId)) this.#claimed.add(event);
    if (type === 'click' && targets.length === 0)
      this.runtime.host.dispatchEvent(new ShapleyEvent('shapley-missed', { event }));
    if (type === 'pointerup' || type === 'pointercancel') this.#captures.delete(pointerId);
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

  #showCursor(node?: Element & { style?: CSSStyleDeclaration } & LabelAttributes): void {
    const isButton = node?.label || node?.labelFormula || node?.labelTex;
    this.#surface!.style.cursor = node?.style?.cursor || (isButton ? 'pointer' : '');
  }

  readonly #leave = (event: PointerEvent) => {
    this.#relay.leave(event);
    this.#showCursor();
  };

  /** touch-action cannot depend on what was hit, so scrolling is refused by hand. */
  readonly #holdStill = (event: Event) => {
    const isOnObject = [...this.#relay.presses.values()].some(({ targets }) => targets.length > 0);
    const isDrag =
      this.#captures.size > 0 ||
      (this.holdsTouches && (isOnObject || this.#relay.presses.size > 1));
    if (isDrag && event.cancelable) event.preventDefault();
  };
}
