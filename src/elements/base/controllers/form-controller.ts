import type { ReactiveController } from 'lit';
import type { Reaction } from '../../../core/reactive/reaction.js';
import { signal } from '../../../core/reactive/signals.js';
import type { LiveElement } from '../element/live-element.js';

/** What a form submits for an element. Without a name or a value it submits nothing. */
export interface FormEntry {
  readonly name: string | undefined;
  readonly value: string | undefined;
  /** What the browser hands back when it restores the page. The value by default. */
  readonly state?: string;
}

/** Keeps a form's entry for a form-associated element up to date. */
export class FormController implements ReactiveController {
  readonly internals: ElementInternals;
  readonly #isDisabled = signal(false);
  #submitting?: Reaction;

  constructor(
    private readonly host: LiveElement,
    private readonly readEntry: () => FormEntry,
  ) {
    this.internals = host.attachInternals();
    host.addController(this);
  }

  /** Whether a fieldset around the element is disabled. A reaction that asks follows it. */
  get isDisabled(): boolean {
    return this.#isDisabled.value;
  }

  hostConnected(): void {
    this.#submitting ??= this.host.drawQueue.react(() => this.submit());
  }

  hostDisconnected(): void {
    this.#submitting?.dispose();
    this.#submitting = undefined;
  }

  /** Updates the entry now, since a script may read the form before the next draw. */
  submit(): void {
    const { name, value, state = value } = this.readEntry();
    // The name is passed along, since a property does not set the attribute that forms go by.
    const data = new FormData();
    if (name && value !== undefined) data.set(name, value);
    this.internals.setFormValue(data, state ?? null);
  }

  /** For `formDisabledCallback`. The browser counts disabled="false" too, so only a fieldset is taken. */
  updateDisabled(): void {
    const { host } = this;
    this.#isDisabled.value =
      host.closest('fieldset:disabled') !== null && host.matches(':disabled');
  }
}
