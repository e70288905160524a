type Child = Node | string;
type Values = Record<string, string | number | undefined>;

function filled<Made extends Element>(element: Made, attributes: Values, children: Child[]): Made {
  setAttributes(element, attributes);
  if (children.length > 0) element.append(...children);
  return element;
}

export const htmlElement = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Values = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => filled(document.createElement(tag), attributes, children);

export const svgElement = <Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Values = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Unlike `instanceof`, this holds for an element that another window's document has adopted. */
export const isSvgTag = <Tag extends keyof SVGElementTagNameMap>(
  element: Element,
  ...tags: Tag[]
): element is SVGElementTagNameMap[Tag] => tags.includes(element.localName as Tag);

/** Sets attributes, and removes those given as `undefined`. */
export function setAttributes(element: Element, attributes: Values): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

/** Sets inline styles in the way that a strict policy allows, and removes the `undefined` ones. */
export function setStyles({ style }: { style: CSSStyleDeclaration }, styles: Values): void {
  for (const name in styles) style.setProperty(name, String(styles[name] ?? ''));
}

/**
 * Puts these elements first in a parent, in this order. What is in order is not moved, and so keeps
 * its focus. Children in `passed` stay where they are among the others.
 */
export function orderChildren(parent: Element, elements: Element[], passed?: Set<Node>): void {
  let next = parent.firstChild;
  for (const element of elements) {
    while (passed?.has(next!)) next = next!.nextSibling;
    if (element === next) next = next.nextSibling;
    else parent.insertBefore(element, next);
  }
}
