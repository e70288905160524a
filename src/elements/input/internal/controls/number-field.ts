import { html, nothing, type TemplateResult } from 'lit';
import { signal, untracked } from '../../../../core/reactive/signals.js';
import { setAttributes } from '../../../base/dom/elements.js';
import { type ControlState, showText, unlessBlank } from '../control.js';
import { fitNumber, type Limits, stepNumber } from '../limits.js';
import { missingError } from '../native-validity.js';
import { type Draft, draftError, textFor } from '../number-draft.js';
import { parseInUnit } from '../parse-number.js';
import { NumericControl } from './numeric.js';

const DIRECTIONS: Partial<Record<string, 1 | -1>> = { ArrowUp: 1, ArrowDown: -1 };

/** A decimal keypad has no π or /, and that of iOS no minus sign. Only iOS knows this CSS property. */
function inputModeFor({ min = -Infinity, exact }: Limits): string {
  if (exact && !/[°%]/.test(exact.unit)) return 'text';
  return min < 0 && CSS.supports('-webkit-touch-callout', 'none') ? 'text' : 'decimal';
}

/** A text field that acts as a spinbutton. A native number field drops the "/" of 1/2, and reads 12. */
export class NumberField extends NumericControl {
  override readonly isTextField = true;
  override readonly takes = ['placeholder'] as const;
  protected readonly type = 'number';
  readonly #draft = signal<Draft | undefined>(undefined);

  override compute(): number | undefined {
    const [result, draft] = [super.compute(), this.#draft.value];
    if (!draft) return result;
    const typed = draft.number ?? draft.previous;
    return typed === undefined ? undefined : fitNumber(typed, this.limits);
  }

  render(): TemplateResult {
    const onPress = (direction: 1 | -1) => (event: MouseEvent) =>
      event.button === 0 && this.#step(direction);
    return html`<input
        id="control"
        part="control"
        form="form"
        type="text"
        role="spinbutton"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${this.settings.placeholder ?? nothing}
        @input=${this.listener}
        @change=${this.listener}
        @blur=${this.listener}
        @keydown=${this.#onKey}
      /><span class="stepper" aria-hidden="true"
        ><span @mousedown=${onPress(1)}></span><span @mousedown=${onPress(-1)}></span
      ></span>`;
  }

  draw(result: number | undefined): void {
    const [{ limits }, draft] = [this, this.#draft.value];
    const text = draft?.text ?? textFor(result, limits);
    this.drawState(draft && draftError(draft, limits)?.message);
    showText(this.native!, text);
    this.native!.classList.toggle('wide', limits.exact?.unit === 'π');
    setAttributes(this.native!, {
      inputmode: this.host.inputMode || inputModeFor(limits),
      'aria-valuenow': draft ? draft.number : result,
      'aria-valuetext': limits.exact && text,
      'aria-valuemin': limits.min,
      'aria-valuemax': limits.max,
    });
  }

  /** A draft comes before the number that formulas fall back on. */
  override formState(result: number | undefined): ControlState {
    const draft = this.#draft.value;
    const mistyped = draft && draftError(draft, this.limits);
    const given = draft && (mistyped || draft.number === undefined) ? draft.number : result;
    // As in HTML, a field that cannot be typed into misses nothing.
    const isMissing = given === undefined && this.settings.required && !this.host.isDisabled;
    const missing = isMissing ? missingError('number') : undefined;
    const error = mistyped
      ? { ...mistyped, flags: { ...missing?.flags, ...mistyped.flags } }
      : missing;
    return { value: String(given ?? ''), error };
  }

  override valueWritten(): void {
    // Frameworks hand back the `undefined` that text without a number has given them.
    const isHandedBack =
      untracked(() => this.written) === undefined && this.#draft.peek()?.number === undefined;
    if (!isHandedBack) this.reset();
  }

  override reset(): void {
    this.#draft.value = undefined;
  }

  protected override resultFor(wanted: unknown): number | undefined {
    const isEmpty =
      wanted === undefined
        ? this.settings.required || this.settings.placeholder
        : unlessBlank(wanted) === undefined;
    return isEmpty ? undefined : super.resultFor(wanted);
  }

  protected override onInput({ type }: Event): void {
    // An edit that ends on the text that it began with has no change event, only a blur.
    if (type === 'blur' && this.#draft.peek()?.previous === undefined) return;
    const [isFinal, former] = [type !== 'input', this.host.result as number | undefined];
    this.#takeText(isFinal, former);
    this.host.refresh();
    const draft = this.#draft.peek();
    const isUnfinished = !isFinal && draft && draft.number === undefined;
    if (!isUnfinished || this.host.result !== former) this.announce(type);
  }

  #takeText(isFinal: boolean, former: number | undefined): void {
    const [{ limits, host }, text] = [this, this.native!.value];
    const { number, problem } = parseInUnit(text, limits.exact?.unit);
    const keepsFormer = number === undefined && !isFinal && !this.settings.required;
    const draft = { text, number, problem, previous: keepsFormer ? former : undefined };
    host.enter(number === undefined ? (problem ? undefined : '') : fitNumber(number, limits));
    // Without a form to refuse a number beyond the limits, the field shows the one that is used.
    const isAccepted = number !== undefined && (!host.form || !draftError(draft, limits));
    this.#draft.value = isFinal && isAccepted ? undefined : draft;
  }

  /** Takes one step, with the events that a native number field fires. */
  #step(direction: 1 | -1): void {
    const [{ limits }, field] = [this, this.native!];
    const { number } = parseInUnit(field.value, limits.exact?.unit);
    const next = stepNumber(number, direction, limits);
    const least = (limits.step ?? 0) * 1e-9;
    if (field.disabled || (number !== undefined && (next - number) * direction <= least)) return;
    field.value = textFor(next, limits);
    field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }

  readonly #onKey = (event: KeyboardEvent) => {
    const direction = DIRECTIONS[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.isComposing;
    if (!direction || isModified || event.defaultPrevented) return;
    event.preventDefault();
    this.#step(direction);
  };
}
