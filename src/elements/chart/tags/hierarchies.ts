import {
  cluster,
  type HierarchyPointNode,
  type HierarchyRectangularNode,
  pack,
  tree,
  treemap,
  treemapBinary,
  treemapDice,
  treemapSlice,
  treemapSliceDice,
  treemapSquarify,
} from 'd3-hierarchy';
import { linkHorizontal, linkVertical } from 'd3-shape';
import { isTree, linkRows, nestRows, type Tree, treeOf } from '../../../core/chart/hierarchy.js';
import { fieldOf, isRecord, keyOf } from '../../../core/chart/rows.js';
import type { Fields } from '../../../core/formula/scope.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import type { Vector, VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import type { ReadPlan } from '../../base/repeat/item-reader.js';
import type { Key } from '../../base/repeat/repeat.js';
import { measure } from '../internal/attributes.js';
import type { ChartScope } from '../internal/chart-scope.js';
import { CollectionNode, type Layout } from '../internal/collection-node.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { impliedValue, size, sizeOf } from '../internal/grouping-collection.js';

type Size = [number, number];

/** A collection of the nodes of a tree: nested data, a d3 hierarchy, or rows that say how they nest. */
export abstract class HierarchyCollection extends CollectionNode {
  /** The width and height of the whole. That of the chart or plot by default. */
  @size() size?: Live<Vector | undefined, VectorLike | number>;
  /** The amount of a node itself, to which its children's are added. By default its `value`. */
  @measure() value?: Live<number | undefined>;
  /** For rows: the formulas that nest them, outermost first, with commas between. */
  @formula(true) groupBy?: Live<unknown, Key>;
  /** For rows: the formula of the key of a row's parent. */
  @formula() parentBy?: Live<unknown, Key>;
  /** Draws the root too. Give `"false"` to leave it out. */
  @boolean({ default: true }) includeRoot?: Live<boolean>;
  /** Draws only the nodes that have no children. */
  @boolean() leaves?: Live<boolean>;

  protected override get readPlan(): ReadPlan<ChartScope> {
    return { ...super.readPlan, implied: { value: impliedValue } };
  }

  /** Gives the nodes their places. */
  protected abstract arrange(
    root: Tree,
    size: Size,
    scope: ChartScope,
    instance?: MarkInstance,
  ): void;

  /** The path of a link. */
  protected pathOf?(link: { source: Tree; target: Tree }, scope: ChartScope): string | null;

  protected layOut(scope: ChartScope, instance?: MarkInstance): Layout {
    const root = this.#treeAt(scope);
    if (!root) return { data: [] };
    const given = this.reader.read('size', scope, instance) as Vector | undefined;
    this.arrange(root, (given ?? sizeOf(scope)) as Size, scope, instance);
    const nodes = root.descendants();
    const paths = new Map<Tree | null, string>();
    let rank = 0;
    for (const node of nodes) {
      const fields = node as unknown as Fields;
      // The nodes come level by level, so siblings are in a row.
      rank = node.parent?.children![rank + 1] === node ? rank + 1 : 0;
      const own = fieldOf(node.data, 'id') ?? fieldOf(node.data, 'name') ?? rank;
      paths.set(node, `${paths.get(node.parent)}/${keyOf(own)}`);
      fields.isLeaf = !node.children;
      fields.children ??= undefined;
      fields.branch = node.depth > 1 ? (node.parent as unknown as Fields).branch : node;
      if (!isRecord(node.data)) continue;
      for (const name of Object.keys(node.data))
        if (!(name in node)) fields[name] = node.data[name];
    }
    const [hasRoot, leavesOnly] = ['includeRoot', 'leaves'].map((name) =>
      this.reader.read(name, scope),
    );
    const isIn = (node: Tree) => node.depth > 0 || hasRoot;
    const data = nodes.filter((node) => isIn(node) && !(leavesOnly && node.children));
    const links = root.links().filter(({ source }) => isIn(source));
    return {
      data,
      keys: data.map((node) => paths.get(node)),
      links: links.map((link) => ({ ...link, path: this.pathOf?.(link, scope) })),
      linkKeys: () => links.map(({ target }) => paths.get(target)),
    };
  }

  #treeAt(scope: ChartScope): Tree | undefined {
    const data = this.dataAt(scope);
    const rows = Array.isArray(data) ? this.filtered(scope, data) : undefined;
    if (data === undefined || rows?.length === 0) return undefined;
    const root = rows ? this.#treeOfRows(scope, rows) : treeOf(data);
    const nodes = root.descendants();
    if (!isTree(data) || data.value === undefined || this.attributeStore.isSet('value')) {
      // Branches often lack the field, and need not have it.
      const quiet = scope.with({}, { isQuiet: true });
      const amounts = new Map<unknown, number | undefined>();
      for (const isLeaf of [true, false]) {
        const own = nodes.filter(({ children }) => !children === isLeaf).map((node) => node.data);
        const values = this.readEach<number>('value', isLeaf ? scope : quiet, own);
        own.forEach((datum, index) => amounts.set(datum, values[index]));
      }
      root.sum((datum) => Math.max(amounts.get(datum) ?? 0, 0));
    }
    if (!this.attributeStore.isSet('sort') && !this.attributeStore.isSet('sortBy')) return root;
    for (const node of nodes) {
      if (!node.children) continue;
      const views = node.children.map((child) => ({
        ...(child.data as object),
        ...child,
        node: child,
      }));
      node.children = this.sorted(views, scope).map((view) => view.node);
    }
    return root;
  }

  #treeOfRows(scope: ChartScope, rows: readonly unknown[]): Tree {
    const { attributeStore } = this;
    if (attributeStore.isSet('parentBy'))
      return linkRows(rows, this.keysOf(scope.each(rows)), this.readEach('parentBy', scope, rows));
    if (!attributeStore.isSet('groupBy')) return treeOf(rows);
    const keys = this.readEach('groupBy', scope, rows).map((key) => [key].flat());
    return treeOf(nestRows(rows, keys));
  }
}

