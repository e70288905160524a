import type { GlNode } from '../nodes/gl-node.js';
import { isOpenAttribute } from './open-attributes.js';

// A custom element hears only of the attributes that it lists, and open ones cannot be listed.

let observer: MutationObserver | undefined;

function hear(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    const name = attributeName!;
    if (isOpenAttribute(name)) (target as Partial<GlNode>).openAttributeChanged?.(name);
  }
}

/** Watches an element, and with `subtree` all that is below it in the same tree. */
export function watchAttributes(element: Element, subtree: boolean): void {
  observer ??= new MutationObserver(hear);
  observer.observe(element, { attributes: true, subtree });
}

/** Hands over the changes that the observer has not told of yet. */
export const catchUpWithAttributes = (): void => hear(observer?.takeRecords() ?? []);
