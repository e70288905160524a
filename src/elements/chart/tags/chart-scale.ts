import { fieldOf, isRecord } from '../../../core/chart/rows.js';
import {
  callable,
  createScale,
  domainOf,
  isDiscrete,
  type Scale,
  SCALE_TYPES,
  type ScaleType,
  typeFor,
} from '../../../core/chart/scales.js';
import { readDate } from '../../../core/chart/table/dates.js';
import type { Scope } from '../../../core/formula/scope.js';
import type { Derived } from '../../../core/reactive/derived.js';
import { Revision, signal } from '../../../core/reactive/signals.js';
import { suggest } from '../../../core/words.js';
import { colorType } from '../../base/attributes/color.js';
import { attribute, createDeclaration, type Live } from '../../base/attributes/declaration.js';
import { plainNumber } from '../../base/attributes/formula-text.js';
import { number } from '../../base/attributes/number.js';
import { flag, flagType, keyword, text } from '../../base/attributes/text.js';
import { vectorType } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { words, wordsIn } from '../internal/attributes.js';
import { ChartNode } from '../internal/chart-node.js';
import { Place } from '../internal/chart-scope.js';
import { Survey } from '../internal/domain-inference.js';
import { endPass } from '../internal/reader.js';
import type { ChartSvg } from './chart-svg.js';

const PALETTE = '3b6fe0 ef6351 14a098 f0b429 8a4fbf e774b0 6aa84f 5bb8e8 b0773f 8b93a7'
  .split(' ')
  .map((hex, index) => `var(--shapley-color-${index + 1}, #${hex})`);
const RAMP = ['#f3e79b', '#3fb5a3', '#2f4fb5'];

const numbers = vectorType();
const ENDS = {
  domain: createDeclaration('domain', numbers),
  range: createDeclaration('range', numbers),
};

type List = string | readonly unknown[];

export interface Built {
  readonly scale: Scale;
  readonly type: ScaleType;
  readonly call: ReturnType<typeof callable>;
  /** No datum has given it a domain yet. */
  readonly isEmpty: boolean;
}

/** What a formula gets for a scale while domains are being found. */
const standIn = (hear?: (value: unknown) => void) =>
  Object.assign((value: unknown) => (hear?.(value), 0), {
    bandwidth: 0,
    step: 0,
    domain: [0, 0],
    range: [0, 0],
  });

function surveyingScope(chart: ChartSvg, survey: Survey): Scope {
  const [own, other] = [standIn((value) => survey.values.push(value)), standIn()];
  const known = new Map<string, unknown>([[survey.name, own]]);
  const find = (name: string) =>
    chart.nodeNames.ownerOf(name) instanceof ChartScale ? other : chart.formulaScope.lookup(name);
  return {
    names: () => chart.formulaScope.names(),
    lookup: (name) => known.get(name) ?? known.set(name, find(name)).get(name),
  };
}

/**
 * Turns data into positions, sizes or colours. Formulas call it by its `name`, as in
 * `x(datum.year)`, and read `x.bandwidth`, `x.step`, `x.domain` and `x.range`.
 */
@tag('chart-scale')
export class ChartScale extends ChartNode {
  /** Its kind. By default time for dates, band for words or where its `bandwidth` is read, and otherwise linear. */
  @keyword(SCALE_TYPES) type?: Live<ScaleType | undefined>;
  /** The values that go in: numbers or formulas, dates, or words. By default, those of the data. */
  @words() domain?: Live<List | undefined, readonly unknown[]>;
  /** What comes out: numbers or formulas, or colours. By default it spans the plot, upward if its name starts with y. */
  @words() range?: Live<List | undefined, readonly unknown[]>;
  /** The columns that give the domain. Without it, the domain is all that formulas call it with. */
  @text() field?: Live<string | undefined>;
  /** Whether a domain from the data reaches 0. By default it does for sqrt, and for the lengths of bars and areas. */
  @attribute(flagType('zero')) zero?: Live<boolean | undefined>;
  /** Widens the domain to round values. */
  @flag() nice?: Live<boolean>;
  /** Keeps results within the range. */
  @flag() clamp?: Live<boolean>;
  /** For band and point: the gaps, as a share of a step. */
  @number({ min: 0 }) padding?: Live<number | undefined>;

  readonly #built = signal<Derived<Built> | undefined>(undefined);
  readonly #placement = new Revision();
  readonly #mover = {};

  /** The d3 scale, as for its `invert`. */
  get result(): Scale | undefined {
    return this.built?.scale;
  }

  /** @internal */
  get built(): Built | undefined {
    return this.#built.value?.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.built?.call ?? PENDING;
  }

  /** @internal */
  override get isDrawn(): boolean {
    return false;
  }

  /** @internal */
  draw(): void {}

