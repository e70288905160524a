import type { Position } from '../../../core/path/segment.js';
import type { Size } from '../../../core/picture/display-list.js';
import { signal } from '../../../core/reactive/signals.js';
import { perWindow } from '../../base/dom/windows.js';
import type { HostElement } from '../../base/element/host-element.js';

const boxes = new WeakMap<Element, ContentBox>();

/** Follows a host's padding, which moves its content against its outline. */
export class ContentBox {
  static readonly #observerFor = perWindow(
    (view) =>
      new view.ResizeObserver((entries) => {
        const moved = entries
          .map(({ target }) => boxes.get(target)!)
          .filter((box) => box.measure());
        for (const box of moved) box.changed();
      }),
  );

  readonly #padding = signal('0px 0px 0px 0px');
  #observer?: ResizeObserver;

  constructor(
    private readonly host: HostElement<Element>,
    private readonly changed: () => void,
  ) {
    boxes.set(host, this);
    host.addController(this);
    host.whenMeasuring(() => this.measure());
  }

  /** Where the content lies on the host's surface. A reaction that asks follows it. */
  get bounds(): Position & Size {
    const [y, right, bottom, x] = this.#padding.value
      .split(' ')
      .map((side) => parseFloat(side) || 0);
    const { width, height } = this.host.surfaceSize;
    return { x, y, width: width - x - right, height: height - y - bottom };
  }

  hostConnected(): void {
    this.#observer = ContentBox.#observerFor(this.host);
    this.#observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.#observer?.unobserve(this.host);
    this.#observer = undefined;
  }

  /** Returns whether the padding is new. */
  measure(): boolean {
    const { paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(this.host);
    const former = this.#padding.peek();
    return (
      former !==
      (this.#padding.value = `${paddingTop} ${paddingRight} ${paddingBottom} ${paddingLeft}`)
    );
  }
}
