import { css, type CSSResultGroup } from 'lit';
import { roundCorners } from '../../../core/path/round.js';
import type { Size } from '../../../core/picture/display-list.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import { placeOutline, rotateOutline } from '../../../core/shapes/fit.js';
import { insetPolygon } from '../../../core/shapes/inset.js';
import type { Outline } from '../../../core/shapes/outline.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { styleHost } from '../../base/dom/style-host.js';
import { tag } from '../../base/element/define.js';
import { findContainer } from '../../base/tree/placement.js';
import type { BoxShape } from '../internal/shaped-box.js';
import type { ShapleyGrid } from './shapley-grid.js';
import { ShapleyShape } from './shapley-shape.js';

/** What a grid tells one of its cells. */
export interface CellPlacement {
  readonly row?: number;
  readonly column?: number;
  readonly outline?: Outline;
  readonly rotate?: number;
  /** Width over height of the box, where the layout decides that. */
  readonly ratio?: number;
  readonly span?: readonly number[];
  readonly gap: number;
}

/** The last grid line that every browser can place a cell on. */
export const MAX_LINE = 10_000;

const OWN_SHAPES = ['shape', 'sref', 'd', 'sides'];

/**
 * One shaped cell of a `<shapley-grid>`. It takes all that `<shapley-shape>` does.
 * @cssprop --grid-row - The grid line where it starts, in place of the layout's.
 * @cssprop --grid-column - The grid line where it starts, in place of the layout's.
 * @cssprop --shape-width - How many columns of the grid it spans.
 * @cssprop --shape-height - How many rows of the grid it spans.
 */
@tag('shapley-cell')
export class ShapleyCell extends ShapleyShape {
  static override styles: CSSResultGroup = [
    ShapleyShape.styles,
    css`
      :host {
        width: 100%;
        height: 100%;
        contain: inline-size;
      }
    `,
  ];

  /** The CSS grid row where it starts, from 1, in place of the layout's. */
  @number({ integer: true, min: 1, max: MAX_LINE }) row?: Live<number | undefined>;
  /** The CSS grid column where it starts, from 1, in place of the layout's. */
  @number({ integer: true, min: 1, max: MAX_LINE }) column?: Live<number | undefined>;

  readonly #placement = signal<CellPlacement>({ gap: 0 });
  #grid?: ShapleyGrid;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#findGrid();
    if (!this.isConnected) return;
    let wasHidden = untracked(() => this.isHidden);
    this.react(() => {
      if (wasHidden !== (wasHidden = this.isHidden)) untracked(this.#findGrid);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#findGrid();
  }

  /** Takes a place at once, so that the whole grid is laid out before it is painted. @internal */
  setPlacement(placement: CellPlacement): void {
    const { row, column } = this.attributeStore.inputs<ShapleyCell>();
    const [across = 1, down = 1] = placement.span ?? [];
    const start = (own?: number, axis?: string, given: number | string = 'auto') =>
      own ?? `var(--grid-${axis}, ${given})`;
    styleHost(this, {
      'grid-row': `${start(row, 'row', placement.row)} / span var(--shape-height, ${down})`,
      'grid-column': `${start(column, 'column', placement.column)} / span var(--shape-width, ${across})`,
    });
    if (placement.ratio) this.setRatio(placement.ratio);
    this.#placement.value = placement;
  }

  protected override get boxShape(): BoxShape {
    const { rotate, cornerRadius } = this.attributeStore.inputs<ShapleyCell>();
    const { outline: given, rotate: turn = 0, ratio, gap } = this.#placement.value;
    const isOwn = !given || OWN_SHAPES.some((name) => this.attributeStore.isSet(name));
    const outline = rotateOutline(isOwn ? this.outline : given, rotate + (isOwn ? 0 : turn));
    // A shape that is not the layout's tile is not stretched to the tile's box.
    const stretch = ratio ? outline.aspectRatio / ratio : 1;

    function pathIn(box: Size) {
      const [x, y] = [box.width / 2, box.height / 2];
      const [width, height] = [box.width * Math.min(1, stretch), box.height / Math.max(1, stretch)];
      const shrunk = { width: Math.max(0, width - gap), height: Math.max(0, height - gap) };
      const inset = insetPolygon(placeOutline(outline, { x, y, width, height }), gap / 2);
      return roundCorners(inset ?? placeOutline(outline, { x, y, ...shrunk }), cornerRadius);
    }
    return { aspectRatio: ratio ?? outline.aspectRatio, pathIn };
  }

  protected override catchUp(): void {
    this.#grid?.placeCells();
    super.catchUp();
  }

  readonly #findGrid = () => {
    this.#grid?.cells.delete(this);
    const { container } = findContainer(this, 'shapley-grid', this.#findGrid);
    this.#grid = container as ShapleyGrid | undefined;
    if (!untracked(() => this.isHidden)) this.#grid?.cells.add(this);
    if (!container && this.hasUpdated) this.setPlacement({ gap: 0 });
  };
}
