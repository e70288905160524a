import { untracked } from '../../../core/reactive/signals.js';
import type { Declaration, Live } from '../attributes/declaration.js';
import type { LiveElement } from '../element/live-element.js';
import { DisabledAttribute, INACTIVE_DISABLED } from './disabled-attribute.js';
import { FormController, type FormState } from './form-controller.js';
import { type Labelled, LabelController } from './label-controller.js';

/** The members that `withFormControl` adds, and those that it asks for. */
export declare abstract class FormControl {
  static formAssociated: boolean;

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null;
  /** The `<label>` elements that name it. */
  get labels(): NodeListOf<HTMLLabelElement>;
  /** Which of its constraints the value fails, as on a native input. */
  get validity(): ValidityState;
  /** Why it is invalid, or empty text. */
  get validationMessage(): string;
  /** Whether its form validates it. False while it is disabled. */
  get willValidate(): boolean;
  /** Returns whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean;
  /** As `checkValidity()`, and shows the person why it is invalid. */
  reportValidity(): boolean;
  /** Makes it invalid with this message, until it is given empty text. */
  setCustomValidity(message: string): void;

  /** By its own `disabled`, or by a fieldset. @internal */
  get isDisabled(): boolean;
  /** @internal */
  readonly formController: FormController;
  /** @internal */
  abstract readFormState(): FormState;
  /** @internal */
  abstract readLabelled(): Labelled;
  /** What `focus()` goes to. @internal */
  abstract get focusTarget(): HTMLElement | SVGElement | undefined;
  /** @internal */
  abstract get validationAnchor(): HTMLElement | undefined;
}

type BaseClass = abstract new () => LiveElement;

export type WithFormControl<Base extends BaseClass> = Omit<Base, 'prototype'> &
  Omit<typeof FormControl, 'prototype'> &
  (abstract new () => InstanceType<Base> & FormControl);

/**
 * Gives an element what a native input has in a form. It is a mixin because a control may be a host
 * or not. The subclass declares `disabled`, and handles reset and restore.
 */
export function withFormControl<Base extends BaseClass>(base: Base): WithFormControl<Base> {
  // The manifest finds the docs above by this class's name.
  abstract class FormControl extends (base as unknown as typeof LiveElement) {
    static formAssociated = true;

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, INACTIVE_DISABLED];
    }

    declare disabled?: Live<boolean>;

    readonly #disabledAttribute = new DisabledAttribute(this);
    readonly formController: FormController = new FormController(this, () =>
      this.#disabledAttribute.reflect(),
    );

    constructor() {
      super();
      new LabelController(this, () => this.readLabelled());
      // The browser is about to focus the anchor, which may not be drawn yet.
      this.addEventListener('invalid', () => this.#drawNow());
    }

    abstract readFormState(): FormState;
    abstract readLabelled(): Labelled;
    abstract get focusTarget(): HTMLElement | SVGElement | undefined;
    abstract get validationAnchor(): HTMLElement | undefined;

    get form(): HTMLFormElement | null {
      return this.formController.internals.form;
    }

    get labels(): NodeListOf<HTMLLabelElement> {
      return this.formController.internals.labels as NodeListOf<HTMLLabelElement>;
    }

    get validity(): ValidityState {
      return this.#internals.validity;
    }

    get validationMessage(): string {
      const { willValidate, validationMessage } = this.#internals;
      return willValidate ? validationMessage : '';
    }

    get willValidate(): boolean {
      return this.#internals.willValidate && !this.formController.isBarred;
    }

    get isDisabled(): boolean {
      return this.attributeStore.inputs<FormControl>().disabled || this.formController.isDisabled;
    }

    checkValidity(): boolean {
      return this.#internals.checkValidity();
    }

    reportValidity(): boolean {
      return this.#internals.reportValidity();
    }

    setCustomValidity(message: string): void {
      this.formController.customMessage = String(message);
    }

    override focus(options?: FocusOptions): void {
      this.#drawNow();
      const target = this.hasAttribute('tabindex') ? undefined : this.focusTarget;
      if (target) target.focus(options);
      else super.focus(options);
    }

    /** While a formula is false the attribute is absent, and removing it would go unheard. */
    override removeAttribute(name: string): void {
      super.removeAttribute(name);
      if (name === 'disabled' && !this.#disabledAttribute.isReflecting) this.disabled = null;
    }

    override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
      if (name !== 'disabled' && name !== INACTIVE_DISABLED)
        return super.attributeChangedCallback(name, old, text);
      if (this.#disabledAttribute.isReflecting) return;
      if (name === 'disabled' || text !== null)
        super.attributeChangedCallback('disabled', old, text);
      // Even if the value is the same as before, the attribute may now contradict it.
      this.formController.update();
    }

    override attributeWritten(declaration: Declaration): void {
      super.attributeWritten(declaration);
      if (this.form || /^(disabled|required)$/.test(declaration.property))
        this.formController.update();
    }

    formAssociatedCallback(form: HTMLFormElement | null): void {
      if (form) this.formController.update();
    }

    formDisabledCallback(): void {
      this.formController.updateDisabled();
    }

    get #internals(): ElementInternals {
      this.formController.update();
      return this.formController.internals;
    }

    #drawNow(): void {
      untracked(() => {
        this.formController.update();
        this.drawQueue.flush();
        this.formController.update();
      });
    }
  }
  return FormControl as unknown as WithFormControl<Base>;
}
