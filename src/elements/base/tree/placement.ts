import { ancestorsOf, awaitsUpgrade } from './traversal.js';

/** How to wake each node that is not a plain child of its container, and so may find another. */
const indirect = new Map<Element, () => void>();
const awaitedTags = new Set<string>();

/** Lets those nodes look again, since a host, a wrapper or a slot has arrived or changed. */
export function replaceIndirectNodes(): void {
  // Each may put itself back in the map, and would then be met again without end.
  for (const lookAgain of [...indirect.values()]) lookAgain();
}

function awaitTag(tag: string): void {
  if (awaitedTags.has(tag)) return;
  awaitedTags.add(tag);
  void customElements.whenDefined(tag).then(replaceIndirectNodes);
}

interface Placement {
  /** The nearest host with that tag, or node that belongs in one. */
  container?: Element;
  /** A tag on the way is not defined yet, and may turn out to be the container or to hold it. */
  isPending?: boolean;
}

function isContainer(element: Element, node: Element, hostTag: string): boolean {
  if ((element.constructor as { hostTag?: string }).hostTag === hostTag)
    return (element as { holds?(node: Element): boolean }).holds?.(node) ?? true;
  const hostClass = customElements.get(hostTag);
  return hostClass !== undefined && element instanceof hostClass;
}

/** Finds where a node belongs. `lookAgain` is called when the answer may have changed. */
export function findContainer<Node extends Element>(
  node: Node,
  hostTag: string,
  lookAgain: (node: Node) => void,
): Placement {
  indirect.delete(node);
  if (!node.isConnected) return {};
  const parent = node.parentElement;
  if (parent && isContainer(parent, node, hostTag)) return { container: parent };

  indirect.set(node, lookAgain.bind(undefined, node));
  let isPending = false;
  for (const ancestor of ancestorsOf(node)) {
    if (isContainer(ancestor, node, hostTag)) return { container: ancestor };
    if (awaitsUpgrade(ancestor)) {
      isPending = true;
      awaitTag(ancestor.localName);
    }
  }
  return { isPending };
}
