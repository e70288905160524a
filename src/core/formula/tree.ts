/** A parsed formula. */
export type Expression =
  | { readonly kind: 'literal'; readonly value: number | string }
  | { readonly kind: 'name'; readonly name: string }
  /** `[1, 2]`, or the parts of a vector with commas between. */
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  /** `(1, 2)`. */
  | { readonly kind: 'point'; readonly items: readonly Expression[] }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'member'; readonly of: Expression; readonly key: Expression }
  | { readonly kind: 'unit'; readonly of: Expression; readonly unit: string }
  | { readonly kind: 'unary'; readonly operator: string; readonly of: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'choice';
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    };

function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
      return [];
    case 'list':
    case 'point':
      return node.items;
    case 'call':
      return node.args;
    case 'member':
      return [node.of, node.key];
    case 'unit':
    case 'unary':
      return [node.of];
    case 'binary':
      return [node.left, node.right];
    case 'choice':
      return [node.test, node.yes, node.no];
  }
}

/** Every node of a tree, once: a chain of comparisons shares its middle terms. */
export function nodesOf(tree: Expression): Expression[] {
  const nodes = new Set([tree]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
  return [...nodes];
}

/** The names that a tree reads or calls. The `x` of `A.x` is not one. */
export const freeNames = (tree: Expression): ReadonlySet<string> =>
  new Set(nodesOf(tree).flatMap((node) => ('name' in node ? node.name : [])));

/** The nodes whose value can become that of the whole tree, through `? :`, `&&` and `||`. */
export function resultsOf(node: Expression): Expression[] {
  if (node.kind === 'choice') return [node.yes, node.no].flatMap(resultsOf);
  if (node.kind !== 'binary') return [node];
  if (node.operator === '&&') return resultsOf(node.right);
  return node.operator === '||' ? [node.left, node.right].flatMap(resultsOf) : [node];
}
