// HTML ignores the slash of <a-tag/>. The tag stays open, and holds all that follows in its parent.

import type { ChildRegistry } from '../tree/child-registry.js';

const INDENT = /\n([ \t]*)$/;
/** A lone symbol is an icon's fallback. */
const NO_CONTENT = /^\s*(\p{S}\uFE0F?)?\s*$/u;

const indentAfter = (node: Node | null) =>
  node?.nodeType === Node.TEXT_NODE ? INDENT.exec(node.nodeValue!)?.[1] : undefined;

let parsed: Promise<unknown> | undefined;

/** Runs `job` once the parser has read the whole page. */
export function whenParsed(job: () => void): void {
  if (document.readyState !== 'loading') return job();
  parsed ??= new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  void parsed.then(job);
}

/** Whether its last white space is that before its parent's end tag. */
function endsOutdented(element: Element, indent: string): boolean {
  let last: Node = element;
  while (last.lastChild) last = last.lastChild;
  return (indentAfter(last) ?? indent).length < indent.length;
}

/** Whether a host has no node, and keeps ordinary HTML out of sight. */
function hidesPage(element: Element, first: Element): boolean {
  const { childRegistry } = element as { childRegistry?: ChildRegistry<Element> };
  const isProse = /^(p|h\d|div|[uo]l|section|footer|form|button)$/.test(first.localName);
  if (!isProse || first.slot || first.hasAttribute('hidden') || !first.textContent.trim())
    return false;
  // Only what names shapes has no box for messages, and it shows nothing at all.
  if (!(element as { messageBox?: object }).messageBox) return true;
  return childRegistry?.members.size === 0 && element.checkVisibility() && !first.checkVisibility();
}

/**
 * Whether an element that may hold others was meant to hold none. The DOM keeps no slash, but the
 * white space tells: nothing follows the element, and what it holds is indented as it is itself.
 */
export function seemsSelfClosed(element: Element): boolean {
  const first = element.firstElementChild;
  if (!first || element.nextSibling) return false;
  if ((element as { seldomHolds?(node: Element): boolean }).seldomHolds?.(first)) return true;
  const indent = indentAfter(first.previousSibling);
  const isLevel = indent !== undefined && indent === indentAfter(element.previousSibling);
  // Without any indentation, a node in its host looks the same.
  const isOpen = isLevel && (indent ? endsOutdented(element, indent) : !('hostElement' in first));
  if (isOpen) return !element.firstChild!.nodeValue?.trim();
  return 'quiet' in element && hidesPage(element, first);
}

/** For an element that shows no content: puts what it has swallowed back behind it. */
export function releaseContent(element: Element): void {
  const { nextSibling, firstElementChild } = element;
  if (!firstElementChild && NO_CONTENT.test(element.textContent)) return;
  // Only an end tag can be followed by text. A script may have added an element.
  const isClosed = nextSibling && (nextSibling.nodeType === Node.TEXT_NODE || !firstElementChild);
  if (!isClosed && firstElementChild?.localName !== 'option') element.after(...element.childNodes);
}
