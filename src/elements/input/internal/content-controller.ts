import type { ReactiveController, ReactiveElement } from 'lit';
import { Revision } from '../../../core/reactive/signals.js';
import { whenParsed } from '../../base/markup/self-closed.js';

/** Lets a reaction follow what is written inside an element, by the parser or by a script. */
export class ContentController implements ReactiveController {
  readonly #changed = new Revision();
  #observer?: MutationObserver;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  get text(): string {
    this.#changed.track();
    return this.host.textContent;
  }

  /** False while the parser may still be adding to it. */
  get isComplete(): boolean {
    this.#changed.track();
    return this.host.ownerDocument.readyState !== 'loading' || this.host.nextSibling !== null;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.#changed.bump());
    this.#observer.observe(this.host, { childList: true, characterData: true, subtree: true });
    whenParsed(() => this.#changed.bump());
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }
}
