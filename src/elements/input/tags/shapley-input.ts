import { type CSSResultGroup, html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Derived } from '../../../core/reactive/derived.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import { attribute, type Declaration, type Live } from '../../base/attributes/declaration.js';
import { formulaAfterEquals, plainNumber } from '../../base/attributes/formula-text.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import { identifier, text } from '../../base/attributes/text.js';
import { FormController, type FormEntry } from '../../base/controllers/form-controller.js';
import { tag } from '../../base/element/define.js';
import { LiveElement } from '../../base/element/live-element.js';
import { ShapleyEvent } from '../../base/events/events.js';
import {
  type Control,
  readValue,
  renderControl,
  showReadout,
  showValue,
} from '../internal/control.js';
import { INPUT_TYPES, type InputType, type Limits, valueFor } from '../internal/limits.js';
import { type Choice, type Choices, choicesType, type InputValue } from '../internal/options.js';
import { inputStyles } from '../internal/styles.js';

/** What it means depends on `type`, so it is only checked once that is known. */
const anyValue = attribute({
  kind: 'value',
  formulaIn: formulaAfterEquals,
  convert: (value) => value,
  readBack: plainNumber,
});

/**
 * A labelled native control whose value every formula on the page can read by name.
 * @csspart label - The label.
 * @csspart control - The native input or select.
 * @csspart value - The number beside a slider.
 * @cssprop --shapley-accent - The colour of the slider and the tick.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 * @fires shapley-input - A person is changing the value. `detail` is `{name, value}`.
 * @fires shapley-change - A person has finished changing the value. `detail` is `{name, value}`.
 * @fires shapley-error - An attribute has a bad value. `detail` is `{attribute, value, message}`.
 */
@tag('shapley-input')
export class ShapleyInput extends LiveElement {
  static formAssociated = true;
  static override shadowRootOptions = { ...LiveElement.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [LiveElement.styles, inputStyles];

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
  /** Keeps people from changing it. Formulas still read it. */
  @boolean() disabled?: Live<boolean>;

  protected override readonly isNamedOnPage = true;

  readonly #form = new FormController(this, () => this.#formEntry);
  readonly #current = signal<Derived<InputValue> | undefined>(undefined);

  #isTyping = false;

  /** The value that formulas read: within the limits, on a step, and of the control's type. */
  get result(): InputValue | undefined {
    return this.#current.value?.value;
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#current.value = new Derived(
      () => String(this.name),
      () => this.#computeValue(),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#current.peek()?.dispose();
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    // A script may read the form in its very next line.
    if (this.drawQueue.flushes > 0) untracked(() => this.#form.submit());
  }

  /** @internal */
  formResetCallback(): void {
    const initial = this.getAttribute('value');
    this.value = initial && (plainNumber(initial) ?? initial);
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = plainNumber(state) ?? state;
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#form.updateDisabled();
  }

  protected override render(): TemplateResult {
    const { label, type, options = [] } = this.inputs;
    return html`
      <label for="control" part="label" ?hidden=${!label}>${label}</label>
      ${keyed(type, renderControl(type, options, this.#onInput))}
    `;
  }

  protected override draw(): void {
    const { label, name, disabled } = this.inputs;
    const { result } = this;
    const control = this.#control;
    const outerLabel = [...this.#form.internals.labels]
      .map(({ textContent }) => textContent)
      .join(' ');
    control.ariaLabel = label ? null : outerLabel.trim() || (name ?? null);
    control.disabled = disabled || this.#form.isDisabled;
    const limits = this.#limits;
    // Text on its way to a number, such as "1" before "15", is left to the typist.
    if (!this.#isTyping) showValue(control, result, limits);
    const readout = this.renderRoot.querySelector<HTMLElement>('[part=value]');
    if (readout && typeof result === 'number') showReadout(readout, result, limits);
  }

  get #control(): Control {
    return this.renderRoot.querySelector('#control')!;
  }

  get #limits(): Limits {
    const { type, min, max, step, options = [] } = this.inputs;
    const isBackwards = min !== undefined && max !== undefined && max < min;
    this.attributeStore.report(
      'max',
      isBackwards ? `It is below min. Give ${min} or more.` : undefined,
    );
    return { type, min, max: isBackwards ? undefined : max, step, options };
  }

  #computeValue(): InputValue | undefined {
    const limits = this.#limits;
    try {
      const current = valueFor(this.inputs.value, limits, this.formulaScope);
      this.attributeStore.report('value');
      return current;
    } catch (problem) {
      this.attributeStore.report('value', problem as Error);
      return valueFor(undefined, limits, this.formulaScope);
    }
  }

  get #formEntry(): FormEntry {
    const { result } = this;
    const state = result === undefined ? undefined : String(result);
    const value = result === true ? 'on' : result === false ? undefined : state;
    return { name: this.inputs.name, value, state };
  }

  readonly #onInput = (event: Event) => {
    const isFinal = event.type === 'change';
    const { type, name } = this.inputs;
    const current = readValue(this.#control, this.#limits);
    if (current !== undefined) this.value = current;
    else if (!isFinal) return;
    this.#isTyping = type === 'number' && !isFinal;
    const value = this.result;
    this.drawQueue.redraw();
    this.drawQueue.flush();
    this.#isTyping = false;
    this.dispatchEvent(
      new ShapleyEvent(isFinal ? 'shapley-change' : 'shapley-input', { name, value }),
    );
    // The browser's own input event leaves the shadow root; its change event does not.
    if (isFinal) this.dispatchEvent(new Event('change', { bubbles: true }));
  };
}
