import { area, areaRadial, line, lineRadial, pointRadial } from 'd3-shape';
import { type CurveName, CURVES } from '../../../core/chart/curves.js';
import type { Fields } from '../../../core/chart/rows.js';
import { toText } from '../../../core/formula/values.js';
import { attribute, type Inputs, kebabCase, type Live } from '../../base/attributes/declaration.js';
import { keywordType, text } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
import { data, type DataLike, type Given, measure } from '../internal/attributes.js';
import { ChartMark, type Substitute } from '../internal/chart-mark.js';
import type { Place } from '../internal/chart-scope.js';
import { DataSource, listOf } from '../internal/data-source.js';
import type { Survey } from '../internal/domain-inference.js';
import type { Stamp } from '../internal/drawing/mark-instance.js';
import type { Mover, Reading } from '../internal/reader.js';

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
  @text() src?: Live<string | undefined>;
  /** How the points are joined: one of d3's curves, also in its spelling, as `curveStep`. */
  @attribute({ ...curves, convert }, { default: 'linear' }) curve?: Live<CurveName>;

  readonly #source = new DataSource(this, () => this.hostElement, { data: 'data', src: 'src' });

  protected abstract get coordinates(): readonly string[];

  protected get geometry(): string[] {
    return ['curve'];
  }

  protected override get svgTag(): 'path' {
    return 'path';
  }

  /** @internal */
  override valuesAt(place: Place, stamp?: Stamp, substitute?: Substitute): Fields | undefined {
    const values = this.reader.readAll(place, stamp);
    const places = this.#placesAt(place);
    const movers = (stamp ? (stamp.state ??= []) : []) as Mover[];
    movers.length = places.length;
    const points = places.map((own, index) => {
      const mover = stamp && (movers[index] ??= {});
      return this.pointAt(substitute?.(own) ?? own, mover).map((part) => part ?? NaN);
    });
    if (stamp) {
      stamp.spots = points.map((point, index) => {
        const [x, y] = this.toPlane(point);
        return isKnown(point) ? { place: places[index], x, y } : undefined;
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

  protected pointAt(place: Place, mover?: Mover): (number | undefined)[] {
    const [along, from, to] = this.coordinates.map(
      (property) => this.reader.read(property, place, mover) as number | undefined,
    );
    return this.coordinates.length === 2 ? [along, 0, from] : [along, from, to];
  }

  /** Where the top of a point is. */
  protected toPlane([x, , y]: Point): Point {
    return [x, y];
  }

  protected abstract outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null;

  protected override surveyInside(survey: Survey, place: Place): void {
    const places = this.#placesAt(place);
    if (!survey.admits(places.length)) return;
    survey.lists.push(places.map(({ datum }) => datum));
    const properties = survey.isByField ? [] : survey.propertiesOf(this);
    for (const own of places) for (const property of properties) this.reader.read(property, own);
  }

  protected form({ element }: Stamp, values: Inputs<this>): void {
    const flat = (values as Fields).points as number[];
    const points = Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));
    this.trace(element, this.outline(points, CURVES[values.curve as CurveName]));
  }

  #placesAt(place: Place): Place[] {
    const given = this.reader.read('data', place) as Given | undefined;
    return place.each(listOf(this, this.#source.records(given) ?? place.data, place));
  }
}

/** A line through all the data. It breaks where a value is missing. */
@tag('chart-curve')
export class ChartCurve extends SeriesMark {
  /** The x of each point. */
  @measure({ default: 0 }) x?: Live<number>;
  /** The y of each point. */
  @measure({ default: 0 }) y?: Live<number>;

  protected get coordinates(): string[] {
    return ['x', 'y'];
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

  protected get coordinates(): string[] {
    return ['x', 'y0', 'y1'];
  }

  protected override get reading(): Reading {
    const y0 = ({ setting: { frame } }: Place) => frame.y + (frame.isInverted ? frame.height : 0);
    return { ...super.reading, implied: { y0 } };
  }

  protected outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null {
    return area(at(0), at(1), at(2)).defined(isKnown).curve(curve)(points);
  }
}

/** A series around the origin. Angles run clockwise from twelve o'clock. */
export abstract class RadialSeriesMark extends SeriesMark {
  /** The angle of each point, in radians. By default the points share a whole turn evenly. */
  @measure() angle?: Live<number>;

  protected override get reading(): Reading {
    const angle = ({ values }: Place) =>
      (2 * Math.PI * (values.index as number)) / (values.data as unknown[]).length;
    return { ...super.reading, implied: { angle } };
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

  protected get coordinates(): string[] {
    return ['angle', 'radius'];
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

  protected get coordinates(): string[] {
    return ['angle', 'innerRadius', 'outerRadius'];
  }

  protected outline(points: Point[], curve: (typeof CURVES)[CurveName]): string | null {
    const ring = areaRadial<Point>().angle(at(0)).innerRadius(at(1)).outerRadius(at(2));
    return ring.defined(isKnown).curve(curve)(points);
  }
}
