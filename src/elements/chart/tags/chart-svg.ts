import { type CSSResultGroup, html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import {
  DATE_ORDERS,
  type DateOrder,
  type Decimal,
  DECIMALS,
} from '../../../core/chart/table/options.js';
import type { Scope } from '../../../core/formula/scope.js';
import type { Position } from '../../../core/path/segment.js';
import type { Size } from '../../../core/picture/display-list.js';
import { Memo } from '../../../core/reactive/memo.js';
import { signal } from '../../../core/reactive/signals.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { spokenLabel } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { text } from '../../base/attributes/text.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { defaultSizeRules, setSizeRules } from '../../base/dom/default-size.js';
import { tag } from '../../base/element/define.js';
import { SvgHost } from '../../base/element/svg-host.js';
import { Announcer } from '../../base/interaction/announcer.js';
import { url } from '../../base/loading/retry.js';
import { data, type DataLike, type Given, valueList } from '../internal/attributes.js';
import { type ChartNode, nodesIn } from '../internal/chart-node.js';
import { type ChartScope, createRootScope } from '../internal/chart-scope.js';
import { DataSource } from '../internal/data-source.js';
import { ChartRenderer } from '../internal/drawing/chart-renderer.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { MarkLayer } from '../internal/drawing/mark-layer.js';
import { Interaction } from '../internal/interaction/interaction.js';
import { chartStyles } from '../internal/styles.js';

/** The margins that scales leave when axes stand directly in the chart. */
const MARGINS = { top: 12, right: 16, bottom: 12, left: 16 };

/** Looks each name up once for as long as it stays the same, however many marks read it. */
function remembering(scope: Scope, renderer: ChartRenderer): Scope {
  const known = new Map<string, Memo<unknown>>();
  return {
    names: () => scope.names(),
    lookup(name) {
      let value = known.get(name);
      if (!value) known.set(name, (value = renderer.memo(() => scope.lookup(name))));
      return value.value;
    },
  };
}

/**
 * A chart, drawn as SVG from the `<chart-*>` tags in it.
 * @slot - Marks, collections, scales and axes, and data for all of them as a `<script type="text/csv">`.
 * @csspart circle - Each mark is a part by its tag without `chart-`, and by its `name`.
 * @csspart axis - An axis.
 * @csspart domain - The line along an axis.
 * @csspart tick - A tick's line.
 * @csspart tick-label - A tick's text.
 * @csspart grid-line - A line across the plot from a tick.
 * @csspart title - The `label` of an axis or a legend.
 * @csspart legend - A legend.
 * @csspart tooltip - The tooltip.
 * @cssprop --shapley-accent - The colour of marks that have none.
 * @cssprop --shapley-color-1 - The first colour of an ordinal scale, and so on up to 10.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 * @cssprop --shapley-font-size - The size of text, in the chart's units. 12px by default.
 * @cssprop --shapley-math-font - The font of typeset labels. The system's maths font by default.
 * @cssprop --shapley-tooltip-background - The background of the tooltip.
 * @cssprop --shapley-tooltip-color - The colour of the tooltip's text.
 * @fires shapley-load - Data was read from a file or from text, and is drawn. `detail` is `{src}`.
 */
@tag('chart-svg')
export class ChartSvg extends SvgHost<ChartNode> {
  static override styles: CSSResultGroup = [SvgHost.styles, chartStyles];

  /** The width of the view box, and of the element in px unless CSS or its container say otherwise. */
  @number({ default: 300, min: 1e-6, max: 1e6 }) width?: Live<number>;
  /** The height of the view box. */
  @number({ default: 150, min: 1e-6, max: 1e6 }) height?: Live<number>;
  /** Data for all that is inside: a list, JSON, CSV, or a formula after `=`. */
  @data() data?: Live<Given | undefined, DataLike>;
  /** The address of a CSV, TSV or JSON file with data for all that is inside. */
  @url() src?: Live<string | undefined>;
  /** The character between cells, or `tab`. It is found out if not given. */
  @text() delimiter?: Live<string | undefined>;
  /** The decimal mark, for tables that leave it open. */
  @keyword(DECIMALS) decimal?: Live<Decimal | undefined>;
  /** How to read a date such as 03/04/2024, for tables that leave it open. */
  @keyword(DATE_ORDERS) dateOrder?: Live<DateOrder | undefined>;
  /** The encoding of files that are neither Unicode nor Windows-1252. */
  @text() encoding?: Live<string | undefined>;
  /** Columns to keep as text, with commas between. */
  @valueList() textColumns?: Live<string | readonly unknown[] | undefined, readonly string[]>;

  /** The font of its text, for measuring labels. @internal */
  readonly font = signal({ size: 12, family: 'sans-serif' });

  /** @internal */
  readonly announcer = new Announcer();

  readonly #renderer = new ChartRenderer(this);
  readonly #source = new DataSource(this, () => this, {
    data: 'data',
    src: 'src',
    hasScript: true,
  });
  readonly #records = this.#renderer.memo(() =>
    this.#source.records(this.inputs.data as Given | undefined),
  );
  readonly #innerNodes = new Memo(() => nodesIn(this));
  readonly #names = remembering(this.formulaScope, this.#renderer);
  readonly #rootScope = this.#renderer.memo(() => {
    const room = this.extent;
    const sides = this.innerNodes.map(({ margin }) => margin).filter(Boolean);
    const {
      top = 0,
      right = 0,
      bottom = 0,
      left = 0,
    } = Object.assign({}, sides[0] && MARGINS, ...sides);
    const [width, height] = [room.width - left - right, room.height - top - bottom];
    const frame = { x: left, y: top, width, height, isInverted: true };
    return createRootScope(this.#names, { room, frame, data: () => this.#records.value });
  });
  #root?: MarkLayer;
  #interaction?: Interaction;

  constructor() {
    super();
    new MistypedTags(this, 'chart-');
    this.whenMeasuring(() => {
      const { fontSize, fontFamily: family } = getComputedStyle(this.svg);
      const [size, font] = [parseFloat(fontSize), this.font.peek()];
      if (size && (size !== font.size || family !== font.family))
        this.font.value = { size, family };
    });
  }

  /** The data that was read from `data`, `src` or a child script, if there is any. */
  get records(): unknown {
    const records = this.#records.value;
    if (!this.isConnected) this.#records.release();
    return records;
  }

  /** @internal */
  get innerNodes(): ChartNode[] {
    return this.#innerNodes.value;
  }

  /** @internal */
  get rootScope(): ChartScope {
    return this.#rootScope.value;
  }

  /** Every instance. @internal */
  *instances(): Generator<MarkInstance> {
    for (const instance of this.#root?.items ?? []) yield* instance.withInner();
  }

  /** CSS px on the surface in the chart's units. @internal */
  toUnits({ x, y }: Position): Position {
    const [box, view] = [this.surfaceSize, this.extent];
    const scale = Math.min(box.width / view.width, box.height / view.height) || 1;
    return {
      x: (x - box.width / 2) / scale + view.width / 2,
      y: (y - box.height / 2) / scale + view.height / 2,
    };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.react(() => this.#applySize()).run();
    this.#source.start((work) => this.react(work));
    this.react(() => void this.records);
    this.react(() => this.#root!.drawNodes(this.innerNodes, this.rootScope));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#source.stop();
    this.#renderer.stop();
    this.#interaction?.stop();
  }

  protected override get extent(): Size {
    const { width, height } = this.inputs;
    return { width, height };
  }

  protected override toOwnUnits(position: Position): Position {
    return this.toUnits(position);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="surface">
        <svg role="group" aria-label=${ifDefined(spokenLabel(this))}></svg>
        <div role="tooltip" part="tooltip" hidden></div>
        <div class="spot" hidden></div>
        ${this.announcer.element}
      </div>
    `;
  }

  protected override firstUpdated(): void {
    this.#root = new MarkLayer(this.#renderer, this.svg);
    this.#interaction = new Interaction(this, this.surface, this.#root);
  }

  protected override draw(): void {
    this.#renderer.arrange();
    this.#interaction!.refresh();
  }

  #applySize(): void {
    const { width, height } = this.inputs;
    setSizeRules(this, defaultSizeRules({ width, ratio: `${width}/${height}` }));
    this.svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  }
}
