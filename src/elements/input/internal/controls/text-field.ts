import { html, nothing, type TemplateResult } from 'lit';
import { toText } from '../../../../core/formula/values.js';
import { Control, type ControlState, showText } from '../control.js';
import { missingError } from '../native-validity.js';

/** A value as a native field holds it: on one line. */
export const toFieldText = (value: unknown): string => toText(value ?? '').replace(/[\r\n]/g, '');

/** One line of free text, which is never a formula. */
export class TextField extends Control<string, HTMLInputElement> {
  override readonly isTextField = true;
  override readonly takes = ['placeholder'] as const;

  render(): TemplateResult {
    return html`<input
      id="control"
      part="control"
      form="form"
      type="text"
      placeholder=${this.settings.placeholder ?? nothing}
      inputmode=${this.host.inputMode || nothing}
      @input=${this.listener}
      @change=${this.listener}
    />`;
  }

  draw(result = ''): void {
    this.drawState();
    showText(this.native!, result);
  }

  override formState(result = ''): ControlState {
    const isMissing = this.settings.required && result === '' && !this.host.isDisabled;
    return { value: result, error: isMissing ? missingError('text') : undefined };
  }

  override parse(text: string): string {
    return text;
  }

  protected override wanted(): unknown {
    return this.settings.value;
  }

  protected resultFor(wanted: unknown): string {
    return toFieldText(wanted);
  }
}
