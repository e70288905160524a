import { signal } from '../../../core/reactive/signals.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The longest side of a canvas, in device pixels, that browsers make. */
export const MAX_CANVAS_SIDE = 16_384;

/** Drawing starts this many px before a surface scrolls into view. */
const MARGIN = 64;

const watchers = new Map<Element, SurfaceWatcher>();
let observers: { resize: ResizeObserver; intersection: IntersectionObserver } | undefined;

function createObservers() {
  document.addEventListener('visibilitychange', () =>
    watchers.forEach((watcher) => watcher.setInView()),
  );
  return {
    resize: new ResizeObserver((entries) => {
      // Every size is taken before anything draws, so that the layout is computed once.
      const resized = entries.filter(({ target, contentRect }) =>
        watchers.get(target)?.setSize(contentRect),
      );
      for (const { target } of resized) watchers.get(target)?.listener.resized();
    }),
    intersection: new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries)
          watchers.get(target)?.setInView(isIntersecting);
      },
      { rootMargin: `${MARGIN}px` },
    ),
  };
}

/** Follows the size of a surface, in CSS px before any transform, and whether it can be seen. */
export class SurfaceWatcher {
  readonly size = signal<Size>({ width: 0, height: 0 });
  readonly isOnScreen = signal(false);
  #isInView = false;
  #surface?: Element;

  constructor(readonly listener: { resized(): void; visibilityChanged(): void }) {}

  start(surface: Element): void {
    this.#surface = surface;
    watchers.set(surface, this);
    observers ??= createObservers();
    observers.resize.observe(surface);
    observers.intersection.observe(surface);
    // Taken to be in view until it is measured, so that its first frame is not missed.
    this.setInView(true);
  }

  stop(): void {
    const surface = this.#surface;
    if (!surface) return;
    this.#surface = undefined;
    watchers.delete(surface);
    observers?.resize.unobserve(surface);
    observers?.intersection.unobserve(surface);
    this.setInView(false);
  }

  /** Reads the layout now, without waiting for the observers. */
  measure(): void {
    const surface = this.#surface;
    if (!surface) return;
    const [box] = surface.getClientRects();
    const { width, height } = box ? getComputedStyle(surface) : { width: '0', height: '0' };
    const isInView =
      box !== undefined &&
      Math.min(box.right, box.bottom, innerWidth - box.left, innerHeight - box.top) >= -MARGIN;
    this.setSize({ width: parseFloat(width) || 0, height: parseFloat(height) || 0 });
    if (isInView === this.#isInView) return;
    this.setInView(isInView);
    // The observer also knows of scrolling boxes and frames, so it gets the last word.
    observers?.intersection.unobserve(surface);
    observers?.intersection.observe(surface);
  }

  /** Returns whether the size is new. */
  setSize({ width, height }: Size): boolean {
    const last = this.size.peek();
    // The observer and computed styles round differently.
    const isNew = Math.abs(width - last.width) + Math.abs(height - last.height) > 0.012;
    if (isNew) this.size.value = { width, height };
    return isNew;
  }

  setInView(isInView = this.#isInView): void {
    this.#isInView = isInView;
    const isOnScreen = isInView && !document.hidden;
    if (isOnScreen === this.isOnScreen.peek()) return;
    this.isOnScreen.value = isOnScreen;
    this.listener.visibilityChanged();
  }
}
