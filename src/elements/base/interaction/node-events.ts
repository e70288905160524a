import { ancestorsOf } from '../tree/traversal.js';

/** The drawn node under a pointer. `hit` and `datum` are put on the events that it gets. */
export interface PointerTarget<Hit = unknown> {
  readonly node: Element;
  readonly hit: Hit;
  readonly datum?: unknown;
}

/** An ordinary mouse or pointer event, as a drawn node gets it. */
export type NodeEvent<Hit = unknown, Native extends MouseEvent = PointerEvent> = Native &
  Omit<PointerTarget<Hit>, 'node'>;

/** Sends a node a copy of an event. Returns the copy, whose default may have been prevented. */
export function sendCopy(
  { node, hit, datum }: PointerTarget,
  native: MouseEvent,
  type = native.type,
): MouseEvent {
  const staysPut = /enter|leave/.test(type);
  const init: Record<string, unknown> = {};
  for (const key in native) init[key] = native[key as keyof MouseEvent];
  const Kind = native.constructor as typeof MouseEvent;
  const copy = new Kind(type, {
    ...init,
    bubbles: !staysPut,
    composed: !staysPut,
    relatedTarget: null,
  });
  node.dispatchEvent(Object.assign(copy, { hit, datum }));
  return copy;
}

/** Clicks a node for someone who pressed a key. Returns false if a listener cancelled the click. */
export function clickByKey(target: PointerTarget): boolean {
  return !sendCopy(target, new PointerEvent('click', { cancelable: true })).defaultPrevented;
}

export interface Delivery {
  /** A listener within the host stopped the event, so nothing further away gets it. */
  isStopped: boolean;
  isPrevented: boolean;
}

/** Sends one event. It bubbles as far as `last`, and beyond that only if it `goesOn`. */
export function sendWithin(
  target: PointerTarget,
  native: MouseEvent,
  type: string,
  last: Element,
  goesOn: boolean,
): Delivery {
  let isStopped = true;
  const watch = (event: Event) => {
    isStopped = event.cancelBubble;
    if (!goesOn) event.stopPropagation();
  };
  last.addEventListener(type, watch);
  const isPrevented = sendCopy(target, native, type).defaultPrevented;
  last.removeEventListener(type, watch);
  return { isStopped, isPrevented };
}

/**
 * Sends an event to each target in turn, until one stops it. Those behind the first bubble only
 * through elements that have not heard it yet, so an ancestor hears each gesture once.
 */
export function deliver(
  targets: readonly PointerTarget[],
  native: MouseEvent,
  host: Element,
  leavesHost: boolean,
): Delivery {
  const heard = new Set<Element>();
  const outcome = { isStopped: false, isPrevented: false };
  for (const target of targets) {
    if (heard.has(target.node) || !target.node.isConnected) continue;
    const isFirst = heard.size === 0;
    const route = [target.node, ...ancestorsOf(target.node)].filter(
      (element) => !heard.has(element),
    );
    for (const element of route) heard.add(element);
    const last = isFirst ? host : route.at(-1)!;
    const { isStopped, isPrevented } = sendWithin(
      target,
      native,
      native.type,
      last,
      isFirst && leavesHost,
    );
    outcome.isPrevented ||= isPrevented;
    if ((outcome.isStopped = isStopped)) break;
  }
  return outcome;
}
