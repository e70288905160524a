import { sendCopy } from '../../../base/input/pointer-relay.js';
import { ancestorsOf } from '../../../base/tree/traversal.js';
import type { SceneTarget } from './hits.js';

export interface Outcome {
  /** A listener within the scene stopped the event, so nothing further away gets it. */
  isStopped: boolean;
  isPrevented: boolean;
}

/** Sends one event. It bubbles as far as `last`, and beyond that only if it `goesOn`. */
export function send(
  target: SceneTarget,
  native: MouseEvent,
  type: string,
  last: Element,
  goesOn: boolean,
): Outcome {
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
  targets: readonly SceneTarget[],
  native: MouseEvent,
  host: Element,
  leavesHost: boolean,
): Outcome {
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
    const { isStopped, isPrevented } = send(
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
