import { html, type TemplateResult } from 'lit';
import { setAttributes } from '../../base/dom/elements.js';
import { type Limits, stepNumber } from './limits.js';
import { type ParsedNumber, parseNumber } from './parse-number.js';

/** What a person has typed into a number field. It stays for as long as it differs from the value. */
export interface Draft extends ParsedNumber {
  readonly text: string;
  /** What formulas go on reading while the text is on its way to a number, as "-" is. */
  readonly previous?: number;
}

const DIRECTIONS: Partial<Record<string, 1 | -1>> = { ArrowUp: 1, ArrowDown: -1 };

/** Takes one step, with the events that a native number field fires. */
function step(field: HTMLInputElement, direction: 1 | -1, limits: Limits): void {
  const { number } = parseNumber(field.value);
  const next = stepNumber(number, direction, limits);
  if (field.disabled || (number !== undefined && (next - number) * direction <= 0)) return;
  field.value = String(next);
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** A text field that acts as a spinbutton. A native number field drops the "/" of 1/2, and reads 12. */
export function renderNumberField(
  onInput: (event: Event) => void,
  readLimits: () => Limits,
): TemplateResult {
  function onKey(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.isComposing;
    if (!direction || isModified || event.defaultPrevented) return;
    event.preventDefault();
    step(event.target as HTMLInputElement, direction, readLimits());
  }
  const onPress = (direction: 1 | -1) => (event: MouseEvent) => {
    const field = (event.target as Element).parentElement!.previousElementSibling;
    if (event.button === 0) step(field as HTMLInputElement, direction, readLimits());
  };
  return html`<input
      id="control"
      part="control"
      form="form"
      type="text"
      role="spinbutton"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      @input=${onInput}
      @change=${onInput}
      @blur=${onInput}
      @keydown=${onKey}
    /><span class="stepper" aria-hidden="true"
      ><span @mousedown=${onPress(1)}></span><span @mousedown=${onPress(-1)}></span
    ></span>`;
}

/** The decimal keypad of iOS has no minus sign. Only iOS knows this CSS property. */
function inputModeFor({ min = -Infinity }: Limits): string {
  return min < 0 && CSS.supports('-webkit-touch-callout', 'none') ? 'text' : 'decimal';
}

/** Makes a number field show what was typed, else its value. `inputMode` is the page's choice. */
export function showNumber(
  field: HTMLInputElement,
  { text, number }: Draft,
  limits: Limits,
  inputMode: string,
): void {
  // Setting even the same text would end the composition of an input method.
  if (field.value !== text) field.value = text;
  setAttributes(field, {
    inputmode: inputMode || inputModeFor(limits),
    'aria-valuenow': number,
    'aria-valuemin': limits.min,
    'aria-valuemax': limits.max,
  });
}