/** Packs circles within circles. A datum is a node of d3's, with `x`, `y` and `r`. */
@tag('chart-pack')
export class ChartPack extends HierarchyCollection {
  /** The gap between circles. */
  @number({ default: 0, min: 0 }) padding?: Live<number>;
  /** The exact radius of each leaf, whose `datum` is its node. Without it, areas follow `value`. */
  @measure({ min: 0 }) radius?: Live<number | undefined>;

  protected arrange(root: Tree, size: Size, scope: ChartScope, instance?: MarkInstance): void {
    const layout = pack()
      .size(size)
      .padding(this.read('padding', scope, instance) ?? 0);
    if (this.attributeStore.isSet('radius')) {
      const leaves = root.leaves();
      const views = leaves.map((leaf) => ({ ...(leaf.data as object), ...leaf }));
      const radii = this.readEach<number>('radius', scope, views);
      const byLeaf = new Map(leaves.map((leaf, index) => [leaf, radii[index] ?? 0]));
      layout.radius((leaf) => byLeaf.get(leaf)!);
    }
    layout(root);
  }
}

const TILINGS = {
  squarify: treemapSquarify,
  binary: treemapBinary,
  slice: treemapSlice,
  dice: treemapDice,
  'slice-dice': treemapSliceDice,
};

/**
 * Divides a box by `value`. A datum is a node of d3's, with `x`, `y`, `width` and `height`, and
 * `x0`, `y0`, `x1` and `y1`.
 */
@tag('chart-treemap')
export class ChartTreemap extends HierarchyCollection {
  /** How a box is divided, as in d3. */
  @keyword(Object.keys(TILINGS), { default: 'squarify' }) tile?: Live<keyof typeof TILINGS>;
  /** The gap between boxes, and between a box and its parent. */
  @number({ default: 0, min: 0 }) padding?: Live<number>;
  /** The gap between a box and its parent, in place of `padding`. */
  @number({ min: 0 }) paddingOuter?: Live<number | undefined>;
  /** The gap at the top of a parent, as for its name. */
  @number({ min: 0 }) paddingTop?: Live<number | undefined>;
  /** Rounds to whole units. */
  @boolean() round?: Live<boolean>;

  protected arrange(root: Tree, size: Size, scope: ChartScope, instance?: MarkInstance): void {
    const padding = this.read('padding', scope, instance) ?? 0;
    const outer = this.read('paddingOuter', scope, instance) ?? padding;
    const top = this.read('paddingTop', scope, instance) ?? outer;
    const hasRoot = this.read('includeRoot', scope);
    treemap()
      .size(size)
      .tile(TILINGS[(this.read('tile', scope) ?? 'squarify') as keyof typeof TILINGS])
      .round(Boolean(this.read('round', scope)))
      .paddingInner(padding)
      .paddingOuter(outer)
      .paddingTop(({ depth }) => (depth > 0 || hasRoot ? top : outer))(root)
      .each((node: HierarchyRectangularNode<unknown>) => {
        const { x0, y0, x1, y1 } = node;
        // The height of a node in its tree gives way to that of its box.
        Object.assign(node, { x: x0, y: y0, width: x1 - x0, height: y1 - y0 });
      });
  }
}

type PointNode = HierarchyPointNode<unknown>;

/**
 * Draws a tidy tree. A datum is a node of d3's, with `x` and `y`. For a child with `per-link`, it
 * has `source`, `target` and `path`.
 */
@tag('chart-tree')
export class ChartTree extends HierarchyCollection {
  /** The room for one node across and down, in place of `size`. The root is then at the origin. */
  @size() nodeSize?: Live<Vector | undefined, VectorLike | number>;
  /** Grows from left to right, and not downward. */
  @boolean() horizontal?: Live<boolean>;
  /** Puts all leaves at the same depth. */
  @boolean() cluster?: Live<boolean>;

  protected arrange(root: Tree, size: Size, scope: ChartScope, instance?: MarkInstance): void {
    const isHorizontal = this.read('horizontal', scope);
    const turned = ([a, b]: Vector): Size => (isHorizontal ? [b, a] : [a, b]);
    const nodeSize = this.read('nodeSize', scope, instance);
    const layout = this.read('cluster', scope) ? cluster() : tree();
    (nodeSize ? layout.nodeSize(turned(nodeSize)) : layout.size(turned(size)))(root).each(
      (node) => ([node.x, node.y] = turned([node.x, node.y])),
    );
  }

  protected override pathOf(
    link: { source: Tree; target: Tree },
    scope: ChartScope,
  ): string | null {
    const curve = this.read('horizontal', scope) ? linkHorizontal : linkVertical;
    return curve<typeof link, PointNode>()
      .x(({ x }) => x)
      .y(({ y }) => y)(link);
  }
}
