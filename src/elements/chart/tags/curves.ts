import { area, areaRadial, line, lineRadial, pointRadial } from 'd3-shape';
import { type CurveName, CURVES } from '../../../core/chart/curves.js';
import type { Fields } from '../../../core/formula/scope.js';
import { toText } from '../../../core/formula/values.js';
import { attribute, type Inputs, kebabCase, type Live } from '../../base/attributes/declaration.js';
import { keywordType } from '../../base/attributes/keyword.js';
import { tag } from '../../base/element/define.js';
import { url } from '../../base/loading/retry.js';
import type { AnimatedItem, ReadPlan } from '../../base/repeat/item-reader.js';
import { data, type DataLike, type Given, measure } from '../internal/attributes.js';
import { ChartMark, type Substitute } from '../internal/chart-mark.js';
import { type ChartScope, dataIn } from '../internal/chart-scope.js';
import { DataSource, listOf } from '../internal/data-source.js';
import type { DomainInference } from '../internal/domain-inference.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';

const curves = keywordType(Object.keys(CURVES));
const convert = (value: unknown) => {
  const name = toText(value)
    .trim()
    .replace(/^curve-?/i, '');
  return curves.convert(/[a-z]/.test(name) ? kebabCase(name).replace('--', '-') : name);
};

/** Three numbers: along, from and to. A line has no `from`. */
type Point = readonly number[];

const isKnown = (point: Point) => !point.some(Number.isNaN);
const at = (index: number) => (point: Point) => point[index];

/** One path through all the data. The attributes in `coordinates` are read for each datum. */
export abstract class SeriesMark extends ChartMark {
  /** The points: a list, JSON, CSV, or a formula after `=`. Without it, the data around it. */
  @data() data?: Live<Given | undefined, DataLike>;
  /** The address of a CSV, TSV or JSON file of points. */
  @url() src?: Live<string | undefined>;
  /** How the points are joined: one of d3's curves, also in its spelling, as `curveStep`. */
  @attribute({ ...curves, convert }, { default: 'linear' }) curve?: Live<CurveName>;

  readonly #source = new DataSource(this, () => this.hostElement, { data: 'data', src: 'src' });

  protected abstract readonly coordinates: readonly string[];

  protected readonly geometry = ['curve'];
  protected override readonly svgTag = 'path';

  /** @internal */
  override valuesAt(
    scope: ChartScope,
    instance?: MarkInstance,
    substitute?: Substitute,
  ): Fields | undefined {
    const values = this.reader.readAll(scope, instance);
    const scopes = this.#scopesAt(scope);
    const animatedPoints = (instance ? (instance.state ??= []) : []) as AnimatedItem[];
    animatedPoints.length = scopes.length;
    const points = scopes.map((own, index) => {
      const animated = instance && (animatedPoints[index] ??= {});
      return this.pointAt(substitute?.(own) ?? own, animated).map((part) => part ?? NaN);
    });
    if (instance) {
      instance.points = points.map((point, index) => {
        const [x, y] = this.toPlane(point);
        return isKnown(point) ? { scope: scopes[index], x, y } : undefined;
      });
    }
    return values && { ...values, points: points.flat() };
  }

  protected override attached(): void {
    super.attached();
    this.#source.start((work) => this.react(work));
  }

  protected override detached(): void {
    this.#source.stop();
  }

  protected pointAt(scope: ChartScope, animated?: AnimatedItem): (number | undefined)[] {
    const [along, from, to] = this.coordinates.map(
      (property) => this.reader.read(property, scope, animated) as number | undefined,
    );
    return this.coordinates.length === 2 ? [along, 0, from] : [along, from, to];
  }

  /** Where the top of a point is. */
  protected toPlane([x, , y]: Point): Point {
    return [x, y];
  }

  protected abstract outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null;

