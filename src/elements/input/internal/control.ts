import { html, type TemplateResult } from 'lit';
import type { FormulaFunction } from '../../../core/formula/built-ins.js';
import { formulaAfterEquals, plainNumber } from '../../base/attributes/formula-text.js';
import type { FormState } from '../../base/controllers/form-controller.js';
import { ShapleyEvent } from '../../base/events/events.js';
import type { InputHost, Settings } from './input-host.js';
import type { InputValue } from './options.js';

/** What formulas read for an input's name. */
export type InputResult = InputValue | FormulaFunction;

/** What a form is told of a control. Its name is the element's. */
export type ControlState = Omit<FormState, 'name'>;

export type NativeControl = HTMLInputElement | HTMLSelectElement;

/** One `type` of input: the value that it has, and the native control that shows and changes it. */
export abstract class Control<
  Result extends InputResult = InputResult,
  Native extends NativeControl = NativeControl,
> {
  /** Whether it counts as a text field in implicit submission. */
  readonly isTextField: boolean = false;
  /** How the element is laid out, unless as one row. */
  readonly layout?: 'wrap' | 'none';
  /** Those of `TYPED_ATTRIBUTES` that it has a use for. */
  readonly takes: readonly (keyof Settings)[] = [];

  constructor(protected readonly host: InputHost) {}

  /** The native control that takes the focus. */
  get native(): Native | undefined {
    return this.host.renderRoot?.querySelector<Native>('#control') ?? undefined;
  }

  /** What the label names. */
  get labelled(): Element {
    return this.native!;
  }

  /** The value that formulas read. It reports a `value` that makes no sense, and then has the default. */
  compute(): Result | undefined {
    const { attributeStore } = this.host;
    try {
      const wanted = this.wanted();
      const result = this.resultFor(wanted);
      attributeStore.report('value');
      attributeStore.warn('value', this.adviceOn(wanted));
      return result;
    } catch (problem) {
      attributeStore.warn('value');
      attributeStore.report('value', problem as Error);
      return this.resultFor(undefined);
    }
  }

  /** The native control. Its value is left to `draw`, since a person changes it too. */
  abstract render(): TemplateResult;

  /** Makes the native control show the value. */
  abstract draw(result: Result | undefined): void;

  formState(result: Result | undefined): ControlState {
    return { value: result?.toString() };
  }

  /** The `value` that text stands for, as that of an attribute or of a restored page. */
  parse(text: string): InputValue {
    return plainNumber(text) ?? text;
  }

  /** Takes the state that the browser kept for a page that comes back. */
  restore(state: string): void {
    this.host.enter(this.parse(state));
  }

  /** Hears that `value` has been written. */
  valueWritten(): void {}

  /** Drops what a person has done that `value` does not hold. */
  reset(): void {}

  /** Hears that `type` has changed, and takes back what it has reported. */
  retire(): void {
    this.reset();
  }

  /** Hears a click on the element, before the page does. */
  hearClick(_event: Event): void {}

  protected get settings(): Settings {
    return this.host.attributeStore.inputs() as Settings;
  }

  /** `value` as it was written. */
  protected get written(): unknown {
    return this.host.attributeStore.stateOf('value')?.written;
  }

  /** What `value` asks for. Only what the page writes can be a formula, and not a chosen `=`. */
  protected wanted(): unknown {
    const { value } = this.settings;
    const { attributeStore, formulaScope, isEntered } = this.host;
    if (typeof value !== 'string' || isEntered || attributeStore.isLive('value')) return value;
    const formula = formulaAfterEquals(value);
    return formula ? (formula.evaluate(formulaScope) ?? undefined) : value;
  }

  /** The value that it has when `wanted` is asked of it. Throws if that makes no sense. */
  protected abstract resultFor(wanted: unknown): Result | undefined;

  /** What is probably a mistake in asking for that. */
  protected adviceOn(_wanted: unknown): string | undefined {
    return undefined;
  }

  /** What a person has set the native control to. */
  protected read(): InputValue | undefined {
    return this.native!.value;
  }

  /** The `value` in an event's `detail`, which can be written back to the property. */
  protected get eventValue(): unknown {
    return this.host.result;
  }

  /** Hears the native control's `input` and `change`. */
  protected onInput(event: Event): void {
    this.host.enter(this.read());
    this.host.refresh();
    this.announce(event.type);
  }

  protected readonly listener = (event: Event): void => this.onInput(event);

  /** Fires the element's events for one of the native control. */
  protected announce(type: string): void {
    const { host } = this;
    const detail = { name: this.settings.name, value: this.eventValue };
    host.dispatchEvent(
      new ShapleyEvent(type === 'input' ? 'shapley-input' : 'shapley-change', detail),
    );
    // The browser's own input event leaves the shadow root; its change event does not.
    if (type === 'change') host.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected renderInput(type: string): TemplateResult {
    return html`<input
      id="control"
      part="control"
      form="form"
      type=${type}
      @input=${this.listener}
      @change=${this.listener}
    />`;
  }

  /** Has a native control tell a screen reader, and CSS, that it is disabled, required or invalid. */
  protected drawState(problem = '', native: NativeControl = this.native!): void {
    native.disabled = this.host.isDisabled;
    native.required = this.settings.required;
    native.setCustomValidity(this.host.formController.customMessage || problem);
  }

  /** A `<label>` and `click()` click the element. The native control's click takes the place of that. */
  protected forwardClick(event: Event): void {
    if (event.composedPath()[0] !== this.host || !this.host.hasUpdated) return;
    event.stopImmediatePropagation();
    this.host.drawQueue.flush();
    this.native!.click();
  }
}

/** Blank text stands for no value, in a control that cannot hold it. */
export const unlessBlank = (wanted: unknown): unknown =>
  typeof wanted === 'string' && !wanted.trim() ? undefined : wanted;

/** Setting even the same text would end the composition of an input method. */
export function showText(field: HTMLInputElement, text: string): void {
  if (field.value !== text) field.value = text;
}
