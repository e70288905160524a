import { html, type TemplateResult } from 'lit';
import { toText } from '../../../core/formula/values.js';
import { toRgba } from '../../base/controllers/color-resolver.js';
import { setAttributes } from '../../base/dom/elements.js';
import { endsOf, fitNumber, type InputType, type Limits, stepOf } from './limits.js';
import type { Choice, InputValue } from './options.js';

export type Control = HTMLInputElement | HTMLSelectElement;

/** The native control of a type. Its value is left to `showSetting`, since a person changes it too. */
export function renderControl(
  type: InputType,
  choices: readonly Choice[],
  onInput: (event: Event) => void,
): TemplateResult {
  if (type === 'select') {
    const options = choices.map(({ label }) => html`<option>${label}</option>`);
    return html`<select id="control" part="control" @input=${onInput} @change=${onInput}>
      ${options}
    </select>`;
  }
  const input = html`<input
    id="control"
    part="control"
    type=${type}
    @input=${onInput}
    @change=${onInput}
  />`;
  return type === 'range' ? html`${input}<span part="value" aria-hidden="true"></span>` : input;
}

/** A colour in the only form that a native colour control takes. */
function toHex(color: string): string {
  const channels = toRgba(color).slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Makes the native control show a value. */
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

/** What a person has set the native control to, or `undefined` if it is not a value yet. */
export function readValue(control: Control, limits: Limits): InputValue | undefined {
  if (control instanceof HTMLSelectElement) return limits.options[control.selectedIndex]?.value;
  if (limits.type === 'checkbox') return control.checked;
  if (limits.type === 'color') return control.value;
  return Number.isFinite(control.valueAsNumber)
    ? fitNumber(control.valueAsNumber, limits)
    : undefined;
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
