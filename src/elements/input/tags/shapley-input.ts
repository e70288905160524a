import { type CSSResultGroup, html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Derived } from '../../../core/reactive/derived.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import { boolean, booleanType } from '../../base/attributes/boolean.js';
import {
  attribute,
  createDeclaration,
  type Declaration,
  type Live,
} from '../../base/attributes/declaration.js';
import { formulaAfterEquals, plainNumber } from '../../base/attributes/formula-text.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import { identifier, text } from '../../base/attributes/text.js';
import { withFormControl } from '../../base/controllers/form-control.js';
import type { FormState } from '../../base/controllers/form-controller.js';
import { submitImplicitly } from '../../base/controllers/implicit-submission.js';
import type { Labelled } from '../../base/controllers/label-controller.js';
import { tag } from '../../base/element/define.js';
import { LiveElement } from '../../base/element/live-element.js';
import { ShapleyEvent } from '../../base/events/events.js';
import {
  type Control,
  readValue,
  renderControl,
  renderInnerForm,
  showReadout,
  showValidity,
  showValue,
} from '../internal/control.js';
import { draftError, formStateOf } from '../internal/form-state.js';
import {
  clampAdvice,
  numberIn,
  fitNumber,
  INPUT_TYPES,
  type InputType,
  type Limits,
  valueFor,
} from '../internal/limits.js';
import { type Draft, showNumber } from '../internal/number-field.js';
import { type Choice, type Choices, choicesType, type InputValue } from '../internal/options.js';
import { parseNumber } from '../internal/parse-number.js';
import { inputStyles } from '../internal/styles.js';

/** What it means depends on `type`, so it is only checked once that is known. */
const anyValue = attribute({
  kind: 'value',
  formulaIn: formulaAfterEquals,
  convert: (value) => value,
  readBack: plainNumber,
  keepsBlank: true,
});

const CHECKED = createDeclaration('checked', booleanType('checked'), { default: false });

/**
 * A labelled native control whose value every formula on the page can read by name.
 * @csspart label - The label.
 * @csspart control - The native input or select.
 * @csspart value - The number beside a slider.
 * @cssprop --shapley-accent - The colour of the slider and the tick.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 * @fires shapley-input - A person is changing the value. `detail` is `{name, value}`.
 * @fires shapley-change - A person has finished changing the value. `detail` is `{name, value}`.
 
 */
