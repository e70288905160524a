import type { ReactiveController } from 'lit';
import { Reaction } from '../../../core/reactive/reaction.js';
import { settle } from '../../../core/reactive/settle.js';
import { type Reader, signal, untracked } from '../../../core/reactive/signals.js';
import { shared } from '../../../core/shared.js';
import type { LiveElement } from '../element/live-element.js';

/** Why a value cannot be submitted. */
export interface ValidationError {
  readonly flags: ValidityStateFlags;
  readonly message: string;
}

/** What a form knows of a control. Without a name or a value it submits nothing. */
export interface FormState {
  readonly name: string | undefined;
  readonly value: string | undefined;
  /** What the browser hands back when it restores the page. The value by default. */
  readonly state?: string;
  readonly error?: ValidationError;
  /** Never invalid, even with a custom message, as a hidden input is. */
  readonly isBarred?: boolean;
}

export interface FormHost extends LiveElement {
  /** A reaction follows what this reads. */
  readFormState(): FormState;
  /** What the browser focuses, and points its validation message at. */
  readonly validationAnchor: HTMLElement | undefined;
}

/** A formula can tie any control to any other, so they are all brought up to date together. */
const stale = shared('forms', () => new Set<Reader>());

function updateStale(): void {
  if (stale.size > 0) settle();
  for (const reaction of [...stale]) if (stale.delete(reaction)) reaction.run();
}

/** Keeps the entry and the validity of a form-associated element up to date. */
export class FormController implements ReactiveController {
  readonly internals: ElementInternals;
  readonly #isDisabled = signal(false);
  readonly #customMessage = signal('');
  #reaction?: Reaction;
  #isBarred = false;

  constructor(
    private readonly host: FormHost,
    /** Runs first in each update, and is followed too. */
    private readonly prepare: () => void,
  ) {
    this.internals = host.attachInternals();
    host.addController(this);
  }

  /** Whether the browser takes it for disabled, as in a fieldset. A reaction that asks follows it. */
  get isDisabled(): boolean {
    return this.#isDisabled.value;
  }

  /** As of the latest update. */
  get isBarred(): boolean {
    return this.#isBarred;
  }

  /** What `setCustomValidity` was given. A reaction that asks follows it. */
  get customMessage(): string {
    return this.#customMessage.value;
  }

  set customMessage(message: string) {
    this.#customMessage.value = message;
    this.update();
  }

  hostDisconnected(): void {
    if (!this.#reaction) return;
    stale.delete(this.#reaction);
    this.#reaction.dispose();
    this.#reaction = undefined;
  }

  /** Updates now, since a script may read the form before the next draw. */
  update(): void {
    const { host } = this;
    if (!host.isConnected) return untracked(() => this.#write());
    // During an upgrade, some attributes are still to come.
    if (!host.hasUpdated) return;
    this.#reaction ??= new Reaction(
      () => this.#write(),
      (reaction) => {
        stale.add(reaction);
        host.afterDraw(updateStale);
      },
    );
    stale.add(this.#reaction);
    updateStale();
  }

  /** For `formDisabledCallback`, whose argument may be out of date by the time that it is called. */
  updateDisabled(): void {
    this.#isDisabled.value = this.host.matches(':disabled');
  }

  #write(): void {
    this.prepare();
    const { name, value, state = value, error, isBarred } = this.host.readFormState();
    this.#isBarred = isBarred ?? false;
    // The name is passed along, since a property does not set the attribute that forms go by.
    const data = new FormData();
    if (name && value !== undefined) data.set(name, value);
    this.internals.setFormValue(data, state ?? null);

    const customMessage = isBarred ? '' : this.customMessage;
    const message = customMessage || error?.message;
    this.internals.setValidity(
      { ...error?.flags, customError: customMessage !== '' },
      message,
      message ? this.host.validationAnchor : undefined,
    );
  }
}
