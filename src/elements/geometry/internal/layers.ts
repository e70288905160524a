import { orderChildren } from '../../base/dom/elements.js';
import type { FigureInstance } from './figure-instance.js';

/** Gives a layer these children. */
function fill(layer: Element, elements: Element[]): void {
  const wanted = new Set(elements);
  for (const child of [...layer.children]) if (!wanted.has(child)) child.remove();
  orderChildren(layer, elements);
}

/** Figures are drawn in the order of the page, points over them, and text over all. */
export function arrangeLayers(root: ParentNode, instances: readonly FigureInstance[]): void {
  const layers: Element[][] = [[], [], []];
  for (const { mark, labelMark, partName } of instances) {
    if (partName) layers[partName === 'text' ? 2 : Number(partName.startsWith('point'))].push(mark);
    if (labelMark) layers[2].push(labelMark);
  }
  root.querySelectorAll('svg > g').forEach((layer, index) => fill(layer, layers[index]));
  // Only text has content to show, and the browser need not lay out the rest for nothing.
  root.querySelector('slot')!.hidden = !instances.some(({ node }) => node.localName === 'geo-text');
}
