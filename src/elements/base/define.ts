/** The tags that this copy of the library has offered, with their classes. */
export const definedTags = new Map<string, CustomElementConstructor>();

/** Defines a tag, unless another copy of the library, or the page, got there first. */
export function define(tag: string, element: CustomElementConstructor): void {
  definedTags.set(tag, element);
  if (!customElements.get(tag)) customElements.define(tag, element);
}
