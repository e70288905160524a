import type { ReactiveController, ReactiveElement } from 'lit';
import { signal } from '../../../core/reactive/signals.js';
import { perWindow, type View, windowOf } from '../dom/windows.js';

/** Drawing starts this many px before an element scrolls into view. */
const MARGIN = 64;

const controllers = new Map<Element, VisibilityController>();

/** Follows whether an element can be seen: not hidden, scrolled away or in a background tab. */
export class VisibilityController implements ReactiveController {
  static readonly #observerFor = perWindow(this.#createObserver);

  readonly isOnScreen = signal(false);
  #isInView = false;
  #target?: Element;
  #observer?: IntersectionObserver;

  constructor(
    private readonly host: ReactiveElement,
    private readonly findTarget: () => Element,
    private readonly onChange?: () => void,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    if (this.#target || !this.host.isConnected) return;
    controllers.set((this.#target = this.findTarget()), this);
    this.#observer = VisibilityController.#observerFor(this.host);
    this.#observer.observe(this.#target);
    // Taken to be in view until it is measured, so that its first frame is not missed.
    this.#set(true);
  }

  hostDisconnected(): void {
    if (!this.#target) return;
    this.#observer!.unobserve(this.#target);
    controllers.delete(this.#target);
    this.#target = this.#observer = undefined;
    this.#set(false);
  }

  /** Reads the layout now, without waiting for the observer. */
  measure(): void {
    const target = this.#target;
    if (!target) return;
    const [box] = target.getClientRects();
    const { innerWidth, innerHeight } = windowOf(target);
    const isInView =
      box !== undefined &&
      Math.min(box.right, box.bottom, innerWidth - box.left, innerHeight - box.top) >= -MARGIN;
    if (isInView === this.#isInView) return;
    this.#set(isInView);
    // The observer also knows of scrolling boxes and frames, so have it report again.
    this.#observer!.unobserve(target);
    this.#observer!.observe(target);
  }

  static #createObserver({ document, IntersectionObserver }: View): IntersectionObserver {
    document.addEventListener('visibilitychange', () => controllers.forEach((one) => one.#set()));
    const hear = (entries: IntersectionObserverEntry[]) => {
      for (const { target, isIntersecting } of entries) {
        const controller = controllers.get(target);
        if (controller) controller.#set(isIntersecting);
      }
    };
    return new IntersectionObserver(hear, { rootMargin: `${MARGIN}px` });
  }

  #set(isInView = this.#isInView): void {
    this.#isInView = isInView;
    const isOnScreen = isInView && !this.host.ownerDocument.hidden;
    if (isOnScreen === this.isOnScreen.peek()) return;
    this.isOnScreen.value = isOnScreen;
    this.onChange?.();
  }
}
