import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { clock } from '../../../core/motion/clock.js';
import { signal } from '../../../core/reactive/signals.js';
import {
  columnsThatFit,
  GRID_LAYOUTS,
  type GridLayout,
  gridLayout,
  type GridLayoutName,
  type LayoutFunction,
  MAX_COLUMNS,
} from '../../../core/tiling/grid-layouts.js';
import { cssValue } from '../../base/attributes/css-value.js';
import { attribute, type Live, type Plain } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number, numberCheck, numberType, toFinite } from '../../base/attributes/number.js';
import { callback } from '../../base/attributes/property.js';
import { shapeType } from '../../base/attributes/shape.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { PrintController } from '../../base/controllers/print-controller.js';
import { SizeController } from '../../base/controllers/size-controller.js';
import { styleHost } from '../../base/dom/style-host.js';
import { tag } from '../../base/element/define.js';
import { LiveElement } from '../../base/element/live-element.js';
import { ChildRegistry } from '../../base/tree/child-registry.js';
import { replaceIndirectNodes } from '../../base/tree/placement.js';
import { type CellPlacement, MAX_LINE, type ShapleyCell } from './shapley-cell.js';

const BY_HAND = ['cellColumns', 'cellRows', 'cellSize'];

const count = numberType({ integer: true, min: 1, max: MAX_COLUMNS });
const isAuto = (value: unknown) => /^\s*auto\s*$/i.test(String(value));
const countOrAuto = attribute<number | 'auto'>(
  {
    kind: 'number',
    rules: count.rules,
    readBack: count.readBack,
    formulaIn: (text) => (isAuto(text) ? undefined : count.formulaIn!(text)),
    convert: (value) => (isAuto(value) ? 'auto' : count.convert(value)),
  },
  { default: 'auto' },
);

const toLine = numberCheck({ integer: true, min: 1, max: MAX_LINE });

/** Calls a layout function, which may be the page's own, and checks what it gives. */
function placeBy(layout: LayoutFunction, index: number): Partial<CellPlacement> {
  const { row, column, sref, shape = sref, rotate = 0 } = layout(index) ?? {};
  const outline = shape === undefined ? undefined : shapeType.convert(shape);
  return { row: toLine(row), column: toLine(column), outline, rotate: toFinite(rotate) };
}

/**
 * A CSS grid whose cells interlock: hexagons, diamonds, triangles, or a layout of your own.
 * @slot - The `<shapley-cell>`s.
 * @fires shapley-error - An attribute has a bad value. `detail` is `{attribute, value, message}`.
 */
@tag('shapley-grid')
export class ShapleyGrid extends LiveElement {
  static override styles: CSSResultGroup = [
    LiveElement.styles,
    css`
      :host {
        position: relative;
        display: grid;
        grid-auto-rows: 1fr;
        /* Cells ask for no width, so a flex line or a table would give the grid none. */
        width: 100%;
        box-sizing: border-box;
      }
      .ruler {
        position: absolute;
        grid-column: 1 / -1;
        width: 100%;
      }
      /* So that a change of direction is heard as a resize. */
      .ruler:dir(rtl) {
        height: 1px;
        pointer-events: none;
      }
    `,
  ];

  /** How the cells interlock. */
  @keyword(GRID_LAYOUTS, { default: 'hexagon' }) layout?: Live<GridLayoutName>;
  /** How many cells make a row, or `auto` for as many as fit. */
  @countOrAuto columns?: Live<number | 'auto'>;
  /** With `columns="auto"`, the least width of a cell, in px. */
  @number({ above: 0, default: 120 }) cellWidth?: Live<number>;
  /** The room between neighbours in px, the same on every side. */
  @number({ min: 0, default: 0 }) gap?: Live<number>;
  /** For a layout by hand: a value for `grid-template-columns`. */
  @cssValue('grid-template-columns', 'repeat(4, 1fr)') cellColumns?: Live<string | undefined>;
  /** For a layout by hand: a value for `grid-template-rows`. */
  @cssValue('grid-template-rows', 'repeat(4, 50px)') cellRows?: Live<string | undefined>;
  /** For a layout by hand: how many columns and rows each cell spans. */
  @vector({ length: 2, broadcast: true, integer: true, min: 1, max: MAX_LINE })
  cellSize?: Live<Vector | undefined, VectorLike>;
  /** For a layout by hand: gives `{row, column, shape, rotate}` for the cell with an index. */
  @callback() layoutFn?: Plain<LayoutFunction>;

  /** The cells that are not hidden. @internal */
  readonly cells = new ChildRegistry<ShapleyCell>(this);

  readonly #width = signal(0);
  readonly #isMirrored = signal(false);
  readonly #ruler = new SizeController(
    this,
    () => this.renderRoot.querySelector('.ruler')!,
    // In the next frame: a new height from within a resize observer would be reported as an error.
    () => clock.request('measure', this.#measure),
  );

  constructor() {
    super();
    new MistypedTags(this, 'shapley-cell');
    new PrintController(this, this.#measure);
    this.addEventListener('slotchange', replaceIndirectNodes);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;

    clock.request('measure', this.#measure);
    replaceIndirectNodes();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();

    clock.cancel('measure', this.#measure);
  }

  /** Tells the cells of any pending change now. @internal */
  placeCells(): void {
    if (this.drawQueue.isPending) this.drawQueue.flush();
  }

  protected override render(): TemplateResult {
    return html`<div class="ruler"></div>
      <slot></slot>`;
  }

  protected override draw(): void {
    const { gap, cellColumns, cellRows, cellSize } = this.attributeStore.inputs<ShapleyGrid>();
    const layout = this.#layout;
    const tracks = (layout ?? {}) as Partial<GridLayout>;
    styleHost(this, {
      'grid-template-columns': cellColumns ?? tracks.cellColumns,
      'grid-template-rows': cellRows,
      'grid-auto-rows': tracks.autoRows,
    });
    const common = { gap, span: cellSize ?? tracks.cellSize, ratio: tracks.cellRatio };
    let problem: Error | undefined;
    for (const [index, cell] of this.cells.inOrder.entries()) {
      let place;
      try {
        place = layout && placeBy(layout, index);
        // Where columns run leftward, tiles interlock only if they turn the other way too.
        if (place && this.#isMirrored.value) place = { ...place, rotate: -place.rotate! };
      } catch (thrown) {
        // An unknown name stays what it is, so that a shape which is still on its way is no error.
        problem ??= Object.assign(new Error(`For cell ${index}: ${(thrown as Error)?.message}`), {
          unknownName: (thrown as { unknownName?: string })?.unknownName,
        });
      }
      cell.setPlacement({ ...common, ...place });
    }
    this.attributeStore.report(this.inputs.layoutFn ? 'layoutFn' : 'layout', problem);
  }

  protected override catchUp(): void {
    super.catchUp();
    this.#measure();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    await Promise.all([...this.cells.members].map((cell) => cell.updateComplete));
    return isDone;
  }

  get #layout(): LayoutFunction | undefined {
    const { layout, layoutFn, columns, cellWidth } = this.attributeStore.inputs<ShapleyGrid>();
    const isSet = (name: string) => this.attributeStore.isSet(name);
    if (layoutFn || (!isSet('layout') && BY_HAND.some(isSet))) return layoutFn;
    return gridLayout(
      layout,
      columns === 'auto' ? columnsThatFit(layout, this.#width.value, cellWidth) : columns,
    );
  }

  readonly #measure = () => {
    this.#ruler.measure();
    this.#width.value = this.#ruler.size.peek().width;
    this.#isMirrored.value = getComputedStyle(this).direction === 'rtl';
    this.placeCells();
  };
}
