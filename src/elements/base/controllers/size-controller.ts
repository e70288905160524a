import type { ReactiveController, ReactiveElement } from 'lit';
import type { Size } from '../../../core/picture/display-list.js';
import { signal } from '../../../core/reactive/signals.js';
import { perWindow } from '../dom/windows.js';

const controllers = new WeakMap<Element, SizeController>();

/** Follows the size of an element that its host renders, in CSS px before any transform. */
export class SizeController implements ReactiveController {
  static readonly #observerFor = perWindow((view) => new view.ResizeObserver(this.#hear));

  readonly size = signal<Size>({ width: 0, height: 0 });
  #target?: Element;
  #observer?: ResizeObserver;

  constructor(
    private readonly host: ReactiveElement,
    private readonly findTarget: () => Element,
    private readonly onResize: () => void,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    if (this.#target || !this.host.isConnected) return;
    controllers.set((this.#target = this.findTarget()), this);
    this.#observer = SizeController.#observerFor(this.host);
    this.#observer.observe(this.#target);
  }

  hostDisconnected(): void {
    if (!this.#target) return;
    this.#observer!.unobserve(this.#target);
    controllers.delete(this.#target);
    this.#target = this.#observer = undefined;
  }

  /** Reads the layout now, without waiting for the observer. */
  measure(): void {
    const target = this.#target;
    if (!target) return;
    const hasBox = target.getClientRects().length > 0;
    const { width, height } = hasBox ? getComputedStyle(target) : { width: '0', height: '0' };
    this.#set({ width: parseFloat(width) || 0, height: parseFloat(height) || 0 });
  }

  static #hear(entries: ResizeObserverEntry[]): void {
    // Every size is taken before anything draws, so that the layout is computed once.
    const resized = entries.flatMap(({ target, contentRect }) => {
      const controller = controllers.get(target);
      return controller && controller.#set(contentRect) ? controller : [];
    });
    for (const controller of resized) controller.onResize();
  }

  /** Returns whether the size is new. */
  #set({ width, height }: Size): boolean {
    const last = this.size.peek();
    // The observer and computed styles round differently.
    const isNew = Math.abs(width - last.width) + Math.abs(height - last.height) > 0.012;
    if (isNew) this.size.value = { width, height };
    return isNew;
  }
}
