import type { StoreOwner } from '../attributes/store.js';
import type { DatumScope } from './datum-scope.js';

/** What one copy of a repeat holds. */
export interface TemplateSize {
  /** Its nodes. A repeat among them counts as one. */
  readonly nodes: number;
  readonly repeats: readonly { readonly node: StoreOwner; readonly template: TemplateSize }[];
}

/** Measures the template of `repeat`. What lies deeper than `maxDepth` is left out. */
export function measureTemplate<Node extends StoreOwner>(
  repeat: Node,
  childrenOf: (node: Node) => readonly Node[],
  isRepeat: (node: Node) => boolean,
  maxDepth = Infinity,
): TemplateSize {
  let nodes = 0;
  const repeats: TemplateSize['repeats'][number][] = [];
  const visit = (parent: Node, depthLeft: number) => {
    if (depthLeft < 0) return;
    for (const node of childrenOf(parent)) {
      nodes++;
      if (!isRepeat(node)) visit(node, depthLeft - 1);
      else
        repeats.push({
          node,
          template: measureTemplate(node, childrenOf, isRepeat, depthLeft - 1),
        });
    }
  };
  visit(repeat, maxDepth);
  return { nodes, repeats };
}

/** Where the attribute is going, and not where its motion has got to. */
function targetOf({ attributeStore }: StoreOwner, property: string, scope: DatumScope): unknown {
  const state = attributeStore.stateOf(property);
  return state?.evaluate ? attributeStore.evaluate(state, scope) : state?.value;
}

/**
 * The nodes that the repeats inside a template would make for these copies, without making any.
 * Counting stops past `limit`. A repeat of over `maxCopies` makes none, and has its own error.
 */
export function countNested(
  { repeats }: TemplateSize,
  scopes: readonly DatumScope[],
  limit: number,
  maxCopies: number,
): number {
  let total = 0;
  for (const { node, template } of repeats) {
    for (const scope of scopes) {
      const data = targetOf(node, 'data', scope) as readonly unknown[] | undefined;
      const length = data?.length ?? Math.floor(Number(targetOf(node, 'count', scope) ?? 0) + 1e-9);
      if (length > maxCopies) continue;
      total += length * Math.max(template.nodes, 1);
      if (total <= limit && template.repeats.length > 0) {
        const inner = scope.each(data ?? Array.from({ length }, (_, index) => index));
        total += countNested(template, inner, limit - total, maxCopies);
      }
      if (total > limit) return total;
    }
  }
  return total;
}
