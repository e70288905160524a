import { html, type TemplateResult } from 'lit';
import type { ControlState } from '../control.js';
import { missingError } from '../native-validity.js';
import type { InputValue } from '../options.js';
import { ChoiceControl } from './choice.js';

export class Select extends ChoiceControl<HTMLSelectElement> {
  render(): TemplateResult {
    return html`<select
      id="control"
      part="control"
      form="form"
      @input=${this.listener}
      @change=${this.listener}
    >
      ${this.options.map(({ value, label }) => html`<option value=${value}>${label}</option>`)}
    </select>`;
  }

  draw(result: InputValue | undefined): void {
    this.drawState();
    this.native!.selectedIndex = this.indexOf(result);
  }

  override formState(result: InputValue | undefined): ControlState {
    const isMissing = this.settings.required && (result ?? '') === '';
    return { value: result?.toString(), error: isMissing ? missingError('select') : undefined };
  }

  protected get fallback(): InputValue | undefined {
    return this.options[0]?.value;
  }

  protected override read(): InputValue | undefined {
    return this.options[this.native!.selectedIndex]?.value;
  }
}
