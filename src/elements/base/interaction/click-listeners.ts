import { Revision } from '../../../core/reactive/signals.js';

type Listener = EventListenerOrEventListenerObject | null;
type Options = boolean | AddEventListenerOptions | undefined;

const capturesIn = (options: Options) =>
  Boolean(typeof options === 'object' ? options?.capture : options);

/** Mirrors an element's click listeners, which the DOM gives no way to ask about. */
export class ClickListeners extends Revision {
  /** Each listener with what ends the watch on it: those that bubble, then those that capture. */
  readonly #phases = [new Map<Listener, AbortController>(), new Map<Listener, AbortController>()];

  constructor(private readonly element: HTMLElement) {
    super();
  }

  /** A reaction that asks follows the answer. */
  get hasAny(): boolean {
    this.track();
    return this.element.onclick !== null || this.#phases.some(({ size }) => size > 0);
  }

  add(listener: Listener, options: Options): void {
    const { once, signal } =
      typeof options === 'object' && options ? options : ({} as AddEventListenerOptions);
    const capture = capturesIn(options);
    const listeners = this.#phases[Number(capture)];
    if (!listener || signal?.aborted || listeners.has(listener)) return;
    const watch = new AbortController();
    const remove = () => this.remove(listener, capture);
    listeners.set(listener, watch);
    signal?.addEventListener('abort', remove, { signal: watch.signal });
    if (once)
      EventTarget.prototype.addEventListener.call(this.element, 'click', remove, {
        capture,
        signal: watch.signal,
      });
    this.bump();
  }

  remove(listener: Listener, options: Options): void {
    const listeners = this.#phases[Number(capturesIn(options))];
    listeners.get(listener)?.abort();
    if (listeners.delete(listener)) this.bump();
  }
}

/** Has a class of elements tell its `clickListeners` of each change. Overrides would hide the typed overloads. */
export function mirrorClickListeners(
  prototype: HTMLElement & { clickListeners: ClickListeners },
): void {
  type Own = typeof prototype;
  // There are no clicks during server-side rendering.
  const onclick =
    globalThis.HTMLElement && Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'onclick');
  if (!onclick) return;
  prototype.addEventListener = function (
    this: Own,
    type: string,
    listener: Listener,
    options?: Options,
  ) {
    if (type === 'click') this.clickListeners.add(listener, options);
    EventTarget.prototype.addEventListener.call(this, type, listener, options);
  };
  prototype.removeEventListener = function (
    this: Own,
    type: string,
    listener: Listener,
    options?: Options,
  ) {
    if (type === 'click') this.clickListeners.remove(listener, options);
    EventTarget.prototype.removeEventListener.call(this, type, listener, options);
  };
  Object.defineProperty(prototype, 'onclick', {
    ...onclick,
    set(this: Own, handler: unknown) {
      onclick.set!.call(this, handler);
      this.clickListeners.bump();
    },
  });
}
