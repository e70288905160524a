import { html, type TemplateResult } from 'lit';
import { toText } from '../../../../core/formula/values.js';
import { describe } from '../../../../core/text.js';
import { plainNumber } from '../../../base/attributes/formula-text.js';
import { Control, type ControlState } from '../control.js';
import type { InputValue } from '../options.js';

/** A value with no control, for buttons and scripts to set. */
export class HiddenValue extends Control<InputValue> {
  override readonly layout = 'none';

  override get labelled(): Element {
    return this.host.renderRoot.querySelector('span')!;
  }

  render(): TemplateResult {
    return html`<span hidden></span>`;
  }

  draw(): void {}

  /** It submits "007" as it is spelled. */
  override formState(result: InputValue | undefined): ControlState {
    const value = this.written;
    const isSpelled = typeof value === 'string' && plainNumber(value) !== undefined;
    return { value: isSpelled ? value : String(result ?? ''), isBarred: true };
  }

  override parse(text: string): InputValue {
    const number = plainNumber(text);
    return number?.toString() === text ? number : text;
  }

  /** A formula gives its value again by itself, and must not be replaced by it. */
  override restore(state: string): void {
    const value = this.written;
    const isFormula = typeof value === 'string' && value.trimStart().startsWith('=');
    if (!isFormula && typeof value !== 'function') super.restore(state);
  }

  protected resultFor(wanted: unknown): InputValue | undefined {
    if (wanted === undefined || typeof wanted === 'boolean') return wanted;
    if (Object(wanted) === wanted && !(wanted instanceof Date))
      throw new TypeError(`It comes to ${describe(wanted)}. Give a number, text, true or false.`);
    const text = toText(wanted);
    if (typeof wanted === 'number') return wanted;
    return /^(true|false)$/.test(text) ? text === 'true' : (plainNumber(text) ?? text);
  }
}