  protected override inferInside(inference: DomainInference, scope: ChartScope): void {
    const scopes = this.#scopesAt(scope);
    inference.visitData(this, scopes, () => scopes.forEach((own) => inference.evaluate(this, own)));
  }

  protected applyShape({ element }: MarkInstance, values: Inputs<this>): void {
    const flat = (values as Fields).points as number[];
    const points = Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));
    this.trace(element, this.outline(points, CURVES[values.curve as CurveName]));
  }

  #scopesAt(scope: ChartScope): ChartScope[] {
    const given = this.reader.read('data', scope) as Given | undefined;
    return scope.each(listOf(this, this.#source.records(given) ?? dataIn(scope), scope));
  }
}

/** A line through all the data. It breaks where a value is missing. */
@tag('chart-curve')
export class ChartCurve extends SeriesMark {
  /** The x of each point. */
  @measure({ default: 0 }) x?: Live<number>;
  /** The y of each point. */
  @measure({ default: 0 }) y?: Live<number>;

  protected readonly coordinates = ['x', 'y'];

  protected outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null {
    return line(at(0), at(2)).defined(isKnown).curve(curve)(points);
  }
}

/** The area between two lines through all the data. It breaks where a value is missing. */
@tag('chart-area')
export class ChartArea extends SeriesMark {
  /** The x of each point. */
  @measure({ default: 0 }) x?: Live<number>;
  /** The y of the base at each point. The bottom of the chart or plot by default. */
  @measure() y0?: Live<number>;
  /** The y of the top at each point. */
  @measure({ default: 0 }) y1?: Live<number>;

  /** @internal */
  override get lengths(): string[][] {
    return [['y0', 'y1']];
  }

  protected readonly coordinates = ['x', 'y0', 'y1'];

  protected override get readPlan(): ReadPlan<ChartScope> {
    const y0 = ({ context: { frame } }: ChartScope) =>
      frame.y + (frame.isInverted ? frame.height : 0);
    return { ...super.readPlan, implied: { y0 } };
  }

  protected outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null {
    return area(at(0), at(1), at(2)).defined(isKnown).curve(curve)(points);
  }
}

/** A series around the origin. Angles run clockwise from twelve o'clock. */
export abstract class RadialSeriesMark extends SeriesMark {
  /** The angle of each point, in radians. By default the points share a whole turn evenly. */
  @measure() angle?: Live<number>;

  protected override get readPlan(): ReadPlan<ChartScope> {
    const angle = (scope: ChartScope) =>
      (2 * Math.PI * scope.index!) / (scope.lookup('data') as unknown[]).length;
    return { ...super.readPlan, implied: { angle } };
  }

  protected override toPlane([angle, , radius]: Point): Point {
    return pointRadial(angle, radius);
  }
}

/** A line through all the data, around the origin. */
@tag('chart-radial-line')
export class ChartRadialLine extends RadialSeriesMark {
  /** The distance of each point from the origin. */
  @measure({ default: 0 }) radius?: Live<number>;

  protected readonly coordinates = ['angle', 'radius'];

  protected outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null {
    return lineRadial<Point>().angle(at(0)).radius(at(2)).defined(isKnown).curve(curve)(points);
  }
}

/** The area between two lines through all the data, around the origin. */
@tag('chart-radial-area')
export class ChartRadialArea extends RadialSeriesMark {
  /** The distance of the inner line from the origin at each point. */
  @measure({ default: 0 }) innerRadius?: Live<number>;
  /** The distance of the outer line from the origin at each point. */
  @measure({ default: 0 }) outerRadius?: Live<number>;

  /** @internal */
  override get lengths(): string[][] {
    return [['innerRadius', 'outerRadius']];
  }

  protected readonly coordinates = ['angle', 'innerRadius', 'outerRadius'];

  protected outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null {
    const ring = areaRadial<Point>().angle(at(0)).innerRadius(at(1)).outerRadius(at(2));
    return ring.defined(isKnown).curve(curve)(points);
  }
}
