import { untracked } from '../../../core/reactive/signals.js';
import type { Live } from '../attributes/declaration.js';
import type { LiveElement } from '../element/live-element.js';

/** Holds a `disabled` formula while it is false, so that a clone or saved markup still has it. */
export const INACTIVE_DISABLED = 'data-shapley-disabled';

interface Host extends LiveElement {
  disabled?: Live<boolean>;
}

/**
 * Keeps the `disabled` attribute present exactly while its value is true. The browser goes by its
 * presence alone, so it would take "false" or any formula for on, and a property for off.
 */
export class DisabledAttribute {
  /** True while the attributes change from here. Such a change is no write by the page. */
  isReflecting = false;

  constructor(private readonly host: Host) {}

  /** A reaction that calls this follows the value. */
  reflect(): void {
    const { host } = this;
    const state = host.attributeStore.stateOf('disabled');
    // Outside a page, a formula has no names to read.
    if (!state || (state.evaluate && !host.isConnected)) return;
    const { disabled } = host.attributeStore.inputs<Host>();
    const { written } = state;
    const formula = typeof written === 'string' && /^\s*=/.test(written) ? written : undefined;
    const text = host.getAttribute('disabled') ?? '';
    const whileOn = formula ?? (/^(disabled|true|1)$/i.test(text) ? text : '');
    const wasReflecting = this.isReflecting;
    this.isReflecting = true;
    untracked(() => {
      this.#set('disabled', disabled ? whileOn : undefined);
      this.#set(INACTIVE_DISABLED, disabled ? undefined : formula);
    });
    this.isReflecting = wasReflecting;
  }

  #set(name: string, text: string | undefined): void {
    if (text === undefined) this.host.removeAttribute(name);
    else if (this.host.getAttribute(name) !== text) this.host.setAttribute(name, text);
  }
}
