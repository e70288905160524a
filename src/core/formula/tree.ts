import { FormulaError } from './errors.js';

/** A parsed formula. */
export type Expression =
  | { readonly kind: 'literal'; readonly value: number | string }
  | { readonly kind: 'name'; readonly name: string }
  /** `[1, 2]`, or the parts of a vector with commas between. */
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  /** `(1, 2)`. */
  | { readonly kind: 'point'; readonly items: readonly Expression[] }
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly args: readonly Expression[];
      /** Set on the calls that a derivative brings in, which no declared name may hide. */
      readonly isBuiltIn?: true;
    }
  | { readonly kind: 'member'; readonly of: Expression; readonly key: Expression }
  /** `30deg`, `10px` or `50%`. */
  | { readonly kind: 'unit'; readonly of: Expression; readonly unit: string }
  /** The operator is `-`, `+`, `!`, `√`, `abs` or `factorial`. */
  | { readonly kind: 'unary'; readonly operator: string; readonly of: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
      /** Set where the writer probably meant another grouping. */
      readonly advice?: string;
    }
  | {
      readonly kind: 'choice';
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    }
  /** What `{x > 0: 1}` is where no case holds. */
  | { readonly kind: 'missing' }
  /** `[1..5]`, or with a `second` item `[1, 3..9]`. */
  | {
      readonly kind: 'range';
      readonly from: Expression;
      readonly second?: Expression;
      readonly to: Expression;
    }
  /** `[k^2 for k in list if test]`. */
  | {
      readonly kind: 'for';
      readonly variable: string;
      readonly of: Expression;
      readonly list: Expression;
      readonly test?: Expression;
    }
  /** The `x^2` of `integral(x^2, 0, 1)`. */
  | { readonly kind: 'function'; readonly variable: string; readonly of: Expression };

export type NodeOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export const MISSING: Expression = { kind: 'missing' };

export const literal = (value: number | string): Expression => ({ kind: 'literal', value });

export const unary = (operator: string, of: Expression): Expression => ({
  kind: 'unary',
  operator,
  of,
});

export const binary = (operator: string, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  left,
  right,
});

export const isNumber = (node: Expression): node is { kind: 'literal'; value: number } =>
  node.kind === 'literal' && typeof node.value === 'number';

export const isLiteral = (node: Expression, value: number): boolean =>
  node.kind === 'literal' && node.value === value;

export const ORDERINGS = ['<', '<=', '>', '>='];
const CONDITIONS = [...ORDERINGS, '==', '!=', '&&', '||', '!'];

/** A comparison, or what `and`, `or` and `not` make. */
export const isCondition = (node: Expression): boolean =>
  'operator' in node && CONDITIONS.includes(node.operator);

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'missing':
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
    case 'function':
      return [node.of];
    case 'binary':
      return [node.left, node.right];
    case 'choice':
      return [node.test, node.yes, node.no];
    case 'range':
      return node.second ? [node.from, node.second, node.to] : [node.from, node.to];
    case 'for':
      return node.test ? [node.of, node.list, node.test] : [node.of, node.list];
  }
}

/** Every node of a tree, once: a chain of comparisons shares its middle terms. */
export function nodesOf(tree: Expression): Expression[] {
  const nodes = new Set([tree]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
  return [...nodes];
}

/** Makes a function of trees that works on each node once, however often the node is shared. */
export function oncePerNode<Result>(
  work: (node: Expression) => Result,
): (node: Expression) => Result {
  const known = new WeakMap<Expression, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, work(node));
    return known.get(node)!;
  };
}

/** The steps of one evaluation, in which a shared node counts each time. */
export const sizeOf: (tree: Expression) => number = oncePerNode((node) =>
  childrenOf(node).reduce((size, child) => size + sizeOf(child), 1),
);

/** Chained comparisons and derivatives share parts, and can so be far larger than their text. */
export const MAX_SIZE = 20_000;

export function checkSize(tree: Expression): void {
  if (sizeOf(tree) > MAX_SIZE) throw new FormulaError('It has too many parts. Shorten it.');
}

/** The names that a tree reads or calls. The `x` of `A.x` is not one, nor the `k` of `for k`. */
export const freeNames: (tree: Expression) => ReadonlySet<string> = oncePerNode((node) => {
  const names = new Set('name' in node ? [node.name.split('.')[0]] : []);
  for (const child of childrenOf(node)) {
    const isInside = 'variable' in node && !(node.kind === 'for' && child === node.list);
    for (const name of freeNames(child)) if (!isInside || name !== node.variable) names.add(name);
  }
  return names;
});

/** The nodes whose value can become that of the whole tree, through `? :`, `&&` and `||`. */
export function resultsOf(node: Expression): Expression[] {
  if (node.kind === 'choice') return [node.yes, node.no].flatMap(resultsOf);
  if (node.kind !== 'binary') return [node];
  if (node.operator === '&&') return resultsOf(node.right);
  return node.operator === '||' ? [node.left, node.right].flatMap(resultsOf) : [node];
}

/** Whether the value is a percentage of nothing in particular, as `50%` is and `width * 50%` is not. */
export function isPercentage(node: Expression): boolean {
  if (node.kind === 'unit') return node.unit === '%';
  if (node.kind === 'choice') return [node.yes, node.no].some(isPercentage);
  if (node.kind === 'call')
    return /^(min|max|clamp)$/i.test(node.name) && node.args.some(isPercentage);
  if (node.kind !== 'binary') return node.kind !== 'member' && childrenOf(node).some(isPercentage);
  if (node.operator === '/') return isPercentage(node.left);
  return /^[-+]$/.test(node.operator) && childrenOf(node).some(isPercentage);
}
