import type { ReactiveController } from 'lit';
import { nearest } from '../../core/words.js';
import { definedTags } from './define.js';
import { Faults } from './faults.js';
import type { LiveElement } from './live-element.js';

const reported = new WeakSet<Element>();

/** Reports tags inside an element that look like one of its nodes and are not. */
export class MistypedTags implements ReactiveController {
  readonly #suspects = new Set<Element>();
  #observer?: MutationObserver;

  constructor(
    private readonly host: LiveElement,
    /** How the tags of its nodes start, as in `geo-`. */
    private readonly prefix: string,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver((records) => {
      for (const { addedNodes } of records) {
        for (const node of addedNodes) if (node instanceof Element) this.#suspect(node);
      }
    });
    this.#observer.observe(this.host, { childList: true, subtree: true });
    this.#suspect(this.host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #suspect(root: Element): void {
    this.#suspects.add(root);
    this.host.afterDraw(this.#check);
  }

  readonly #check = () => {
    for (const root of this.#suspects) {
      for (const element of [root, ...root.querySelectorAll('*')]) {
        const isUnknown = element instanceof HTMLUnknownElement || !element.matches(':defined');
        if (isUnknown && !reported.has(element) && element.isConnected) this.#report(element);
      }
    }
    this.#suspects.clear();
  };

  #report(element: Element): void {
    const tag = element.localName;
    const known = [...definedTags.keys()].filter((name) => name.startsWith(this.prefix));
    // A tag with another start may be the page's own wrapper, unless it is a near miss.
    const meant = nearest(tag, known, tag.startsWith(this.prefix) ? Infinity : 2);
    if (meant === undefined) return;
    reported.add(element);
    new Faults(element, (job) => job()).raise(
      'tag',
      undefined,
      tag,
      `There is no such tag. Did you mean <${meant}>?`,
    );
  }
}
