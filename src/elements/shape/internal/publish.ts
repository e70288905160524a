import { printPath } from '../../../core/path/print.js';
import type { Outline } from '../../../core/shapes/outline.js';
import { defineShape } from '../../../core/shapes/registry.js';
import { setStyles, svgElement } from '../../base/dom/elements.js';

const holders = new WeakMap<Node, SVGSVGElement>();

/** Outside the element's own children, which a framework may own, and where nothing can hide it. */
function clipHolderOf(element: Element): SVGSVGElement {
  const root = element.getRootNode();
  let holder = holders.get(root);
  if (!holder?.isConnected) {
    holders.set(root, (holder = svgElement('svg')));
    holder.ariaHidden = 'true';
    setStyles(holder, { position: 'absolute', width: 0, height: 0 });
    (root === element.ownerDocument ? element.ownerDocument.documentElement : root).appendChild(
      holder,
    );
  }
  return holder;
}

/** Names a shape for the page, and offers it to CSS near `owner` as `#name-clip`. Returns the undo. */
export function publishShape(owner: Element, name: string, outline: Outline): () => void {
  const undefine = defineShape(name, outline);
  const clip = svgElement(
    'clipPath',
    { id: `${name.trim()}-clip`, clipPathUnits: 'objectBoundingBox' },
    svgElement('path', { d: printPath(outline.path) }),
  );
  const holder = clipHolderOf(owner);
  // Of two with one id the first counts, and that must be the newest, as it is for the name.
  holder.prepend(clip);
  return () => {
    undefine();
    clip.remove();
    if (!holder.firstChild) holder.remove();
  };
}
