import type { UnknownNameError } from '../../../core/formula/errors.js';
import { describe } from '../../../core/words.js';
import { ShapleyEvent } from './events.js';
import { ancestorsOf } from '../tree/traversal.js';

/** What is wrong, and how to mend it. */
export type Problem = Error | string;

interface Fault {
  attribute: string | undefined;
  value: unknown;
  problem: Problem;
  isAnnounced: boolean;
}

/** Resolves when the name may have arrived, or is `undefined` if nothing can bring it any more. */
function arrivalOf(name: string, element: Element): Promise<unknown> | undefined {
  if (document.readyState === 'loading') {
    return new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
  }
  const selector = `:is([name="${CSS.escape(name)}"],shapley-cache):not(:defined)`;
  const roots = new Set([element, ...ancestorsOf(element)].map((node) => node.getRootNode()));
  for (const root of roots) {
    const bringer = (root as ParentNode).querySelector(selector);
    if (bringer) return customElements.whenDefined(bringer.localName);
  }
  return undefined;
}

/**
 * What is wrong with one element. A fault is announced only if it still stands once the element
 * has been drawn, so the states that a page passes through while it is built are no errors.
 */
export class Faults {
  readonly #standing = new Map<string, Fault>();
  readonly #lastWarnings = new Map<string, string>();

  constructor(
    private readonly element: Element,
    private readonly afterDraw: (job: () => void) => void,
  ) {}

  raise(key: string, attribute: string | undefined, value: unknown, problem: Problem): void {
    const standing = this.#standing.get(key);
    if (standing?.isAnnounced && Object.is(standing.value, value)) return;
    this.#standing.set(key, { attribute, value, problem, isAnnounced: false });
    this.resume();
  }

  clear(key: string): void {
    this.#standing.delete(key);
  }

  /** Books the announcement of faults that had to wait, as while the element was disconnected. */
  resume(): void {
    if (this.#standing.size > 0) this.afterDraw(this.#announceAll);
  }

  readonly #announceAll = () => {
    // A server could not write all of its properties down, and the rest is still to come.
    if (this.element.hasAttribute('defer-hydration')) return;
    for (const [key, fault] of [...this.#standing]) {
      if (fault.isAnnounced || !this.element.isConnected) continue;
      const { unknownName } = fault.problem as Partial<UnknownNameError>;
      const arrival = unknownName !== undefined && arrivalOf(unknownName, this.element);
      if (arrival) void arrival.then(() => this.resume());
      else this.#announce(key, fault);
    }
  };

  #announce(key: string, fault: Fault): void {
    const { attribute, value, problem } = fault;
    fault.isAnnounced = true;
    const shown = Object(value) === value ? `{${describe(value)}}` : describe(String(value));
    const subject = `<${this.element.localName}${attribute ? ` ${attribute}=${shown}` : ''}>`;
    const message = `${subject}: ${typeof problem === 'string' ? problem : problem.message}`;
    if (this.#lastWarnings.get(key) !== message) console.warn(message);
    this.#lastWarnings.set(key, message);
    this.element.dispatchEvent(new ShapleyEvent('shapley-error', { attribute, value, message }));
  }
}