@tag('shapley-input')
export class ShapleyInput extends withFormControl(LiveElement) {
  static override shadowRootOptions = { ...LiveElement.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [LiveElement.styles, inputStyles];
  /** @internal */
  static override properties = { checked: CHECKED };

  /** The name by which formulas read the value, and under which a form submits it. */
  @identifier() name?: Live<string | undefined>;
  /** The text beside the control. */
  @text() label?: Live<string | undefined>;
  /** The kind of control. */
  @keyword(INPUT_TYPES, { default: 'range' }) type?: Live<InputType>;
  /** The value as written, or as a person left it. A form resets it to the attribute. */
  @anyValue value?: Live<InputValue | undefined>;
  /** The least number. 0 for a slider. */
  @number() min?: Live<number | undefined>;
  /** The greatest number. 100 for a slider. */
  @number() max?: Live<number | undefined>;
  /** The distance between the numbers on offer. A slider without one has 100 to 999 steps. */
  @number({ above: 0 }) step?: Live<number | undefined>;
  /** What a select offers: words with commas between, or a list of values or `{value, label}`. */
  @attribute(choicesType) options?: Live<readonly Choice[] | undefined, Choices>;
  /** Keeps people from changing it, and its form from submitting it. Formulas still read it. */
  @boolean() disabled?: Live<boolean>;
  /** Makes it invalid while a number is empty, a checkbox is not ticked or a select's value is empty. */
  @boolean() required?: Live<boolean>;

  protected override readonly isNamedOnPage = true;
  protected override readonly takesContent = false;

  readonly #current = signal<Derived<InputValue> | undefined>(undefined);
  readonly #draft = signal<Draft | undefined>(undefined);
  /** The latest click on the native control. */
  #click?: Event;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** Whether a checkbox is ticked. A form resets it to the attribute. */
  get checked(): Live<boolean> {
    if (this.inputs.type !== 'checkbox')
      return this.attributeStore.written(CHECKED) as Live<boolean>;
    // Listeners of a click see the state that it leads to, as on a native checkbox.
    return this.#click?.eventPhase ? this.#input.checked : this.#value === true;
  }

  set checked(checked: Live<boolean> | undefined) {
    this.attributeStore.write(CHECKED, checked);
    // Both say whether it is ticked, so the later write replaces the other.
    if (checked != null && this.hasUpdated && untracked(() => this.inputs.type) === 'checkbox')
      this.value = null;
  }

  /** The value that formulas read: within the limits, on a step, and of the control's type. */
  get result(): InputValue | undefined {
    return this.#current.value?.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.result;
  }

  /** @internal */
  get focusTarget(): Control | undefined {
    return this.renderRoot?.querySelector<Control>('#control') ?? undefined;
  }

  /** @internal */
  get validationAnchor(): Control | undefined {
    return this.focusTarget;
  }

  /** For implicit submission, which counts a form's text fields. @internal */
  get isTextField(): boolean {
    return this.inputs.type === 'number';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#current.value = new Derived(
      () => String(this.name),
      () => this.#computeValue(),
    );
    this.formController.update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#current.peek()?.dispose();
    this.#current.value = undefined;
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    const { property } = declaration;
    const isSet = this.value != null;
    // Frameworks hand back the `undefined` that text without a number has given them.
    const isHandedBack = !isSet && this.#draft.peek()?.number === undefined;
    if (property === 'type' || (property === 'value' && !isHandedBack))
      this.#draft.value = undefined;
    if (property === 'value' && isSet && this.hasUpdated) this.checked = null;
    super.attributeWritten(declaration);
    // Outside a form too, since formulas in a form may read it.
    if (this.isConnected && !this.form) this.formController.update();
  }

  /** @internal */
  readFormState(): FormState {
    const state = formStateOf(this.#value, this.#draft.value, this.#limits, this.isDisabled);
    return { name: this.inputs.name, ...state };
  }

  /** @internal */
  readLabelled(): Labelled {
    const { label, name } = this.inputs;
    return { element: this.focusTarget!, label, fallback: name };
  }

  /** @internal */
  formResetCallback(): void {
    const [value, checked] = [this.getAttribute('value'), this.getAttribute('checked')];
    this.#draft.value = undefined;
    this.value = value && (plainNumber(value) ?? value);
    this.checked = checked;
    // That clears `:user-invalid`.
    this.focusTarget?.form?.reset();
    this.#refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = plainNumber(state) ?? state;
  }

  protected override render(): TemplateResult {
    const { label, type, options = [] } = this.inputs;
    return html`
      <label for="control" part="label" ?hidden=${!label}>${label}</label>
      ${keyed(
        type,
        renderControl(type, options, this.#onInput, () => this.#limits),
      )}
      ${renderInnerForm(this.#onSubmit)}
    `;
  }

  protected override draw(): void {
    const [control, limits, result] = [this.focusTarget!, this.#limits, this.result];
    control.disabled = this.isDisabled;
    const draft = this.#draft.value;
    const message =
      this.formController.customMessage || (draft && draftError(draft, limits)?.message);
    showValidity(control, limits, message ?? '');
    if (limits.type === 'number') {
      const shown = draft ?? { text: String(result ?? ''), number: result as number };
      showNumber(this.#input, shown, limits, this.inputMode);
    } else showValue(control, result, limits);
    const readout = this.renderRoot.querySelector<HTMLElement>('[part=value]');
    if (readout && typeof result === 'number') showReadout(readout, result, limits);
  }

  get #input(): HTMLInputElement {
    return this.focusTarget as HTMLInputElement;
  }

  /** `result`, and outside a page what it would be, since a form can be read there too. */
  get #value(): InputValue | undefined {
    return this.#current.value ? this.result : this.#computeValue();
  }

  get #limits(): Limits {
    const { type, min, max, step, options = [], required } = this.inputs;
    const isBackwards = min !== undefined && max !== undefined && max < min;
    this.attributeStore.report(
      'max',
      isBackwards ? `It is below min. Give ${min} or more.` : undefined,
    );
    return { type, min, max: isBackwards ? undefined : max, step, options, required };
  }

