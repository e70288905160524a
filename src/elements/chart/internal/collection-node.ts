import { compareValues, fieldOf, keyOf } from '../../../core/chart/rows.js';
import {
  DATE_ORDERS,
  type DateOrder,
  type Decimal,
  DECIMALS,
} from '../../../core/chart/table/options.js';
import type { Fields } from '../../../core/formula/scope.js';
import { asError } from '../../../core/guard.js';
import { sameItems } from '../../../core/lists.js';
import { Memo } from '../../../core/reactive/memo.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live, Plain } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { keyword } from '../../base/attributes/keyword.js';
import { PAINT_PROPERTIES } from '../../base/attributes/paint.js';
import { callback } from '../../base/attributes/property.js';
import { text } from '../../base/attributes/text.js';
import { svgElement } from '../../base/dom/elements.js';
import { url } from '../../base/loading/retry.js';
import type { ReadPlan } from '../../base/repeat/item-reader.js';
import { type Key, toKey } from '../../base/repeat/repeat.js';
import { data, type DataLike, type Given, valueList } from './attributes.js';
import { type ChartNode, nodesIn } from './chart-node.js';
import { type ChartScope, dataIn } from './chart-scope.js';
import { DataSource, listOf } from './data-source.js';
import type { DomainInference } from './domain-inference.js';
import type { MarkInstance } from './drawing/mark-instance.js';
import { MarkLayer } from './drawing/mark-layer.js';
import { PaintedChartNode } from './painted-node.js';
import { Workload } from './workload.js';

/** What a layout, such as a pie, takes for one item, where reading a row takes 1. */
const LAYOUT_ROWS = 10;

/** What a collection makes of its data. */
export interface Layout {
  readonly data: readonly unknown[];
  /** What tells the data apart if there is no `key-by`. Without them: `id`, else the index. */
  readonly keys?: readonly unknown[];
  readonly links?: readonly unknown[];
  /** Given the keys of the data, those of the links. */
  readonly linkKeys?: (keys: readonly unknown[]) => readonly unknown[];
  /** Further names for all that is inside, and for each datum. */
  readonly names?: Fields;
  readonly namesAt?: (index: number) => Fields;
}

interface Items {
  readonly keys: readonly unknown[];
  readonly scopes: readonly ChartScope[];
}

/** What a child is drawn for. */
type Share = 'data' | 'links' | 'once';

type Joined = Record<Share, Items> & {
  /** What went wrong in the layout. */
  readonly problem?: Error;
};

export interface CollectionState {
  readonly layers: Map<ChartNode, MarkLayer>;
  /** Outside other collections, the layout is kept for as long as nothing that it read changes. */
  kept?: { scope: ChartScope; joined: Memo<Joined> };
  /** What a layout keeps from run to run. */
  layout?: unknown;
}

export type Comparator = (a: never, b: never) => number;

/**
 * Draws its children once for each datum.
 * @slot - The marks, and the data as a `<script type="text/csv">` or `<script type="application/json">`.
 * @fires shapley-load - Data was read from a file or from text, and is drawn. `detail` is `{src}`.
 */
export abstract class CollectionNode extends PaintedChartNode {
  /** A list, JSON, CSV, or a formula after `=`. Without any data of its own, it takes that around it. */
  @data() data?: Live<Given | undefined, DataLike>;
  /** The address of a CSV, TSV or JSON file. */
  @url() src?: Live<string | undefined>;
  /** The character between cells, or `tab`. It is found out if not given. */
  @text() delimiter?: Live<string | undefined>;
  /** The decimal mark, for a table that leaves it open. */
  @keyword(DECIMALS) decimal?: Live<Decimal | undefined>;
  /** How to read a date such as 03/04/2024, for a table that leaves it open. */
  @keyword(DATE_ORDERS) dateOrder?: Live<DateOrder | undefined>;
  /** The encoding of a file that is neither Unicode nor Windows-1252. */
  @text() encoding?: Live<string | undefined>;
  /** Columns to keep as text, with commas between. */
  @valueList() textColumns?: Live<string | readonly unknown[] | undefined, readonly string[]>;
  /** The formula that tells data apart, so that a mark stays with its datum. By default `id`, else the index. */
  @formula() keyBy?: Live<unknown, Key>;
  /** The formula that a row must pass, as in `datum.year == 2020`. */
  @formula() filter?: Live<unknown, Key>;
  /** The formula that rows are put in order by, least first. */
  @formula() sortBy?: Live<unknown, Key>;
  /** Turns the order of `sort-by` around. */
  @boolean() descending?: Live<boolean>;
  /** A function that compares two rows, in place of `sort-by`. */
  @callback() sort?: Plain<Comparator>;

