import type { ReactiveController } from '@lit/reactive-element';
import { nearest } from '../../core/words.js';
import { definedTags } from './define.js';
import { Faults, notLoaded, type Problem } from './faults.js';
import type { LateTags } from './late-tags.js';
import type { LiveElement } from './live-element.js';
import { ancestorsOf } from './tree.js';

/** From this many additions on, one look at everything is cheaper than a record of each. */
export const CROWD = 100;

const watchers = new WeakMap<Element, MistypedTags>();
const reported = new WeakSet<Element>();

const complain = (element: Element, problem: Problem) =>
  new Faults(element, (job) => job()).raise('tag', undefined, element.localName, problem);

/** Many nodes are arriving beside this one, so the host around it stops noting each. */
export function expectCrowdAround(node: Element): void {
  for (const ancestor of ancestorsOf(node)) watchers.get(ancestor)?.lookAwayUntilSettled();
}

/** Reports tags inside an element that look like one of its nodes and are not. */
export class MistypedTags implements ReactiveController {
  readonly #suspects = new Set<Element>();
  #observer?: MutationObserver;

  constructor(
    private readonly host: LiveElement,
    /** How the tags of its nodes start, as in `geo-`. */
    private readonly prefix: string,
    /** Real tags that may not be defined yet. Each is fetched as soon as it is seen. */
    private readonly lateTags: LateTags = new Map(),
  ) {
    host.addController(this);
    watchers.set(host, this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver((records) => {
      if (records.length > CROWD) return this.#suspect(this.host);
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

  lookAwayUntilSettled(): void {
    this.hostDisconnected();
    queueMicrotask(() => this.host.isConnected && this.hostConnected());
  }

  #suspect(root: Element): void {
    this.#suspects.add(root);
    if (this.lateTags.size > 0)
      for (const element of [root, ...root.querySelectorAll(':not(:defined)')])
        this.#fetch(element);
    this.host.afterDraw(this.#check);
  }

  #fetch(element: Element): void {
    const load = !customElements.get(element.localName) && this.lateTags.get(element.localName);
    if (load) this.host.waitFor(load().catch((cause) => complain(element, notLoaded(cause))));
  }

  readonly #check = () => {
    for (const root of this.#suspects) {
      for (const element of [root, ...root.querySelectorAll('*')]) {
        if (definedTags.has(element.localName)) continue;
        const isUnknown = element instanceof HTMLUnknownElement || !element.matches(':defined');
        if (isUnknown && !reported.has(element) && element.isConnected) this.#report(element);
      }
    }
    this.#suspects.clear();
  };

  #report(element: Element): void {
    const tag = element.localName;
    if (this.lateTags.has(tag)) return;
    const known = [...definedTags.keys(), ...this.lateTags.keys()].filter((name) =>
      name.startsWith(this.prefix),
    );
    // A tag with another start may be the page's own wrapper, unless it is a near miss.
    const meant = nearest(tag, known, tag.startsWith(this.prefix) ? Infinity : 2);
    if (meant === undefined) return;
    reported.add(element);
    complain(element, `There is no such tag. Did you mean <${meant}>?`);
  }
}