  #computeValue(): InputValue | undefined {
    const [limits, draft] = [this.#limits, this.#draft.value];
    const isChecked = limits.type === 'checkbox' && this.attributeStore.isSet('checked');
    const checked = isChecked ? this.inputs.checked : undefined;
    try {
      const current = valueFor(this.inputs.value, limits, this.formulaScope);
      const advice =
        limits.type === 'range' &&
        clampAdvice(numberIn(this.inputs.value, this.formulaScope), limits);
      this.attributeStore.report('value');
      this.attributeStore.warn('value', advice || undefined);
      if (!draft || limits.type !== 'number') return checked ?? current;
      const typed = draft.number ?? draft.previous;
      return typed === undefined ? undefined : fitNumber(typed, limits);
    } catch (problem) {
      this.attributeStore.warn('value');
      this.attributeStore.report('value', problem as Error);
      return valueFor(checked, limits, this.formulaScope);
    }
  }

  /** Brings the form and the native control up to date at once. */
  #refresh(): void {
    this.formController.update();
    this.drawQueue.redraw();
    this.drawQueue.flush();
  }

  /** Takes the text of a number field. */
  #takeText(isFinal: boolean): void {
    const [limits, text, former] = [this.#limits, this.#input.value, this.result];
    const { number, problem } = parseNumber(text);
    const keepsFormer = number === undefined && !isFinal && !limits.required;
    const previous = keepsFormer ? (former as number | undefined) : undefined;
    const draft = { text, number, problem, previous };
    this.value = number === undefined ? (problem ? null : '') : fitNumber(number, limits);
    // Without a form to refuse a number beyond the limits, the field shows the one that is used.
    const isAccepted = number !== undefined && (!this.form || !draftError(draft, limits));
    this.#draft.value = isFinal && isAccepted ? undefined : draft;
  }

  readonly #onInput = (event: Event) => {
    // An edit that ends on the text that it began with has no change event, only a blur.
    if (event.type === 'blur' && this.#draft.peek()?.previous === undefined) return;
    const isFinal = event.type !== 'input';
    const { type, name } = this.inputs;
    const former = this.result;
    if (type === 'number') this.#takeText(isFinal);
    else {
      const current = readValue(this.focusTarget!, this.#limits);
      this.checked = null;
      this.value = current;
    }
    this.#refresh();
    const value = this.result;
    const draft = this.#draft.peek();
    if (!isFinal && draft && draft.number === undefined && value === former) return;
    this.dispatchEvent(
      new ShapleyEvent(isFinal ? 'shapley-change' : 'shapley-input', { name, value }),
    );
    // The browser's own input event leaves the shadow root; its change event does not.
    if (event.type === 'change') this.dispatchEvent(new Event('change', { bubbles: true }));
  };

  readonly #onSubmit = () => {
    if (this.form) submitImplicitly(this, this.form);
    else if (this.isTextField) this.reportValidity();
  };

  /** A `<label>` and `click()` click the host. The native control's click takes the place of that. */
  readonly #onClick = (event: Event) => {
    const [target] = event.composedPath();
    if (target === this.focusTarget) this.#click = event;
    if (target !== this || !/checkbox|color/.test(this.inputs.type) || !this.hasUpdated) return;
    event.stopImmediatePropagation();
    this.drawQueue.flush();
    this.#input.click();
  };
}
