// What a button sets may be of another family, so the two meet through these interfaces.
import type { ReactiveController, ReactiveElement } from 'lit';
import type { Names } from '../../../core/formula/scope.js';
import { signal } from '../../../core/reactive/signals.js';
import { shared } from '../../../core/shared.js';

/** Writes to one thing, which are then all kept or all taken back. */
export interface Edit {
  /** Sets the whole, or a part such as `x`. Formulas see it at once. Throws if the value does not fit. */
  set(value: unknown, part?: string): void;
  /** Keeps the writes, and fires the events that a person's change would. */
  commit(): void;
  rollBack(): void;
}

/** A name that can be set. */
export interface Settable {
  /** Its value once its own motion is over, so that quick clicks add up exactly. */
  readonly valueAtRest: unknown;
  /** If it holds a formula as text, the variables of that. */
  readonly variables?: readonly string[];
  /** Why the whole, or that part, cannot be set. A reaction that asks follows it. */
  refusal(part?: string): string | undefined;
  edit(): Edit;
}

/** What stands behind a name has `settable` if it can be set. */
export const settableOf = (owner: unknown): Settable | undefined =>
  (owner as { settable?: Settable } | undefined)?.settable;

/** A host whose nodes have names. */
export interface NodeHost extends ReactiveElement {
  readonly nodeNames: Names;
}

const hosts = shared('settable-hosts', () => signal<readonly NodeHost[]>([]));

/** The connected hosts whose nodes may be settable. A reaction that asks follows the list. */
export const settableHosts = (): readonly NodeHost[] => hosts.value;

/** Lets buttons outside a host find its nodes by their bare names. */
export const offerSettables = (host: NodeHost): ReactiveController => ({
  hostConnected: () => void (hosts.value = [...new Set([...hosts.peek(), host])]),
  hostDisconnected: () => void (hosts.value = hosts.peek().filter((other) => other !== host)),
});
