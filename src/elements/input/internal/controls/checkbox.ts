import type { TemplateResult } from 'lit';
import { booleanType } from '../../../base/attributes/boolean.js';
import { Control, type ControlState, unlessBlank } from '../control.js';
import { missingError } from '../native-validity.js';

const { convert } = booleanType('on');

export class Checkbox extends Control<boolean, HTMLInputElement> {
  /** The latest click on the native control. */
  #click?: Event;

  /** Listeners of a click see the state that it leads to, as on a native checkbox. */
  get checkedDuringClick(): boolean | undefined {
    return this.#click?.eventPhase ? this.native!.checked : undefined;
  }

  override compute(): boolean | undefined {
    const result = super.compute();
    return this.host.attributeStore.isSet('checked') ? this.settings.checked : result;
  }

  render(): TemplateResult {
    return this.renderInput('checkbox');
  }

  draw(result: boolean | undefined): void {
    this.drawState();
    this.native!.checked = result === true;
  }

  override formState(result: boolean | undefined): ControlState {
    const error = this.settings.required && !result ? missingError('checkbox') : undefined;
    return { value: result ? 'on' : undefined, state: result?.toString(), error };
  }

  override hearClick(event: Event): void {
    if (event.composedPath()[0] === this.native) this.#click = event;
    this.forwardClick(event);
  }

  protected resultFor(wanted: unknown): boolean | undefined {
    return convert(unlessBlank(wanted) ?? false);
  }

  protected override read(): boolean {
    return this.native!.checked;
  }
}
