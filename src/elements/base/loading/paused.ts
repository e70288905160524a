import type { UnknownNameError } from '../../../core/formula/errors.js';
import type { Live } from '../attributes/declaration.js';
import type { StoreOwner } from '../attributes/store.js';
import { arrivalOf } from '../events/error-log.js';

const pausedOf = ({ attributeStore }: StoreOwner) =>
  attributeStore.inputs<{ paused: Live<boolean> }>().paused;

/**
 * Whether `paused` is a formula with no value yet, since what it names is still to be parsed or
 * defined. A reaction that asks follows it.
 */
export function isPausedPending(element: StoreOwner): boolean {
  // Reading it works the formula out.
  pausedOf(element);
  const state = element.attributeStore.stateOf('paused');
  if (!state?.evaluate || state.value !== undefined) return false;
  const { unknownName = '' } = (state.error ?? {}) as Partial<UnknownNameError>;
  const arrival = arrivalOf(unknownName, element);
  void arrival?.then(() => state.bump());
  return arrival !== undefined;
}

/** Whether an element's time stands still, which it does until `paused` is known to be false. */
export const isPaused = (element: StoreOwner): boolean =>
  pausedOf(element) || isPausedPending(element);
