import type { UnknownNameError } from '../../../core/formula/errors.js';
import { describe } from '../../../core/text.js';
import { ancestorsOf } from '../tree/traversal.js';
import { ShapleyEvent } from './events.js';

/** What is wrong, and how to fix it. */
export type Problem = Error | string;

interface Entry {
  attribute: string | undefined;
  value: unknown;
  /** The problem that each source has met. The entry goes with the last of them. */
  readonly problems: Map<unknown, Problem>;
  isAnnounced: boolean;
}

/** A value as it would stand in markup. A vector reads back as a list, though it was written as text. */
function quote(value: unknown): string {
  const isVector =
    Array.isArray(value) && value.length <= 16 && value.every((part) => typeof part === 'number');
  if (isVector) return describe(value.join(' '));
  return Object(value) === value ? `{${describe(value)}}` : describe(String(value));
}

/** Resolves when the name may have arrived, or is `undefined` if nothing can bring it any more. */
function arrivalOf(name: string, element: Element): Promise<unknown> | undefined {
  if (document.readyState === 'loading') {
    return new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
  }
  const selector = `:is([name="${CSS.escape(name)}"],shapley-cache):not(:defined)`;
  const roots = new Set([element, ...ancestorsOf(element)].map((node) => node.getRootNode()));
  for (const root of roots) {
    const declarer = (root as ParentNode).querySelector(selector);
    if (declarer) return customElements.whenDefined(declarer.localName);
  }
  return undefined;
}

/**
 * What is wrong with one element. An error is announced only if it still stands once the element
 * has been drawn, so the states that a page passes through while it is built are no errors.
 */
export class ErrorLog {
  readonly #entries = new Map<string, Entry>();
  readonly #lastWarnings = new Map<string, string>();

  constructor(
    private readonly element: Element,
    private readonly afterDraw: (job: () => void) => void,
  ) {}

  /** `source` tells apart those that can meet the same error, such as the items of a repeat. */
  raise(
    key: string,
    attribute: string | undefined,
    value: unknown,
    problem: Problem,
    source?: unknown,
  ): void {
    let entry = this.#entries.get(key);
    if (!entry)
      this.#entries.set(
        key,
        (entry = { attribute, value, problems: new Map(), isAnnounced: false }),
      );
    entry.problems.set(source, problem);
    if (entry.isAnnounced && Object.is(entry.value, value)) return;
    Object.assign(entry, { attribute, value, isAnnounced: false });
    this.resume();
  }

  has(key: string, source: unknown): boolean {
    return this.#entries.get(key)?.problems.has(source) ?? false;
  }

  /** Takes back one source's problem. */
  clear(key: string, source?: unknown): void {
    const problems = this.#entries.get(key)?.problems;
    if (problems?.delete(source) && problems.size === 0) this.#entries.delete(key);
  }

  /** Takes back the problems that any source had with an earlier value. */
  clearStale(key: string, value: unknown): void {
    if (!Object.is(this.#entries.get(key)?.value, value)) this.#entries.delete(key);
  }

  /** Schedules the announcement of errors that had to wait, as while the element was disconnected. */
  resume(): void {
    if (this.#entries.size > 0) this.afterDraw(this.#announceAll);
  }

  readonly #announceAll = () => {
    // A server could not write all of its properties down, and the rest is still to come.
    if (this.element.hasAttribute('defer-hydration')) return;
    for (const [key, entry] of [...this.#entries]) {
      if (entry.isAnnounced || !this.element.isConnected) continue;
      const [problem] = entry.problems.values();
      const { unknownName } = problem as Partial<UnknownNameError>;
      const arrival = unknownName !== undefined && arrivalOf(unknownName, this.element);
      if (arrival) void arrival.then(() => this.resume());
      else this.#announce(key, entry, problem);
    }
  };

  #announce(key: string, entry: Entry, problem: Problem): void {
    const { attribute, value } = entry;
    entry.isAnnounced = true;

    const subject = `<${this.element.localName}${attribute ? ` ${attribute}=${quote(value)}` : ''}>`;
    const message = `${subject}: ${typeof problem === 'string' ? problem : problem.message}`;
    if (this.#lastWarnings.get(key) !== message) console.warn(message);
    this.#lastWarnings.set(key, message);
    this.element.dispatchEvent(new ShapleyEvent('shapley-error', { attribute, value, message }));
  }
}
