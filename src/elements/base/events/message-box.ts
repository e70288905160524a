import { shared } from '../../../core/shared.js';
import { ancestorsOf } from '../tree/traversal.js';
import { MessageView, type Message } from './message-view.js';

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

/** Whether the page is plainly being written, and not read by its public. */
export function isDraft({ documentElement, URL: address, baseURI }: Document): boolean {
  if (documentElement.hasAttribute('data-shapley-warnings')) return true;
  // A frame without an address of its own has that of the page around it as its base.
  const { protocol, hostname } = new URL(address.startsWith('about:') ? baseURI : address);
  return protocol === 'file:' || LOOPBACK.test(hostname);
}

/** The messages that stand for one figure, or with no figure for the page as a whole. */
export class MessageBox {
  readonly #messages = new Set<Message>();
  #view?: MessageView;
  #isQuiet = false;
  #isPending = false;

  constructor(private readonly figure?: HTMLElement) {}

  set isQuiet(isQuiet: boolean) {
    this.#isQuiet = isQuiet;
    if (this.#messages.size > 0) this.#renderSoon();
  }

  /** Shows a message, and returns how to take it away. */
  add(message: Message): () => void {
    this.#messages.add(message);
    this.#renderSoon();
    return () => void (this.#messages.delete(message) && this.#renderSoon());
  }

  #renderSoon(): void {
    if (!this.#isPending) queueMicrotask(() => this.#render());
    this.#isPending = true;
  }

  #render(): void {
    this.#isPending = false;
    const isEmpty = this.#isQuiet || this.#messages.size === 0;
    if (isEmpty || this.#view?.isStranded) {
      this.#view?.remove();
      this.#view = undefined;
    }
    if (!isEmpty) (this.#view ??= new MessageView(this.figure)).show([...this.#messages]);
  }
}

const pageBox = shared('pageMessages', () => new MessageBox());

/** Where an element's messages are seen: on the nearest figure that has a box, else on the page. */
export function messageBoxFor(element: Element, attribute?: string): MessageBox | undefined {
  for (const next of [element, ...ancestorsOf(element)]) {
    const { messageBox } = next as { messageBox?: MessageBox };
    const isBoxless = !messageBox || getComputedStyle(next).display === 'contents';
    // A mistake in what hides a figure would hide its own message.
    const isHidden =
      next === element &&
      /^(hidden|visible)$/.test(attribute ?? '') &&
      next.matches('[hidden], [data-invisible]');
    if (!isBoxless && !isHidden) return messageBox;
    if (next.matches('[quiet]:not([quiet=false])')) return undefined;
  }
  return pageBox;
}