  readonly #source = new DataSource(this, () => this.hostElement, {
    data: 'data',
    src: 'src',
    hasScript: true,
  });
  /** What counting has laid out, for the draw that follows. */
  readonly #counted = new WeakMap<ChartScope, Joined>();
  readonly #innerNodes = new Memo(() => nodesIn(this));

  /** The data as it was read, before `filter` and any layout. */
  get records(): unknown {
    const scope = this.hostElement?.rootScope.with({}, { isQuiet: true });
    return scope && this.dataAt(scope);
  }

  /** @internal */
  override holds(): boolean {
    return true;
  }

  /** @internal */
  override get innerNodes(): ChartNode[] {
    return this.#innerNodes.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return Object.defineProperty({}, 'records', { get: () => this.records, enumerable: true });
  }

  /** What to write if it holds no mark. */
  protected get emptyAdvice(): string {
    return 'It draws nothing by itself. Put a mark inside it, such as <chart-rect> or <chart-circle>.';
  }

  protected override get readPlan(): ReadPlan<ChartScope> {
    return { required: [], optional: PAINT_PROPERTIES };
  }

  /** @internal */
  draw(instance: MarkInstance): void {
    const { scope } = instance;
    const state = (instance.state ??= { layers: new Map() }) as CollectionState;
    // A plain collection, or a named layout, may be there for its records.
    const isEmpty =
      !this.isPlain &&
      this.childRegistry.inOrder.length === 0 &&
      !this.inputs.name &&
      !this.querySelector(':not(script)');
    this.attributeStore.warn('empty', isEmpty ? this.emptyAdvice : undefined);
    const values = this.reader.readAll(scope, instance)!;
    this.paint(instance.element, values, instance.shown);
    instance.shown = instance.target = values;
    instance.setVisible(true);
    if (!scope.context.isRepeated && state.kept?.scope !== scope) {
      state.kept?.joined.release();
      state.kept = {
        scope,
        joined: instance.layer.renderer.memo(() => this.#join(scope, instance)),
      };
    }
    const joined =
      state.kept?.joined.value ?? this.#takeCounted(scope) ?? this.#join(scope, instance);
    this.attributeStore.report('layout', joined.problem);
    // The outermost collection is left empty as a whole, since a part of it would mislead.
    const isAdmitted =
      scope.context.isRepeated ||
      instance.layer.renderer.admit(instance, this.#workOf(scope, joined));
    this.#arrangeLayers(instance, state.layers, isAdmitted ? this.innerNodes : []);
    for (const [node, layer] of state.layers) {
      const { keys, scopes } = joined[shareOf(node, scope)];
      layer.drawData(node, keys, scopes);
    }
  }

  /** @internal */
  override erase({ state }: MarkInstance): void {
    (state as CollectionState | undefined)?.kept?.joined.release();
  }

  /** @internal */
  override infer(inference: DomainInference, scope: ChartScope): void {
    const joined = this.#takeCounted(scope) ?? this.#join(scope);
    if (!scope.context.isRepeated && this.#workOf(scope, joined).isExcessive) return;
    inference.visitData(this, joined.data.scopes, () => {
      for (const node of this.innerNodes)
        inference.visit([node], joined[shareOf(node, scope)].scopes);
    });
  }

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    for (const scope of scopes) work.rows += lengthOf(this.dataAt(scope));
    for (let at = 0; at < scopes.length && !work.isExcessive; at++) {
      const scope = scopes[at];
      const joined = this.#join(scope, undefined, this.isPlain && !scope.context.isQuiet);
      const { marks } = work;
      this.#countInside(work, scope, joined);
      if (!this.isPlain) work.rows += LAYOUT_ROWS * sizeOf(joined);
      // Keeping only rows that become marks bounds the memory by the limit of marks.
      else if (work.marks - marks >= joined.data.scopes.length) this.#counted.set(scope, joined);
      else this.#counted.delete(scope);
    }
  }

  /** Whether it only picks and orders rows, the same with or without an instance. */
  protected get isPlain(): boolean {
    return false;
  }

  /** Lays the data out. There is no `instance` if nothing is to be drawn. Throws for bad data. */
  protected abstract layOut(scope: ChartScope, instance?: MarkInstance): Layout;

  protected override attached(): void {
    super.attached();
    this.#source.start((work) => this.react(work));
  }

  protected override detached(): void {
    this.#source.stop();
  }

  protected dataAt(scope: ChartScope): unknown {
    return (
      this.#source.records(this.reader.read('data', scope) as Given | undefined) ?? dataIn(scope)
    );
  }

  /** The rows that pass `filter`, in order. */
  protected rowsAt(scope: ChartScope, data?: unknown): readonly unknown[] {
    return this.sorted(this.filtered(scope, data), scope);
  }

  protected filtered(scope: ChartScope, data = this.dataAt(scope)): readonly unknown[] {
    const rows = listOf(this, data, scope);
    if (!this.attributeStore.isSet('filter')) return rows;
    const passes = this.readEach('filter', scope, rows);
    return rows.filter((_, index) => passes[index]);
  }

  protected sorted<Row>(rows: readonly Row[], scope: ChartScope): readonly Row[] {
    const sort = this.reader.read('sort', scope) as ((a: Row, b: Row) => number) | undefined;
    if (sort) return [...rows].sort(sort);
    if (!this.attributeStore.isSet('sortBy')) return rows;
    const ranks = this.readEach('sortBy', scope, rows);
    const way = this.reader.read('descending', scope) ? -1 : 1;
    const compare = (a: unknown, b: unknown) =>
      compareValues(a, b) * (a == null || b == null ? 1 : way);
    return [...rows.keys()].sort((a, b) => compare(ranks[a], ranks[b])).map((index) => rows[index]);
  }

  /** One attribute's value for each row. */
  protected readEach<Value = unknown>(
    property: string,
    scope: ChartScope,
    rows: readonly unknown[],
  ) {
    return scope.each(rows).map((own) => this.reader.read(property, own) as Value | undefined);
  }

  /** The keys of `key-by`, else those given, else `id`, else the index. */
  protected keysOf(scopes: readonly ChartScope[], given?: readonly unknown[]): readonly unknown[] {
    const isKeyed = this.attributeStore.isSet('keyBy');
    if (!isKeyed && given) return given.map(keyOf);
    return scopes.map((scope, index) => {
      const { datum } = scope;
      const key = isKeyed ? this.reader.read('keyBy', scope) : fieldOf(datum, 'id');
      if (typeof key !== 'object' || key === null) return key ?? index;
      // A layout wraps each row anew, so the row stands for the datum.
      const whole = key === datum ? (fieldOf(key, 'data') ?? key) : key;
      return toKey(whole);
    });
  }

  #workOf(scope: ChartScope, joined: Joined): Workload {
    const work = new Workload();
    work.marks = 1;
    this.#countInside(work, scope, joined);
    return work;
  }

  #countInside(work: Workload, scope: ChartScope, joined: Joined): void {
    for (const node of this.innerNodes) work.addNodes([node], joined[shareOf(node, scope)].scopes);
  }

  #takeCounted(scope: ChartScope): Joined | undefined {
    const joined = this.#counted.get(scope);
    this.#counted.delete(scope);
    return joined;
  }

  #join(scope: ChartScope, instance?: MarkInstance, isDrawn = instance !== undefined): Joined {
    let layout: Layout = { data: [] };
    let problem;
    try {
      layout = this.layOut(scope, instance);
    } catch (error) {
      problem = asError(error);
    }
    const { data, links = [], names, namesAt } = layout;
    const within = (isPerRow: boolean) =>
      scope.with({ ...names, data }, { isRepeated: true, isPerRow, data: () => data });
    const inside = within(true);
    const plain = inside.each(data);
    const scopes = namesAt ? plain.map((own, index) => own.with(namesAt(index))) : plain;
    const keys = isDrawn ? this.keysOf(scopes, layout.keys) : [];
    return {
      data: { keys, scopes },
      links: { keys: layout.linkKeys?.(keys) ?? [], scopes: inside.each(links) },
      once: { keys: [0], scopes: [within(false)] },
      problem,
    };
  }

  /** Each child has a layer of its own, so all of one lies over all of the one before. */
  #arrangeLayers(
    instance: MarkInstance,
    layers: Map<ChartNode, MarkLayer>,
    nodes: readonly ChartNode[],
  ): void {
    if (sameItems(nodes, [...layers.keys()])) return;
    const known = new Map(layers);
    layers.clear();
    for (const node of nodes) {
      layers.set(
        node,
        known.get(node) ?? new MarkLayer(instance.layer.renderer, svgElement('g'), instance),
      );
      known.delete(node);
    }
    for (const layer of known.values()) layer.clear();
    instance.layers = [...layers.values()];
    instance.element.replaceChildren(...instance.layers.map(({ element }) => element));
  }
}

const lengthOf = (data: unknown) => (Array.isArray(data) ? data.length : 0);

/** The items of a layout, and those of each that is a list. */
const sizeOf = ({ data, links }: Joined) =>
  data.scopes.reduce((size, { datum }) => size + 1 + lengthOf(datum), links.scopes.length);

function shareOf({ reader }: ChartNode, scope: ChartScope): Share {
  return reader.read('once', scope) ? 'once' : reader.read('perLink', scope) ? 'links' : 'data';
}
