import { arc, type DefaultArcObject } from 'd3-shape';
import { fieldOf } from '../../../core/chart/rows.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { PAINT_PROPERTIES } from '../../base/attributes/paint.js';
import { tag } from '../../base/element/define.js';
import type { ReadPlan } from '../../base/repeat/item-reader.js';
import { measure } from '../internal/attributes.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { PlacedMark, PLACEMENT } from '../internal/placed-mark.js';

const fromDatum = (field: string, otherwise: number) => (scope: ChartScope) =>
  fieldOf(scope.datum, field) ?? otherwise;

const IMPLIED = {
  startAngle: fromDatum('startAngle', 0),
  endAngle: fromDatum('endAngle', 2 * Math.PI),
  padAngle: fromDatum('padAngle', 0),
  outerRadius: ({ context: { frame } }: ChartScope) => Math.min(frame.width, frame.height) / 2,
};

const outline = arc<DefaultArcObject & { cornerRadius: number }>().cornerRadius(
  (slice) => slice.cornerRadius,
);

/** A slice of a ring or of a disc. Angles run clockwise from twelve o'clock. */
@tag('chart-arc')
export class ChartArc extends PlacedMark {
  /** The radius of its hole. */
  @measure({ default: 0, min: 0 }) innerRadius?: Live<number>;
  /** Its outer radius. Half the shorter side of the chart or plot by default. */
  @measure({ min: 0 }) outerRadius?: Live<number>;
  /** Where it starts, in radians. In a pie, where its slice does. */
  @measure() startAngle?: Live<number>;
  /** Where it ends, in radians. In a pie, where its slice does; elsewhere after a whole turn. */
  @measure() endAngle?: Live<number>;
  /** The gap to its neighbours, in radians. In a pie, the pie's. */
  @measure({ min: 0 }) padAngle?: Live<number>;
  /** The radius of its corners. */
  @measure({ default: 0, min: 0 }) cornerRadius?: Live<number>;

  protected readonly geometry = [
    ...PLACEMENT,
    'innerRadius',
    'cornerRadius',
    ...Object.keys(IMPLIED),
  ];

  protected override get readPlan(): ReadPlan<ChartScope> {
    return { required: this.geometry, optional: PAINT_PROPERTIES, implied: IMPLIED };
  }

  protected override readonly svgTag = 'path';

  protected override attached(): void {
    super.attached();
    this.react(() => {
      const advice = 'The pie is centred on the corner. Add x="width / 2" y="height / 2".';
      this.attributeStore.warn('place', this.#isCornerPie ? advice : undefined);
    });
  }

  get #isCornerPie(): boolean {
    const pie = this.enclosingNode;
    if (pie?.localName !== 'chart-pie' || this.isAnySet('x', 'y', 'transform')) return false;
    // A group or a layout around the pie may place it.
    return !pie.enclosingNode || pie.enclosingNode.localName === 'chart-plot';
  }

  protected applyShape({ element }: MarkInstance, values: Inputs<this>): void {
    this.position(element, values);
    this.trace(element, outline(values));
  }
}
