import { html, type TemplateResult } from 'lit';
import { toText } from '../../../../core/formula/values.js';
import { setAttributes } from '../../../base/dom/elements.js';
import type { ControlState } from '../control.js';
import { missingError } from '../native-validity.js';
import type { InputValue } from '../options.js';
import { ChoiceControl } from './choice.js';

const NO_OPTIONS =
  'One tag is the whole group of radio buttons. List them, as in options="yes, no".';

/** Native radio buttons, which bring the arrow keys and the single tab stop. */
export class RadioGroup extends ChoiceControl<HTMLInputElement> {
  override readonly layout = 'wrap';

  /** The chosen button, else the first. */
  override get native(): HTMLInputElement | undefined {
    const buttons = this.#buttons;
    return buttons.find(({ checked }) => checked) ?? buttons[0];
  }

  override get labelled(): Element {
    return this.host.renderRoot.querySelector('#control')!;
  }

  render(): TemplateResult {
    const buttons = this.options.map(
      ({ label }) =>
        html`<label part="option"><input type="radio" name="choice" form="form" />${label}</label>`,
    );
    return html`<div
      id="control"
      part="control"
      role="radiogroup"
      @input=${this.listener}
      @change=${this.listener}
    >
      ${buttons}
    </div>`;
  }

  draw(result: InputValue | undefined): void {
    const chosen = this.indexOf(result);
    this.#buttons.forEach((button, index) => {
      this.drawState('', button);
      button.checked = index === chosen;
    });
    setAttributes(this.labelled, { 'aria-required': String(this.settings.required) });
    const { attributeStore } = this.host;
    attributeStore.warn('options', attributeStore.isSet('options') ? undefined : NO_OPTIONS);
  }

  override retire(): void {
    this.host.attributeStore.warn('options');
  }

  override formState(result: InputValue | undefined): ControlState {
    const isMissing = this.settings.required && result === undefined && this.options.length > 0;
    return {
      value: result === undefined ? undefined : toText(result),
      error: isMissing ? missingError('radio') : undefined,
    };
  }

  override hearClick(event: Event): void {
    const [target] = event.composedPath() as Element[];
    // The click of a button's label is followed by that of the button, and the page needs only one.
    if (target.part.contains('option')) event.stopPropagation();
    // The browser has given the focus to the first button, and the arrow keys start from the chosen.
    else if (target.localName !== 'input' && this.host.matches(':focus')) this.native?.focus();
  }

  protected get fallback(): undefined {
    return undefined;
  }

  protected override read(): InputValue | undefined {
    return this.options[this.#buttons.findIndex(({ checked }) => checked)]?.value;
  }

  get #buttons(): HTMLInputElement[] {
    return [...(this.host.renderRoot?.querySelectorAll<HTMLInputElement>('[type=radio]') ?? [])];
  }
}
