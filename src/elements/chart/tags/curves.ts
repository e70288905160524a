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
import { MAX_POINTS, Workload } from '../internal/workload.js';

/** Up to here, drawing all of a collection's rows again for each of them does little harm. */
const MAX_REDRAWN_ROWS = 750;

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

/** Whether these are the many rows of a collection, and the scope is that of just one of them. */
function isRedrawnTooOften(rows: readonly unknown[], { context }: ChartScope): boolean {
  return rows.length > MAX_REDRAWN_ROWS && context.isPerRow === true && rows === context.data();
}

const redrawnProblem = ({ length }: readonly unknown[]) =>
  `It would draw the whole line once for each of ${length} rows. Move it out of the collection, or add once. For a line for each group, give the collection a group-by.`;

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
  override draw(instance: MarkInstance): void {
    const { scope, layer } = instance;
    const rows = this.#rowsAt(this.ownScopeIn(scope));
    const isRedrawn = isRedrawnTooOften(rows, scope);
    this.attributeStore.report('redrawn', isRedrawn ? redrawnProblem(rows) : undefined, instance);
    // In a collection, its points have been counted with those of the other instances.
    const work = scope.context.isRepeated ? undefined : new Workload();
    if (work) work.points = rows.length;
    if (!isRedrawn && (!work || layer.renderer.admit(instance, work))) return super.draw(instance);
    instance.target = instance.points = undefined;
    instance.setVisible(false);
  }

  /** @internal */
  override erase(instance: MarkInstance): void {
    this.attributeStore.report('redrawn', undefined, instance);
  }

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    work.addPoints(scopes, (scope) => {
      const rows = this.#rowsAt(this.ownScopeIn(scope));
      return isRedrawnTooOften(rows, scope) ? 0 : rows.length;
    });
  }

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

  /** @internal */
  override infer(inference: DomainInference, outer: ChartScope): void {
    const scope = this.ownScopeIn(outer);
    inference.evaluate(this, scope, this.coordinates);
    const scopes = this.#scopesAt(scope);
    inference.visitData(this, scopes, () => scopes.forEach((own) => inference.evaluate(this, own)));
  }

  protected applyShape({ element }: MarkInstance, values: Inputs<this>): void {
    const flat = (values as Fields).points as number[];
    const points = Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));
    this.trace(element, this.outline(points, CURVES[values.curve as CurveName]));
  }

  #scopesAt(scope: ChartScope): ChartScope[] {
    const rows = this.#rowsAt(scope);
    return scope.each(rows.length > MAX_POINTS || isRedrawnTooOften(rows, scope) ? [] : rows);
  }

  #rowsAt(scope: ChartScope): readonly unknown[] {
    const given = this.reader.read('data', scope) as Given | undefined;
    return listOf(this, this.#source.records(given) ?? dataIn(scope), scope);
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

  protected override missingAttributes(): string | undefined {
    if (this.isAnySet('x', 'y')) return undefined;
    return 'Set x and y, as in x="x(datum.year)" y="y(datum.value)".';
  }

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

  protected override missingAttributes(): string | undefined {
    if (this.isAnySet('x')) return undefined;
    return 'Set x and y1, as in x="x(datum.year)" y1="y(datum.value)".';
  }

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

  protected override missingAttributes(): string | undefined {
    return this.isAnySet('radius') ? undefined : 'Set radius, as in radius="datum.value".';
  }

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

  protected override missingAttributes(): string | undefined {
    if (this.isAnySet('innerRadius', 'outerRadius')) return undefined;
    return 'Set outer-radius, as in outer-radius="datum.value".';
  }

  protected outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null {
    const ring = areaRadial<Point>().angle(at(0)).innerRadius(at(1)).outerRadius(at(2));
    return ring.defined(isKnown).curve(curve)(points);
  }
}
