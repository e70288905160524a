import { toText } from '../../../../core/formula/values.js';
import { suggest } from '../../../../core/spelling.js';
import { describe } from '../../../../core/text.js';
import { Control, type NativeControl } from '../control.js';
import type { Choice, InputValue } from '../options.js';

/** What a select and a radio group share: a value that is one of `options`. */
export abstract class ChoiceControl<Native extends NativeControl> extends Control<
  InputValue,
  Native
> {
  /** The latest `value` of the page that was an option. That a changed list lacks it is no mistake. */
  #found?: string;

  protected get options(): readonly Choice[] {
    return this.settings.options ?? [];
  }

  /** The value while nothing is chosen. */
  protected abstract get fallback(): InputValue | undefined;

  protected indexOf(result: InputValue | undefined): number {
    return this.options.findIndex(({ value }) => value === result);
  }

  /** Among the options `<, =, >`, a value of `=` starts no formula. */
  protected override wanted(): unknown {
    const { written } = this;
    return this.options.some(({ value }) => value === written) ? written : super.wanted();
  }

  protected resultFor(wanted: unknown): InputValue | undefined {
    const { options, host } = this;
    if (wanted === undefined || options.length === 0) return this.fallback;
    const text = toText(wanted).trim() && toText(wanted);
    const choice =
      options.find(({ value }) => value === wanted) ??
      options.find(({ value }) => toText(value) === text) ??
      options.find(({ label }) => text && label === text);
    if (choice && !host.isEntered) this.#found = text;
    if (choice) return choice.value;
    if (!text || host.isEntered || text === this.#found) return this.fallback;
    const values = options.map(({ value }) => toText(value));
    throw new RangeError(`${describe(text)} is not among the options. ${suggest(text, values)}`);
  }
}
