import { Revision } from '../../../core/reactive/signals.js';
import type { FigureText, LiveElement } from '../element/live-element.js';
import { linearText } from './linear-text.js';

const CHANGES = {
  childList: true,
  characterData: true,
  subtree: true,
  attributeFilter: ['hidden', 'data-invisible'],
};

/**
 * Follows what a figure's text holds, into the shadow roots of tags such as `<shapley-math>`, and
 * lets their formulas read the figure's names.
 */
export class ContentObserver {
  readonly #revision = new Revision();
  readonly #observer = new MutationObserver(() => this.#refresh());
  readonly #awaited = new Set<string>();
  #text = '';
  #isStarted = false;

  constructor(private readonly element: FigureText) {}

  /** The content as one line. A reaction that asks follows every change of the content. */
  get text(): string {
    this.#revision.track();
    return this.#text;
  }

  start(): void {
    this.#isStarted = true;
    this.#refresh();
  }

  stop(): void {
    this.#isStarted = false;
    this.#observer.disconnect();
  }

  #refresh(): void {
    if (!this.#isStarted) return;
    this.#observe(this.element);
    this.#text = linearText(this.element.childNodes);
    this.#revision.bump();
  }

  #adopt(inner: LiveElement): void {
    if (inner.enclosingText.peek() === this.element) return;
    inner.enclosingText.value = this.element;
    // It may be loading the typesetter, and an export needs what it will show.
    this.element.hostElement?.waitFor(inner.updateComplete);
  }

  #observe(root: Element | ShadowRoot): void {
    this.#observer.observe(root, CHANGES);
    for (const inner of root.querySelectorAll('*')) {
      const { localName, shadowRoot } = inner;
      if ('enclosingText' in inner) this.#adopt(inner as LiveElement);
      // A figure and its nodes change in every frame, and have no words for a line of text.
      if (shadowRoot && !('surfaceSize' in inner || 'hostElement' in inner))
        this.#observe(shadowRoot);
      if (inner.matches(':defined') || this.#awaited.has(localName)) continue;
      this.#awaited.add(localName);
      // It refuses a name that cannot be a custom element's, which then has nothing to wait for.
      customElements.whenDefined(localName).then(
        () => this.#refresh(),
        () => {},
      );
    }
  }
}
