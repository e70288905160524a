/** The element that this one is drawn inside: its slot, its parent, or the host of its root. */
export function visualParent(element: Element): Element | undefined {
  const parent = element.parentElement;
  if (!parent) return (element.parentNode as ShadowRoot | null)?.host;
  return element.assignedSlot ?? parent;
}

/** Every element that this one is drawn inside, nearest first, through slots and shadow roots. */
export function* ancestorsOf(element: Element): Generator<Element> {
  for (let next = visualParent(element); next; next = visualParent(next)) yield next;
}

/** The members in the order of the page, looking through wrappers, slots and shadow roots. */
export function inPageOrder<Member extends Element>(
  container: Element,
  members: ReadonlySet<Member>,
): Member[] {
  const ordered = new Set<Member>();
  let looksInside = false;
  const visitChildren = (parent: ParentNode) => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
      visit(child);
  };
  const visit = (element: Element) => {
    if (members.has(element as Member)) {
      ordered.add(element as Member);
      if (!looksInside) return;
    }
    if (element instanceof HTMLSlotElement) element.assignedElements().forEach(visit);
    if (element.shadowRoot) visitChildren(element.shadowRoot);
    visitChildren(element);
  };
  visitChildren(container);
  // A member that was written as a self-closed tag has the later ones inside it.
  if (ordered.size < members.size) {
    looksInside = true;
    ordered.clear();
    visitChildren(container);
  }
  // Members behind a closed shadow root cannot be found from above, and come last.
  return ordered.size === members.size ? [...ordered] : [...new Set([...ordered, ...members])];
}

/** True for a custom element whose class has not arrived. */
export const awaitsUpgrade = ({ localName }: Element): boolean =>
  localName.includes('-') && !customElements.get(localName);
