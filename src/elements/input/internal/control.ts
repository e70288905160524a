import { html, type TemplateResult } from 'lit';
import { toText } from '../../../core/formula/values.js';
import { toRgba } from '../../base/controllers/color-resolver.js';
import { setAttributes } from '../../base/dom/elements.js';
import { endsOf, fitNumber, type InputType, type Limits, stepOf } from './limits.js';
import { renderNumberField } from './number-field.js';
import type { Choice, InputValue } from './options.js';

export type Control = HTMLInputElement | HTMLSelectElement;

/** The native control of a type. Its value is left to `showValue`, since a person changes it too. */
export function renderControl(
  type: InputType,
  choices: readonly Choice[],
  onInput: (event: Event) => void,
  readLimits: () => Limits,
): TemplateResult {
  if (type === 'number') return renderNumberField(onInput, readLimits);
  if (type === 'select') {
    const options = choices.map(
      ({ value, label }) => html`<option value=${value}>${label}</option>`,
    );
    return html`<select
      id="control"
      part="control"
      form="form"
      @input=${onInput}
      @change=${onInput}
    >
      ${options}
    </select>`;
  }
  const input = html`<input
    id="control"
    part="control"
    form="form"
    type=${type}
    @input=${onInput}
    @change=${onInput}
  />`;
  return type === 'range' ? html`${input}<span part="value" aria-hidden="true"></span>` : input;
}

/**
 * A form for the native control, which cannot belong to the page's. Through it the browser decides
 * when Enter, or a phone's Go key, means to submit.
 */
export function renderInnerForm(onSubmit: () => void): TemplateResult {
  const submit = (event: Event) => {
    event.preventDefault();
    onSubmit();
  };
  return html`<form id="form" hidden novalidate @submit=${submit}>
    <button @click=${(event: Event) => event.stopPropagation()}></button>
  </form>`;
}

/** A colour in the only form that a native colour control takes. */
function toHex(color: string): string {
  const channels = toRgba(color).slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Makes the native control show a value. A number field has `showNumber`. */
export function showValue(control: Control, current: InputValue | undefined, limits: Limits): void {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = limits.options.findIndex(({ value }) => value === current);
  } else if (typeof current === 'boolean') {
    control.checked = current;
  } else if (typeof current === 'string') {
    control.value = toHex(current);
  } else if (current !== undefined) {
    setAttributes(control, { ...endsOf(limits), step: stepOf(limits) ?? 'any' });
    control.value = String(current);
  }
}

/** What a person has set the native control to. A number field has `parseNumber`. */
export function readValue(control: Control, limits: Limits): InputValue | undefined {
  if (control instanceof HTMLSelectElement) return limits.options[control.selectedIndex]?.value;
  if (limits.type === 'checkbox') return control.checked;
  if (limits.type === 'color') return control.value;
  return fitNumber(control.valueAsNumber, limits);
}

/** Has the native control tell a screen reader, and CSS, that it is required or invalid. */
export function showValidity(control: Control, { required }: Limits, message: string): void {
  control.required = required;
  control.setCustomValidity(message);
}

const decimalsOf = (value = 0) => toText(value).split('.')[1]?.length ?? 0;

/** Writes the number beside a slider. */
export function showReadout(readout: HTMLElement, current: number, limits: Limits): void {
  const { min = 0, max = 0 } = endsOf(limits);
  // Ends such as -pi have more decimals than anyone wants to read.
  const stepDecimals = decimalsOf(stepOf(limits));
  const decimals = Math.max(stepDecimals, Math.min(decimalsOf(min), stepDecimals + 2));
  readout.textContent = toText(Number(current.toFixed(Math.max(decimals, 2))));
  // Room for the longest number, so that the slider does not shift under the pointer.
  const lengths = [min, max].map((end) => end.toFixed(decimals).length);
  readout.style.minWidth = `${Math.max(...lengths)}ch`;
}
