import type { ReactiveController } from 'lit';
import { lookAlikes, nearest } from '../../../core/spelling.js';
import { definedTags } from '../element/define.js';
import type { LiveElement } from '../element/live-element.js';
import { tagSynonymOf } from './synonyms.js';
import { didYouMean, reportUnknownTag } from './unknown-tags.js';
import { ancestorsOf } from '../tree/traversal.js';

/** From this many additions on, one look at everything is cheaper than a record of each. */
export const BULK = 100;

const watchers = new WeakMap<Element, MistypedTags>();

/** Many nodes are being added beside this one, so the host around it stops noting each. */
export function expectBulkAround(node: Element): void {
  for (const ancestor of ancestorsOf(node)) watchers.get(ancestor)?.pauseUntilSettled();
}

/** Reports tags inside an element that look like one of its nodes and are not. */
export class MistypedTags implements ReactiveController {
  readonly #suspects = new Set<Element>();
  #observer?: MutationObserver;

  constructor(
    private readonly host: LiveElement,
    /** How the tags of its nodes start, as in `geo-`. */
    private readonly prefix: string,
    /** What to write, for a host that has no nodes to suggest. */
    private readonly advice?: string,
  ) {
    host.addController(this);
    watchers.set(host, this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver((records) => {
      if (records.length > BULK) return this.#suspect(this.host);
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

  pauseUntilSettled(): void {
    this.hostDisconnected();
    queueMicrotask(() => this.host.isConnected && this.hostConnected());
  }

  #suspect(root: Element): void {
    this.#suspects.add(root);

    this.host.afterDraw(this.#check);
  }

  readonly #check = () => {
    for (const root of this.#suspects) {
      for (const element of [root, ...root.querySelectorAll('*')]) {
        if (definedTags.has(element.localName)) continue;
        const isUnknown = element instanceof HTMLUnknownElement || !element.matches(':defined');
        if (isUnknown) this.#report(element);
      }
    }
    this.#suspects.clear();
  };

  #report(element: Element): void {
    const tag = element.localName;

    const known = [...definedTags.keys()].filter((name) => name.startsWith(this.prefix));
    const [ours] = this.prefix.split('-');
    const [first, ...rest] = tag.split('-');
    if (tag.startsWith(this.prefix)) {
      const alike = lookAlikes(tag, known);
      const meant = alike.length > 0 ? alike : [tagSynonymOf(tag, known)];
      return reportUnknownTag(element, this.advice ?? didYouMean(meant), Error);
    }
    // A tag with another start may be the page's own wrapper, unless it is a near miss.
    const isAbout = rest.length === 0 || this.host.localName.split('-').includes(first);
    const renamed = [ours, ...(rest.length > 0 ? rest : [first])].join('-');
    const synonym = rest.length === 0 ? tagSynonymOf(tag, known) : undefined;
    const meant = isAbout && known.includes(renamed) ? renamed : (nearest(tag, known) ?? synonym);
    if (meant) reportUnknownTag(element, this.advice ?? didYouMean([meant]), Error);
  }
}
