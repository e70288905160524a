import { hierarchy, type HierarchyNode } from 'd3-hierarchy';
import { describe } from '../text.js';
import { fieldOf, groupRows, isRecord, keyOf } from './rows.js';

export const MAX_TREE_NODES = 100_000;
export const MAX_TREE_DEPTH = 500;

export type Tree = HierarchyNode<unknown>;

/** Known by its members, since it comes from the page's own copy of d3. */
export const isTree = (value: unknown): value is Tree =>
  isRecord(value) && 'depth' in value && typeof value.eachBefore === 'function';

function checkSize(count: number, depth: number): void {
  if (count <= MAX_TREE_NODES && depth <= MAX_TREE_DEPTH) return;
  throw new RangeError(
    `A hierarchy can have ${MAX_TREE_NODES} nodes, ${MAX_TREE_DEPTH} deep, and none inside itself. Give less.`,
  );
}

/** d3's walk has no end if the data holds itself, so this one counts. */
function grow(root: unknown, childrenOf: (datum: unknown) => unknown): Tree {
  let count = 0;
  const depths = new Map([[root, 0]]);
  return hierarchy(root, (datum) => {
    const [children, depth] = [childrenOf(datum), depths.get(datum)!];
    checkSize(++count, depth);
    if (!Array.isArray(children)) return undefined;
    for (const child of children) depths.set(child, depth + 1);
    return children;
  });
}

/** A new tree of nested data, of a list of branches, or of a d3 hierarchy with its values. */
export function treeOf(data: unknown): Tree {
  if (isTree(data)) {
    checkSize(data.descendants().length, data.height);
    return data.copy();
  }
  const root = Array.isArray(data) ? { children: data } : data;
  return grow(root, (datum) => fieldOf(datum, 'children'));
}

/** Nests rows by their keys, outermost first. A branch is `{key, name, children}`. */
export function nestRows(rows: readonly unknown[], keys: readonly (readonly unknown[])[]): unknown {
  const branches = (indices: number[], level: number): unknown[] =>
    level < keys[indices[0]]?.length
      ? groupRows(indices, (index) => keys[index][level]).map((group) => ({
          key: group.key,
          name: group.key,
          children: branches(group, level + 1),
        }))
      : indices.map((index) => rows[index]);
  return { key: null, name: null, children: branches([...rows.keys()], 0) };
}

/** The tree of rows that name their parents. Several roots get one above them. */
export function linkRows(
  rows: readonly unknown[],
  ids: readonly unknown[],
  parents: readonly unknown[],
): Tree {
  const known = new Map(ids.map((id, index) => [String(keyOf(id)), rows[index]]));
  const [top, below] = [{ children: [] as unknown[] }, new Map<unknown, unknown[]>()];
  below.set(top, top.children);
  parents.forEach((id, index) => {
    const parent = id == null || id === '' ? top : known.get(String(keyOf(id)));
    if (parent === undefined)
      throw new RangeError(`No row has the key ${describe(id)}. Add that parent, or fix key-by.`);
    if (!below.has(parent)) below.set(parent, []);
    below.get(parent)!.push(rows[index]);
  });
  const root = top.children.length === 1 ? top.children[0] : top;
  const tree = grow(root, (datum) => below.get(datum));
  if (tree.descendants().length >= rows.length + Number(root === top)) return tree;
  throw new RangeError('Some rows are their own ancestors. Leave the parent of the root empty.');
}
