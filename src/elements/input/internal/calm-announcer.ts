import { Announcer } from '../../base/interaction/announcer.js';

/** A value is spoken once it has stood for this many ms. */
const QUIET_TIME = 500;
/** The live region is then emptied, or someone who reads the page would meet the value twice. */
const CLEAR_TIME = 2000;

/** Speaks a value when it has stopped changing, so that a drag or an animation is not read out. */
export class CalmAnnouncer {
  readonly #announcer = new Announcer();
  #timer?: ReturnType<typeof setTimeout>;
  #latest?: string;
  #spoken?: string;

  get element(): HTMLElement {
    return this.#announcer.element;
  }

  /** Takes the text that is shown now. The first is no change, and is not spoken. */
  update(text: string): void {
    if (text === this.#latest) return;
    this.#latest = text;
    this.#spoken ??= text;
    this.#silence();
    if (text !== this.#spoken) this.#timer = setTimeout(() => this.#speak(text), QUIET_TIME);
  }

  reset(): void {
    this.#silence();
    this.#latest = this.#spoken = undefined;
  }

  #speak(text: string): void {
    this.#announcer.say((this.#spoken = text));
    this.#timer = setTimeout(() => this.#silence(), CLEAR_TIME);
  }

  #silence(): void {
    clearTimeout(this.#timer);
    this.#announcer.say(null);
  }
}
