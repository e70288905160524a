import type { ReactiveController, ReactiveElement } from 'lit';
import { setAttributes } from '../../base/dom/elements.js';
import { windowOf } from '../../base/dom/windows.js';

/** A letter may lean out of its box by this many px. */
const OVERHANG = 2;

/** Gives a box whose content is too wide a stop of the Tab key, so that the keyboard can scroll it. */
export class OverflowController implements ReactiveController {
  #observer?: ResizeObserver;

  constructor(
    host: ReactiveElement,
    private readonly box: HTMLElement,
    private readonly label: string,
  ) {
    host.addController(this);
  }

  /** Call it when the box has new content. */
  observe(): void {
    this.#observer?.disconnect();
    // An observer works with the frames of its own window.
    this.#observer ??= new (windowOf(this.box).ResizeObserver)(() => {
      // A scroll bar changes the box's size, which an observer must not do.
      if (this.#overflows !== this.box.hasAttribute('tabindex')) setTimeout(() => this.#update());
    });
    for (const element of [this.box, ...this.box.children]) this.#observer.observe(element);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  get #overflows(): boolean {
    return this.box.scrollWidth > this.box.clientWidth + OVERHANG;
  }

  #update(): void {
    const isOn = this.#overflows || undefined;
    setAttributes(this.box, {
      tabindex: isOn && 0,
      role: isOn && 'group',
      'aria-label': isOn && this.label,
    });
  }
}
