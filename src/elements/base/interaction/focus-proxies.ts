import { sameItems } from '../../../core/lists.js';
import { htmlElement, setAttributes } from '../dom/elements.js';

/** The least size of a focus ring, in px. */
export const MIN_RING = 16;

/** What a screen reader is told of one item. */
export interface ProxyRole {
  /** Its name as a button. Without one it is only text. */
  readonly label?: string;
  readonly text?: string;
  readonly isPressed?: boolean;
  readonly hint?: string;
}

/** What the proxies ask of the family that draws their items. */
export interface ProxySource<Item> {
  /** Up to this many, each proxy follows its item. Otherwise only the one with the focus does. */
  readonly mostFollowed: number;
  roleOf(item: Item): ProxyRole;
  isShown(item: Item): boolean;
  /** Its left, top, width and height on the surface, in px. */
  boxOf(item: Item): readonly number[];
  /** It was clicked by a key or by a screen reader. */
  activate(item: Item, event: MouseEvent): void;
}

/** An unseen element over each item that a canvas has painted, which takes the focus and speaks for it. */
export class FocusProxies<Item extends { readonly node: Element }> {
  readonly element = htmlElement('div', { class: 'proxies' });
  readonly #proxies = new Map<Item, HTMLElement>();
  readonly #items = new WeakMap<EventTarget, Item>();
  readonly #boxes = new WeakMap<HTMLElement, string>();

  constructor(private readonly source: ProxySource<Item>) {
    this.element.addEventListener('click', (event) => {
      event.stopPropagation();
      const item = this.itemOf(event.target);
      if (item) source.activate(item, event);
    });
  }

  itemOf(target: EventTarget | null): Item | undefined {
    return target ? this.#items.get(target) : undefined;
  }

  proxyOf(item: Item | undefined): HTMLElement | undefined {
    return item && this.#proxies.get(item);
  }

  /** Gives it these items, in order, with their roles as they are now. */
  setItems(items: readonly Item[]): void {
    const roles = new Map(items.map((item) => [item, this.source.roleOf(item)]));
    for (const [item, proxy] of this.#proxies) {
      if (roles.has(item) && tagFor(roles.get(item)!) === proxy.localName) continue;
      this.#proxies.delete(item);
      proxy.remove();
    }
    const proxies = [...roles].map(([item, role]) =>
      applyRole(this.#proxies.get(item) ?? this.#create(item, role), role),
    );
    const present = [...this.element.children].filter((child) => this.#items.has(child));
    if (sameItems(proxies, present)) return;
    // The one that has the focus is never moved, and so keeps it.
    const focused = proxies.findIndex((proxy) => proxy.matches(':focus'));
    for (const proxy of proxies.slice(0, Math.max(0, focused)).reverse())
      this.element.prepend(proxy);
    for (const proxy of proxies.slice(focused + 1)) this.element.append(proxy);
  }

  /** Follows the picture that has just been drawn. */
  update(): void {
    const { mostFollowed } = this.source;
    for (const [item, proxy] of this.#proxies) {
      const isHidden = !this.source.isShown(item);
      if (proxy.hidden !== isHidden) proxy.hidden = isHidden;
      const isNew = mostFollowed > 0 && !this.#boxes.has(proxy);
      if (isNew || this.#proxies.size <= mostFollowed || proxy.matches(':focus'))
        this.#place(proxy, item);
    }
  }

  #create(item: Item, role: ProxyRole): HTMLElement {
    const proxy = document.createElement(tagFor(role));
    if (proxy instanceof HTMLButtonElement) {
      setAttributes(proxy, { type: 'button', part: 'focus-ring' });
      proxy.addEventListener('focus', () => this.#place(proxy, item));
      for (const type of ['focus', 'blur'])
        proxy.addEventListener(type, () => item.node.dispatchEvent(new FocusEvent(type)));
    }
    this.#proxies.set(item, proxy);
    this.#items.set(proxy, item);
    return proxy;
  }

  #place(proxy: HTMLElement, item: Item): void {
    const box = this.source.boxOf(item).map((length) => `${length}px`);
    if (this.#boxes.get(proxy) === box.join()) return;
    this.#boxes.set(proxy, box.join());
    const { style } = proxy;
    [style.left, style.top, style.width, style.height] = box;
  }
}

const tagFor = ({ label }: ProxyRole) => (label === undefined ? 'div' : 'button');

function applyRole(
  proxy: HTMLElement,
  { label, text = '', isPressed, hint }: ProxyRole,
): HTMLElement {
  const attributes = {
    'aria-label': label,
    'aria-pressed': isPressed?.toString(),
    'aria-description': hint,
  };
  // Writing the same again would have a screen reader repeat it.
  for (const [name, value] of Object.entries(attributes))
    if (value !== (proxy.getAttribute(name) ?? undefined)) setAttributes(proxy, { [name]: value });
  if (proxy.textContent !== text) proxy.textContent = text;
  return proxy;
}
