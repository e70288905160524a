import type { Extent } from '../../../../core/gl/cameras.js';
import type { Root } from '../../../../core/gl/root.js';

/** Gives a root its new size, once that has held for a while. Its first size does not wait. */
export class Resizer {
  #waiting?: { size: Extent; timer: ReturnType<typeof setTimeout> };

  constructor(
    private readonly root: Root,
    private readonly redraw: () => void,
  ) {}

  follow(size: Extent, delay: number): void {
    const { root } = this;
    if (size === root.size || size === this.#waiting?.size) return;
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
    if (delay === 0 || root.size.width * root.size.height === 0) return void (root.size = size);
    const timer = setTimeout(() => ((root.size = size), this.redraw()), delay);
    this.#waiting = { size, timer };
  }
}
