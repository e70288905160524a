import { definitionOf } from '../../../core/formula/definition.js';
import { printFormula } from '../../../core/formula/print.js';
import { toText } from '../../../core/formula/values.js';
import { suggest } from '../../../core/spelling.js';
import { describe } from '../../../core/text.js';
import { toInputNumber } from './limits.js';
import { ShapleyEvent } from '../../base/events/events.js';
import type { Edit, Settable } from '../../base/tree/settable.js';
import type { InputHost, Settings } from './input-host.js';
import type { InputValue } from './options.js';

/** A `<shapley-input>`, as far as a button uses it. */
export interface Input extends InputHost {
  value?: unknown;
  checked?: unknown;
}

/** An input as a button sets it. */
export class SettableInput implements Settable {
  constructor(private readonly input: Input) {}

  get valueAtRest(): unknown {
    return this.input.result;
  }

  get variables(): string[] | undefined {
    const { type, variables = 'x' } = this.#settings;
    return type === 'formula' ? String(variables).split(/[\s,]+/) : undefined;
  }

  refusal(part?: string): string | undefined {
    return part && `An input has no "${part}" to set. Write its name alone.`;
  }

  edit(): Edit {
    const { input } = this;
    const { value, isEntered } = input;
    const checked = input.attributeStore.stateOf('checked')?.written;
    const before = this.#eventValue;
    return {
      set: (wanted) => this.#write(this.#convert(wanted)),
      rollBack() {
        if (isEntered) input.enter(value as InputValue);
        else input.value = value;
        if (checked !== undefined) input.checked = checked;
      },
      commit: () => this.#eventValue !== before && this.#announce(),
    };
  }

  get #settings(): Settings & { type: string } {
    return this.input.attributeStore.inputs() as Settings & { type: string };
  }

  get #eventValue(): unknown {
    return this.#settings.type === 'formula' ? this.input.value : this.input.result;
  }

  /** Refuses here what the input would refuse only when it is next drawn. */
  #convert(wanted: unknown): InputValue {
    const { type, options = [] } = this.#settings;
    if (type === 'range' || type === 'number')
      return type === 'number' && wanted === '' ? '' : (toInputNumber(wanted) ?? '');
    if (type === 'checkbox') return Boolean(wanted) && wanted !== 'false';
    const definition = type === 'formula' && definitionOf(wanted);
    if (definition) return printFormula(definition.parsed().tree);
    const text = toText(wanted);
    if (type === 'color' && !CSS.supports('color', text))
      throw new TypeError(`${describe(text)} is not a colour. Give one like 'teal' or '#08f'.`);
    if (type === 'hidden' && typeof wanted !== 'object') return wanted as InputValue;
    if ((type !== 'select' && type !== 'radio') || text === '') return text;
    const values = options.map(({ value }) => toText(value));
    const choice = options[values.indexOf(text)] ?? options.find(({ label }) => label === text);
    if (choice) return choice.value;
    throw new RangeError(`${describe(text)} is not among the options. ${suggest(text, values)}`);
  }

  #write(value: InputValue): void {
    const { input } = this;
    // Text that a pupil typed must not become a formula by being copied.
    if (typeof value === 'string' && /^\s*=/.test(value)) input.enter(value);
    else input.value = value;
    // Beyond its limits, it holds the number that it shows.
    if (typeof value === 'number' && typeof input.result === 'number') input.value = input.result;
  }

  #announce(): void {
    const { input } = this;
    const detail = { name: this.#settings.name, value: this.#eventValue };
    input.dispatchEvent(new ShapleyEvent('shapley-input', detail));
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    input.dispatchEvent(new ShapleyEvent('shapley-change', detail));
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
