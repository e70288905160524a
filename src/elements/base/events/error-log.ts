import type { UnknownNameError } from '../../../core/formula/errors.js';
import { sameItems } from '../../../core/lists.js';
import { declarationsOf } from '../attributes/declaration.js';
import { describe } from '../../../core/text.js';
import { ancestorsOf } from '../tree/traversal.js';
import { ShapleyEvent } from './events.js';
import { isDraft, messageBoxFor } from './message-box.js';

/** What is wrong, and how to fix it. */
export type Problem = Error | string;

/** A problem that is only probably a mistake. It fires `shapley-warning`. */
export class Warning extends Error {}

interface Entry {
  attribute: string | undefined;
  value: unknown;
  /** The problem that each source has met. The entry goes with the last of them. */
  readonly problems: Map<unknown, Problem>;
  isAnnounced: boolean;
  /** Whether it belongs on the figure. */
  isWanted?: boolean;
  /** Set while it is on the figure. */
  shown?: { text: string; hide(): void };
}

/** A value as it was typed. What an attribute reads back as, such as a vector, has lost its spelling. */
function quote(element: Element, attribute: string, value: unknown): string {
  const text = element.getAttribute(attribute);
  const declarations = 'attributeStore' in element ? declarationsOf(element) : [];
  const { valueType } = declarations.find((one) => one.attribute === attribute) ?? {};
  if (text !== null && sameItems([valueType?.readBack?.(text) ?? text].flat(), [value].flat()))
    return describe(text);
  return Object(value) === value ? `{${describe(value)}}` : describe(String(value));
}

/** People give a tag an `id`, and expect formulas to know it by that. */
function adviceOnId(problem: Error, element: Element): string | undefined {
  const { unknownName: name } = problem as Partial<UnknownNameError>;
  const meant = name && (element.getRootNode() as Document).getElementById(name);
  return meant && 'attributeStore' in meant && !Reflect.get(meant, 'name')
    ? `Unknown name "${name}". Formulas do not go by id, so give that tag name="${name}".`
    : undefined;
}

const withoutNumbers = (text: string) => text.replace(/-?[\d.]+/g, '');

/** Resolves when the name may have arrived, or is `undefined` if nothing can bring it any more. */
export function arrivalOf(name: string, element: Element): Promise<unknown> | undefined {
  if (document.readyState === 'loading') {
    return new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
  }
  const selector = ':is([name],shapley-cache,shapley-let):not(:defined)';
  const mayDeclare = (one: Element) => {
    const own = one.getAttribute('name') ?? '';
    // `ax` and `f'` wait for the inputs `a` and `f`.
    if (one.localName === 'shapley-input') return own !== '' && name.includes(own);
    return own === name || /^shapley-(cache|let)$/.test(one.localName);
  };
  const roots = new Set([element, ...ancestorsOf(element)].map((node) => node.getRootNode()));
  for (const root of roots) {
    const declarer = [...(root as ParentNode).querySelectorAll(selector)].find(mayDeclare);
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
    if (!entry.isAnnounced || !Object.is(entry.value, value)) {
      Object.assign(entry, { attribute, value, isAnnounced: false });
      this.afterDraw(this.#announceAll);
    } else if (entry.shown) this.afterDraw(this.#announceAll);
  }

  has(key: string, source: unknown): boolean {
    return this.#entries.get(key)?.problems.has(source) ?? false;
  }

  /** Takes back one source's problem. */
  clear(key: string, source?: unknown): void {
    const problems = this.#entries.get(key)?.problems;
    if (problems?.delete(source) && problems.size === 0) this.#delete(key);
  }

  /** Takes back the problems that any source had with an earlier value. */
  clearStale(key: string, value: unknown): void {
    if (!Object.is(this.#entries.get(key)?.value, value)) this.#delete(key);
  }

  /** The element has come, gone or moved: its messages follow, and those that had to wait are announced. */
  resume(): void {
    for (const entry of this.#entries.values()) this.#hide(entry);
    if (this.#entries.size > 0) this.afterDraw(this.#announceAll);
  }

  #delete(key: string): void {
    this.#hide(this.#entries.get(key));
    this.#entries.delete(key);
  }

  readonly #announceAll = () => {
    // A server could not write all of its properties down, and the rest is still to come.
    if (this.element.hasAttribute('defer-hydration')) return;
    for (const [key, entry] of [...this.#entries]) {
      if (!this.element.isConnected || this.#entries.get(key) !== entry) continue;
      const [problem] = entry.problems.values();
      if (entry.isAnnounced) {
        this.#show(entry, problem);
        continue;
      }
      const { unknownName } = problem as Partial<UnknownNameError>;
      const arrival = unknownName !== undefined && arrivalOf(unknownName, this.element);
      if (arrival) void arrival.then(() => this.resume());
      else this.#announce(key, entry, problem);
    }
  };

  #announce(key: string, entry: Entry, problem: Problem): void {
    const { attribute, value } = entry;
    entry.isAnnounced = true;

    const message = this.#messageOf(entry, problem);
    if (this.#lastWarnings.get(key) !== message) console.warn(message);
    this.#lastWarnings.set(key, message);
    const isWarning = problem instanceof Warning;
    const type = isWarning ? 'shapley-warning' : 'shapley-error';
    entry.isWanted =
      this.element.dispatchEvent(new ShapleyEvent(type, { attribute, value, message })) &&
      (!isWarning || isDraft(this.element.ownerDocument));
    this.#hide(entry);
    // A listener may have fixed it.
    if (this.#entries.get(key) === entry) this.#show(entry, problem);
  }

  #messageOf({ attribute, value }: Entry, problem: Problem): string {
    const { element } = this;
    const isBare = !attribute || value === undefined || value === '';
    const written = `${attribute ?? ''}${isBare ? '' : `=${quote(element, attribute, value)}`}`;
    const subject = `${element.localName} ${written}`.trim();
    return `<${subject}>: ${typeof problem === 'string' ? problem : (adviceOnId(problem, element) ?? problem.message)}`;
  }

  #show(entry: Entry, problem: Problem): void {
    if (!entry.isWanted || !this.element.isConnected) return;
    const text = this.#messageOf(entry, problem);
    // A number that changes in each frame would be spoken in each.
    if (entry.shown && withoutNumbers(entry.shown.text) === withoutNumbers(text)) return;
    this.#hide(entry);
    const { element } = this;
    const hide = messageBoxFor(element, entry.attribute)?.add({
      text,
      element,
      isWarning: problem instanceof Warning,
    });
    entry.shown = hide && { text, hide };
  }

  #hide(entry: Entry | undefined): void {
    entry?.shown?.hide();
    if (entry) entry.shown = undefined;
  }
}
