import { compareValues, fieldOf, type Fields, keyOf } from '../../../core/chart/rows.js';
import {
  DATE_ORDERS,
  type DateOrder,
  type Decimal,
  DECIMALS,
} from '../../../core/chart/table/options.js';
import { sameItems } from '../../../core/lists.js';
import { Memo } from '../../../core/reactive/memo.js';
import type { Live, Plain } from '../../base/attributes/declaration.js';
import { callback } from '../../base/attributes/property.js';
import { flag, keyword, text } from '../../base/attributes/text.js';
import { svgElement } from '../../base/dom/elements.js';
import { data, type DataLike, formula, type Given, type Key, words } from './attributes.js';
import { type ChartNode, nodesIn } from './chart-node.js';
import { DataSource, listOf } from './data-source.js';
import { PAINT, PaintedChartNode } from './painted-node.js';
import { Layer } from './drawing/mark-layer.js';
import type { Place } from './chart-scope.js';
import type { Reading } from './reader.js';
import type { Stamp } from './drawing/mark-instance.js';
import type { Survey } from './domain-inference.js';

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
  readonly places: readonly Place[];
}

type Joined = Record<'data' | 'links' | 'once', Items>;

export interface CollectionState {
  readonly layers: Map<ChartNode, Layer>;
  /** Outside other collections, the layout is kept for as long as nothing that it read changes. */
  kept?: { place: Place; joined: Memo<Joined> };
  /** What a layout keeps from run to run. */
  layout?: unknown;
}

export type Comparator = (a: never, b: never) => number;

/**
 * Stamps its children once for each datum.
 * @slot - The marks, and the data as a `<script type="text/csv">` or `<script type="application/json">`.
 * @fires shapley-load - Data was read from a file or from text, and is drawn. `detail` is `{src}`.
 */
export abstract class CollectionNode extends PaintedChartNode {
  /** A list, JSON, CSV, or a formula after `=`. Without any data of its own, it takes that around it. */
  @data() data?: Live<Given | undefined, DataLike>;
  /** The address of a CSV, TSV or JSON file. */
  @text() src?: Live<string | undefined>;
  /** The character between cells, or `tab`. It is found out if not given. */
  @text() delimiter?: Live<string | undefined>;
  /** The decimal mark, for a table that leaves it open. */
  @keyword(DECIMALS) decimal?: Live<Decimal | undefined>;
  /** How to read a date such as 03/04/2024, for a table that leaves it open. */
  @keyword(DATE_ORDERS) dateOrder?: Live<DateOrder | undefined>;
  /** The encoding of a file that is neither Unicode nor Windows-1252. */
  @text() encoding?: Live<string | undefined>;
  /** Columns to keep as text, with commas between. */
  @words() textColumns?: Live<string | readonly unknown[] | undefined, readonly string[]>;
  /** The formula that tells data apart, so that a mark stays with its datum. By default `id`, else the index. */
  @formula() keyBy?: Live<unknown, Key>;
  /** The formula that a row must pass, as in `datum.year == 2020`. */
  @formula() filter?: Live<unknown, Key>;
  /** The formula that rows are put in order by, least first. */
  @formula() sortBy?: Live<unknown, Key>;
  /** Turns the order of `sort-by` around. */
  @flag() descending?: Live<boolean>;
  /** A function that compares two rows, in place of `sort-by`. */
  @callback() sort?: Plain<Comparator>;

