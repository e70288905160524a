import { fieldOf, type Rect } from '../../../core/chart/rows.js';
import type { Live } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { data, type DataLike, type Given, measure } from '../internal/attributes.js';
import type { ChartScope } from '../internal/chart-scope.js';
import { CollectionNode, type Layout } from '../internal/collection-node.js';
import { DataSource } from '../internal/data-source.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';

/** An input, and where it lands. It lands nowhere if a coordinate is missing. */
interface Projected {
  readonly input: unknown;
  readonly point?: { readonly x: number; readonly y: number };
}

/** Points whose `x` and `y` are shares of a box, from 0 to 1. */
export abstract class SeriesCollection extends CollectionNode {
  /** The inputs, each with `x` and `y` from 0 to 1. It is another name for `data`. */
  @data() points?: Live<Given | undefined, DataLike>;
  /** The x of the box's left side. */
  @measure({ default: 0 }) x?: Live<number>;
  /** The y of the box's top. */
  @measure({ default: 0 }) y?: Live<number>;
  /** The width of the box. By default it reaches the right side of what it is in. */
  @measure({ min: 0 }) width?: Live<number | undefined>;
  /** The height of the box. By default it reaches the bottom of what it is in. */
  @measure({ min: 0 }) height?: Live<number | undefined>;

  readonly #points = new DataSource(this, () => this.hostElement, { data: 'points' });

  protected override dataAt(scope: ChartScope): unknown {
    const given = this.reader.read('points', scope) as Given | undefined;
    return this.#points.records(given) ?? super.dataAt(scope);
  }

  protected project(
    scope: ChartScope,
    instance?: MarkInstance,
  ): { rect: Rect; projected: Projected[] } {
    const read = (property: string) =>
      this.reader.read(property, scope, instance) as number | undefined;
    const { room, frame } = scope.context;
    const [x = 0, y = 0] = [read('x'), read('y')];
    const [width = room.width - x, height = room.height - y] = [read('width'), read('height')];
    const isInverted = frame.isInverted && scope.context.isInPlot;
    const projected = this.rowsAt(scope).map((input) => {
      const [u, v] = ['x', 'y'].map((name, at) =>
        parseFloat(String(fieldOf(input, name) ?? fieldOf(input, `${at}`))),
      );
      const point = { x: x + u * width, y: y + (isInverted ? 1 - v : v) * height };
      return Number.isFinite(u + v) ? { input, point } : { input };
    });
    return { rect: { x, y, width, height }, projected };
  }
}

/** Draws its children at each point. Formulas there read `point`, `input`, `points` and `rect`. */
@tag('chart-point-series')
export class ChartPointSeries extends SeriesCollection {
  protected layOut(scope: ChartScope, instance?: MarkInstance): Layout {
    const { rect, projected } = this.project(scope, instance);
    const known = projected.filter(({ point }) => point);
    return {
      data: known.map(({ input }) => input),
      names: { rect, points: known.map(({ point }) => point) },
      namesAt: (index) => ({ ...known[index] }),
    };
  }
}

/**
 * Draws its children between each two neighbouring points. Formulas there read `line`, which is
 * `[start, end]`, each with `point` and `input`; and `lines` and `rect`.
 */
@tag('chart-line-series')
export class ChartLineSeries extends SeriesCollection {
  protected layOut(scope: ChartScope, instance?: MarkInstance): Layout {
    const { rect, projected } = this.project(scope, instance);
    const lines = projected
      .slice(1)
      .map((end, index) => [projected[index], end])
      .filter(([start, end]) => start.point && end.point);
    return { data: lines, names: { rect, lines }, namesAt: (index) => ({ line: lines[index] }) };
  }
}
