import { type CSSResultGroup, html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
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
import { plainNumber } from '../../base/attributes/formula-text.js';
import { keyword } from '../../base/attributes/keyword.js';
import { type LabelAttributes, labelAttributes, readLabel } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { identifier, text } from '../../base/attributes/text.js';
import { duration } from '../../base/attributes/timing.js';
import { withFormControl } from '../../base/controllers/form-control.js';
import type { FormState } from '../../base/controllers/form-controller.js';
import { submitImplicitly } from '../../base/controllers/implicit-submission.js';
import type { Labelled } from '../../base/controllers/label-controller.js';
import { setAttributes } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { LiveElement } from '../../base/element/live-element.js';
import { texStyles } from '../../base/tex/styles.js';
import { typeset } from '../../base/tex/typeset.js';
import type { Control, InputResult } from '../internal/control.js';
import { Checkbox } from '../internal/controls/checkbox.js';
import { CONTROLS, type InputType, TYPED_ATTRIBUTES } from '../internal/controls/index.js';
import { renderInnerForm } from '../internal/inner-form.js';
import {
  type Choice,
  type Choices,
  choicesType,
  type InputValue,
  optionTagAdvice,
} from '../internal/options.js';
import { checkPlainVisible } from '../internal/plain-visible.js';
import { inputStyles } from '../internal/styles.js';
import { PLAY_MODES, type PlayMode } from '../internal/sweep.js';

/** What it means depends on `type`, even whether it can be a formula, so the control reads it. */
const anyValue = attribute({
  kind: 'value',
  convert: (value) => value,
  readBack: plainNumber,
  keepsBlank: true,
});

const CHECKED = createDeclaration('checked', booleanType('checked'), { default: false });

/**
 * A labelled native control whose value every formula on the page can read by name.
 * @csspart label - The label.
 * @csspart control - The native input or select, or the group of radio buttons.
 * @csspart value - The number beside a slider.
 * @csspart play - The button that sweeps a slider.
 * @csspart option - A radio button with its label.
 * @csspart reading - The typeset formula beside a formula field.
 * @csspart message - The mistake or the advice beside a formula field.
 * @cssprop --shapley-math-font - The font of typeset maths.
 * @cssprop --shapley-accent - The colour of the slider, its play button, the tick and the chosen radio button.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 * @fires shapley-input - A person is changing the value, or the slider is playing. `detail` is `{name, value}`.
 * @fires shapley-change - A person has finished changing the value, or the slider has stopped. `detail` is `{name, value}`.
 */
@tag('shapley-input')
@labelAttributes
export class ShapleyInput extends withFormControl(LiveElement) {
  static override shadowRootOptions = { ...LiveElement.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [LiveElement.styles, texStyles, inputStyles];
  /** @internal */
  static override properties = { checked: CHECKED };

  /** The name by which formulas read the value, and under which a form submits it. */
  @identifier() name?: Live<string | undefined>;
  /** The text beside the control. */
  declare label?: Live<string | undefined>;
  /** The kind of control. */
  @keyword(Object.keys(CONTROLS), { default: 'range' }) type?: Live<InputType>;
  /** The value as written, or as a person left it. A form resets it to the attribute. */
  @anyValue value?: Live<InputValue | undefined>;
  /** The least number. 0 for a slider. */
  @number({ takesPercent: true }) min?: Live<number | undefined>;
  /** The greatest number. 100 for a slider. */
  @number({ takesPercent: true }) max?: Live<number | undefined>;
  /**
   * The distance between the numbers on offer. A slider without one has 100 to 999 steps. With
   * `1/3`, `pi/12`, `15deg` or `5%`, they read as 2/3, π/4, 45° or 20%.
   */
  @number({ above: 0, takesPercent: true }) step?: Live<number | undefined>;
  /**
   * What a select or a radio group offers: words with commas between, or a list of values or
   * `{value, label}`, which may be a formula after `=`.
   */
  @attribute(choicesType) options?: Live<readonly Choice[] | undefined, Choices>;
  /** The hint in an empty number, text or formula field. */
  @text() placeholder?: Live<string | undefined>;
  /** Gives a slider a button that sweeps it. It never starts by itself. */
  @boolean() play?: Live<boolean>;
  /** The time that a sweep takes from `min` to `max`: milliseconds, or with a unit, as in `8s`. */
  @duration({ default: 5000 }) playDuration?: Live<number>;
  /** What a sweep does at the end: stop, start over, or turn round. */
  @keyword(PLAY_MODES, { default: 'once' }) playMode?: Live<PlayMode>;
  /**
   * What a formula field's function takes, with spaces or commas between. `x` by default. With
   * `variables=""`, formulas read the number that is typed and not a function.
   */
  @text() variables?: Live<string | undefined>;
  /** The page's names that a formula field may read. It can read no others. */
  @text() uses?: Live<string | undefined>;
  /** Keeps people from changing it, and its form from submitting it. Formulas still read it. */
  @boolean() disabled?: Live<boolean>;
  /** Makes it invalid while a field is empty, a checkbox is not ticked or no option with a value is chosen. */
  @boolean() required?: Live<boolean>;

  protected override readonly isNamedOnPage = true;
  protected override readonly takesContent = false;

  readonly #controls = new Map<InputType, Control>();
  readonly #current = signal<Derived<InputResult> | undefined>(undefined);
  /** The `value` that a person gave it, for as long as it has that one. */
  readonly #entered = signal<InputValue | undefined>(undefined);

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#control.hearClick(event), true);
  }

  /** Whether a checkbox is ticked. A form resets it to the attribute. */
  get checked(): Live<boolean> {
    const control = this.#control;
    if (control instanceof Checkbox) return control.checkedDuringClick ?? this.#value === true;
    return this.attributeStore.written(CHECKED) as Live<boolean>;
  }

  set checked(checked: Live<boolean> | undefined) {
    this.attributeStore.write(CHECKED, checked);
    // Both say whether it is ticked, so the later write replaces the other.
    if (checked != null && this.hasUpdated && untracked(() => this.#control) instanceof Checkbox)
      this.value = null;
  }

  /** What formulas read: a value within the limits and of the control's type, or a formula field's function. */
  get result(): InputResult | undefined {
    return this.#current.value?.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.result;
  }

  /** @internal */
  get focusTarget(): HTMLElement | undefined {
    return this.#control.native;
  }

  /** @internal */
  get validationAnchor(): HTMLElement | undefined {
    return this.focusTarget;
  }

  /** For implicit submission, which counts a form's text fields. @internal */
  get isTextField(): boolean {
    return this.#control.isTextField;
  }

  /** @internal */
  get isEntered(): boolean {
    return this.#entered.value !== undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    checkPlainVisible(this);
    this.#current.value = new Derived(
      () => String(this.name),
      () => this.#control.compute(),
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
    if (property === 'type') for (const control of this.#controls.values()) control.retire();
    if (property === 'value') this.#valueWritten();
    if (property === 'type' || property === 'value') this.#keepSpelling();
    super.attributeWritten(declaration);
    // Outside a form too, since formulas in a form may read it.
    if (this.isConnected && !this.form) this.formController.update();
  }

  /** Sets `value` to what a person typed or chose, which is never taken for a formula. @internal */
  enter(value: InputValue | undefined): void {
    // In this order, since each write brings the form up to date.
    this.#entered.value = value;
    this.value = value;
    this.checked = null;
  }

  /** @internal */
  refresh(): void {
    this.formController.update();
    this.drawQueue.redraw();
    this.drawQueue.flush();
  }

  /** @internal */
  readFormState(): FormState {
    return { name: this.inputs.name, ...this.#control.formState(this.#value) };
  }

  /** @internal */
  readLabelled(): Labelled {
    const label = readLabel(this)?.text;
    return { element: this.#control.labelled, label, fallback: this.inputs.name };
  }

  /** @internal */
  formResetCallback(): void {
    const [value, checked] = [this.getAttribute('value'), this.getAttribute('checked')];
    const control = this.#control;
    control.reset();
    this.value = value && control.parse(value);
    this.checked = checked;
    this.#entered.value = undefined;
    // That clears `:user-invalid`.
    control.native?.form?.reset();
    this.refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.#control.restore(state);
  }

  protected override render(): TemplateResult {
    const { text, tex } = readLabel(this) ?? {};
    const label = guard([text, tex], () => (tex ? typeset(tex, this, { wrap: true }) : text));
    return html`
      <label for="control" part="label" ?hidden=${!text}>${label}</label>
      ${keyed(this.inputs.type, this.#control.render())} ${renderInnerForm(this.#onSubmit)}
    `;
  }

  protected override draw(): void {
    const control = this.#control;
    setAttributes(this, { 'data-layout': control.layout });
    control.draw(this.result);
    this.attributeStore.report('content', this.inputs.options ? undefined : optionTagAdvice(this));
    for (const [property, advice] of TYPED_ATTRIBUTES) {
      const isIdle = this.inputs[property] && !control.takes.includes(property);
      this.attributeStore.warn(property, isIdle ? advice : undefined);
    }
  }

  get #control(): Control {
    const { type } = this.inputs;
    let control = this.#controls.get(type);
    if (!control) this.#controls.set(type, (control = new CONTROLS[type](this)));
    return control;
  }

  /** `result`, and outside a page what it would be, since a form can be read there too. */
  get #value(): InputResult | undefined {
    return this.#current.value ? this.result : this.#control.compute();
  }

  #valueWritten(): void {
    if (this.value !== this.#entered.peek()) this.#entered.value = undefined;
    for (const control of this.#controls.values()) control.valueWritten();
    if (this.value != null && this.hasUpdated) this.checked = null;
  }

  /** The attribute reads back as a number, which would turn a text field's "007" into 7. */
  #keepSpelling(): void {
    const text = this.getAttribute('value');
    if (text && typeof this.value === 'number' && plainNumber(text) === this.value)
      this.value = untracked(() => this.#control).parse(text);
  }

  readonly #onSubmit = () => {
    if (this.form) submitImplicitly(this, this.form);
    else if (this.isTextField) this.reportValidity();
  };
}

export interface ShapleyInput extends LabelAttributes {}