  readonly #source = new DataSource(this, () => this.hostElement, {
    data: 'data',
    src: 'src',
    hasScript: true,
  });
  readonly #innerNodes = new Memo(() => nodesIn(this));

  /** The data as it was read, before `filter` and any layout. */
  get records(): unknown {
    const place = this.hostElement?.rootPlace.with({}, { isQuiet: true });
    return place && this.dataAt(place);
  }

  /** @internal */
  override get innerNodes(): ChartNode[] {
    return this.#innerNodes.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return Object.defineProperty({}, 'records', { get: () => this.records, enumerable: true });
  }

  protected override get reading(): Reading {
    return { needs: [], takes: PAINT };
  }

  /** @internal */
  draw(stamp: Stamp): void {
    const { place } = stamp;
    const state = (stamp.state ??= { layers: new Map() }) as CollectionState;
    const values = this.reader.readAll(place, stamp)!;
    this.paint(stamp.element, values, stamp.shown);
    stamp.shown = stamp.target = values;
    stamp.setVisible(true);
    if (!place.setting.isRepeated && state.kept?.place !== place) {
      state.kept?.joined.release();
      state.kept = { place, joined: stamp.layer.stage.memo(() => this.#join(place, stamp)) };
    }
    const joined = state.kept?.joined.value ?? this.#join(place, stamp);
    this.#arrangeLayers(stamp, state.layers);
    for (const [node, layer] of state.layers) {
      const { keys, places } = joined[shareOf(node, place)];
      layer.drawData(node, keys, places);
    }
  }

  /** @internal */
  override erase({ state }: Stamp): void {
    (state as CollectionState | undefined)?.kept?.joined.release();
  }

  /** @internal */
  override survey(survey: Survey, place: Place): void {
    const joined = this.#join(place);
    if (!survey.admits(joined.data.places.length)) return;
    survey.lists.push(joined.data.places.map(({ datum }) => datum));
    for (const node of this.innerNodes.filter((inner) => survey.concerns(inner)))
      for (const own of joined[shareOf(node, place)].places) node.survey(survey, own);
  }

  /** Lays the data out. There is no `stamp` if nothing is to be drawn. Throws for bad data. */
  protected abstract layOut(place: Place, stamp?: Stamp): Layout;

  protected override attached(): void {
    super.attached();
    this.#source.start((work) => this.react(work));
  }

  protected override detached(): void {
    this.#source.stop();
  }

  protected dataAt(place: Place): unknown {
    return this.#source.records(this.reader.read('data', place) as Given | undefined) ?? place.data;
  }

  /** The rows that pass `filter`, in order. */
  protected rowsAt(place: Place, data?: unknown): readonly unknown[] {
    return this.sorted(this.filtered(place, data), place);
  }

  protected filtered(place: Place, data = this.dataAt(place)): readonly unknown[] {
    const rows = listOf(this, data, place);
    if (!this.attributeStore.isSet('filter')) return rows;
    const passes = this.readEach('filter', place, rows);
    return rows.filter((_, index) => passes[index]);
  }

  protected sorted<Row>(rows: readonly Row[], place: Place): readonly Row[] {
    const sort = this.reader.read('sort', place) as ((a: Row, b: Row) => number) | undefined;
    if (sort) return [...rows].sort(sort);
    if (!this.attributeStore.isSet('sortBy')) return rows;
    const ranks = this.readEach('sortBy', place, rows);
    const way = this.reader.read('descending', place) ? -1 : 1;
    const compare = (a: unknown, b: unknown) =>
      compareValues(a, b) * (a == null || b == null ? 1 : way);
    return [...rows.keys()].sort((a, b) => compare(ranks[a], ranks[b])).map((index) => rows[index]);
  }

  /** One attribute's value for each row. */
  protected readEach<Value = unknown>(property: string, place: Place, rows: readonly unknown[]) {
    return place.each(rows).map((own) => this.reader.read(property, own) as Value | undefined);
  }

  /** The keys of `key-by`, else those given, else `id`, else the index. */
  protected keysOf(places: readonly Place[], given?: readonly unknown[]): readonly unknown[] {
    const isKeyed = this.attributeStore.isSet('keyBy');
    if (!isKeyed && given) return given.map(keyOf);
    return places.map((place, index) => {
      const { datum } = place;
      const key = isKeyed ? this.reader.read('keyBy', place) : fieldOf(datum, 'id');
      if (typeof key !== 'object' || key === null) return key ?? index;
      // A layout wraps each row anew, so the row stands for the datum.
      const whole = key === datum ? (fieldOf(key, 'data') ?? key) : key;
      return Array.isArray(whole) ? JSON.stringify(whole) : keyOf(whole);
    });
  }

  #join(place: Place, stamp?: Stamp): Joined {
    let layout: Layout = { data: [] };
    let problem;
    try {
      layout = this.layOut(place, stamp);
    } catch (error) {
      problem = error instanceof Error ? error : String(error);
    }
    if (stamp) this.attributeStore.report('layout', problem);
    const { data, links = [], names, namesAt } = layout;
    const inside = place.with({ ...names, data }, { isRepeated: true, data: () => data });
    const plain = inside.each(data);
    const places = namesAt ? plain.map((own, index) => own.with(namesAt(index))) : plain;
    const keys = stamp ? this.keysOf(places, layout.keys) : [];
    return {
      data: { keys, places },
      links: { keys: layout.linkKeys?.(keys) ?? [], places: inside.each(links) },
      once: { keys: [0], places: [inside] },
    };
  }

  /** Each child has a layer of its own, so all of one lies over all of the one before. */
  #arrangeLayers(stamp: Stamp, layers: Map<ChartNode, Layer>): void {
    const nodes = this.innerNodes;
    if (sameItems(nodes, [...layers.keys()])) return;
    const known = new Map(layers);
    layers.clear();
    for (const node of nodes) {
      layers.set(node, known.get(node) ?? new Layer(stamp.layer.stage, svgElement('g'), stamp));
      known.delete(node);
    }
    for (const layer of known.values()) layer.clear();
    stamp.layers = [...layers.values()];
    stamp.element.replaceChildren(...stamp.layers.map(({ element }) => element));
  }
}

function shareOf({ reader }: ChartNode, place: Place): keyof Joined {
  return reader.read('once', place) ? 'once' : reader.read('perLink', place) ? 'links' : 'data';
}