  protected override attached(): void {
    this.#built.value = this.derive(() => {
      let problem;
      try {
        return this.#build(this.hostElement!);
      } catch (error) {
        problem = error as Error;
        return undefined;
      } finally {
        this.attributeStore.report('scale', problem);
        endPass();
      }
    });
  }

  protected override moved(): void {
    this.#placement.bump();
  }

  #build(chart: ChartSvg): Built {
    const place = this.#placeIn(chart);
    const given = this.read('domain', place) as List | undefined;
    const asked = this.read('type', place) as ScaleType | undefined;
    const values =
      given === undefined ? this.#valuesIn(chart, place) : this.#domainFrom(given, asked, place);
    const givenRange = this.read('range', place) as List | undefined;
    const survey = new Survey(this.inputs.name ?? '', true);
    let type = asked ?? (survey.needsBandsIn(chart.innerNodes) ? 'band' : typeFor(values));
    const words = typeof givenRange === 'string' ? wordsIn(givenRange) : givenRange;
    if (!asked && (words?.every(isColor) ?? survey.needsColorsIn(chart.innerNodes)))
      type = type === 'band' ? 'ordinal' : 'sequential';

    const fromZero = () =>
      this.read('zero', place) ?? (type === 'sqrt' || survey.measuresLengthIn(chart.innerNodes));
    const domain = given === undefined ? domainOf(type, values, fromZero()) : values;
    const scale = createScale({
      type,
      domain: isDiscrete(type) ? domain : this.#moving('domain', domain, place),
      range: this.#rangeFor(type, givenRange, place, chart),
      nice: this.read('nice', place),
      clamp: this.read('clamp', place),
      padding: this.read('padding', place, this.#mover),
    });
    return { scale, type, call: callable(scale, type), isEmpty: domain.length === 0 };
  }

  /** The chart's place, with the frame of the plots that the scale is in. */
  #placeIn(chart: ChartSvg): Place {
    this.#placement.track();
    const around: ChartNode[] = [];
    for (let node = this.enclosingNode; node; node = node.enclosingNode)
      around.unshift(node as ChartNode);
    const root = Place.root(chart.formulaScope, { ...chart.rootPlace.setting, isQuiet: true });
    return around
      .reduce((place, node) => node.framed?.(place) ?? place, root)
      .with({}, { isQuiet: false });
  }

  #valuesIn(chart: ChartSvg, place: Place): unknown[] {
    const field = this.read('field', place)?.trim() as string | undefined;
    const valuesOf = (rows: readonly unknown[]) => {
      const has = (name: unknown) => rows.some((row) => fieldOf(row, String(name)) !== undefined);
      const names = has(field) ? [field!] : wordsIn(field!).filter(has).map(String);
      return names.flatMap((name) => rows.map((row) => fieldOf(row, name)));
    };
    const rows = Array.isArray(chart.records) ? chart.records : [];
    let values = field ? valuesOf(rows) : [];
    let problem;
    if (values.length === 0) {
      const survey = new Survey(this.inputs.name ?? '\0', Boolean(field));
      const root = Place.root(surveyingScope(chart, survey), {
        ...chart.rootPlace.setting,
        isQuiet: true,
      });
      for (const node of chart.innerNodes) if (survey.concerns(node)) node.survey(survey, root);
      values = field ? survey.lists.flatMap(valuesOf) : survey.values;
      const names = [rows, ...survey.lists].flatMap(([row]) =>
        isRecord(row) ? Object.keys(row) : [],
      );
      if (field && values.length === 0 && names.length > 0)
        problem = `The data has no such column. ${suggest(field, names)}`;
    }
    this.attributeStore.report('field', problem);
    return values;
  }

  #domainFrom(given: List, type: ScaleType | undefined, place: Place): readonly unknown[] {
    if (typeof given !== 'string') return given;
    const words = wordsIn(given);
    if (type && isDiscrete(type))
      return words.map((word) =>
        String(plainNumber(String(word))) === word ? Number(word) : word,
      );
    const isDate = (word: unknown) =>
      typeof word === 'string' && (readDate(word, 'dmy') ?? readDate(word, 'mdy'));
    if (words.some(isDate)) return words;
    try {
      return numbersIn(given, place);
    } catch (error) {
      if (type || !words.every((word) => /^[\p{L} -]+$/u.test(String(word)))) throw error;
      return words;
    }
  }

  #rangeFor(
    type: ScaleType,
    given: List | undefined,
    place: Place,
    chart: ChartSvg,
  ): readonly unknown[] {
    const words = typeof given === 'string' ? wordsIn(given) : given;
    if (type === 'ordinal')
      return words?.map((word) => plainNumber(String(word)) ?? word) ?? PALETTE;
    if (type === 'sequential') return (words ?? RAMP).map((word) => colorType.convert(word));
    const { x, y, width, height, isInverted } = place.setting.frame;
    const name = this.inputs.name;
    const isUpright = /^y/i.test(name ?? '') || this.#hasUprightAxis(chart.innerNodes, name);
    // Categories are read from the top down.
    const upright = isInverted && !isDiscrete(type) ? [y + height, y] : [y, y + height];
    const range = typeof given === 'string' ? numbersIn(given, place) : given;
    return this.#moving('range', range ?? (isUpright ? upright : [x, x + width]), place);
  }

  #hasUprightAxis(nodes: readonly ChartNode[], name: string | undefined): boolean {
    return nodes.some(
      (node) => node.uprightScale === (name ?? null) || this.#hasUprightAxis(node.innerNodes, name),
    );
  }

  #moving(
    property: keyof typeof ENDS,
    values: readonly unknown[],
    place: Place,
  ): readonly unknown[] {
    if (!values.every(Number.isFinite)) return values;
    return this.reader.follow(ENDS[property], this.#mover, values, place) as number[];
  }
}

/** What formulas get while the scale is broken: whatever it is asked is missing. */
const PENDING = Object.assign(() => undefined, {
  bandwidth: undefined,
  step: undefined,
  domain: undefined,
  range: undefined,
});

const isColor = (word: unknown) => typeof word === 'string' && CSS.supports('color', word);

function numbersIn(text: string, place: Place): readonly number[] {
  const formula = numbers.formulaIn!(text);
  return numbers.convert(formula ? formula.evaluate(place) : text) ?? [];
}
