/** What a page shows in an element: its shadow tree, or for a slot what is assigned to it. */
export function renderedChildren(element: Element): Node[] {
  const assigned = element.localName === 'slot' && (element as HTMLSlotElement).assignedNodes();
  const nodes =
    assigned && assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
  // A tag's own live region repeats what the tag shows.
  return contentOf(nodes).filter(
    (node) => !(element.shadowRoot && isElement(node) && node.ariaLive),
  );
}

const NOT_CONTENT =
  'script, style, template, annotation, annotation-xml, mphantom, [hidden], [data-invisible], [part~=error]';

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** The text and the elements among these nodes that are there to be read. */
export const contentOf = (nodes: Iterable<Node>): Node[] =>
  [...nodes].filter((node) =>
    isElement(node) ? !node.matches(NOT_CONTENT) : node.nodeType === Node.TEXT_NODE,
  );

/** These nodes and all that is shown in them, in reading order. */
export function* renderedNodes(nodes: Iterable<Node>): Generator<Node> {
  for (const node of contentOf(nodes)) {
    yield node;
    if (isElement(node)) yield* renderedNodes(renderedChildren(node));
  }
}
