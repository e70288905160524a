import type { Expression } from '../../../core/formula/tree.js';
import type { ChartNode } from './chart-node.js';

const POSITION = /^c?[xy][012]?$/;

const isField = (node: Expression | undefined): boolean =>
  node?.kind === 'member' ? isField(node.of) : node?.kind === 'name' && node.name === 'datum';

/** The formula of a mark's position that is a field as it stands, such as `datum.year`, by axis. */
export function rawPositionsOf({ attributeStore }: ChartNode): string[] {
  return attributeStore
    .statesInUse()
    .filter(({ property, formula }) => POSITION.test(property) && isField(formula?.tree))
    .map(({ property, written }) => `${property}="${property.replace(/[c\d]/g, '')}(${written})"`);
}

/** Whether a mark is drawn, and all of it outside its chart. It reads the layout. */
export function isOutOfSight(mark: ChartNode): boolean {
  const chart = mark.hostElement;
  const view = chart?.getBoundingClientRect();
  if (!view?.width) return false;
  let isDrawn = false;
  for (const { node, element, transition } of chart!.instances()) {
    if (node !== mark || !element.isConnected) continue;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const isInside =
      left <= view.right && right >= view.left && top <= view.bottom && bottom >= view.top;
    if (isInside || transition) return false;
    isDrawn = true;
  }
  return isDrawn;
}
