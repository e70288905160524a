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
import type { Derived } from '../../../core/reactive/derived.js';
import { Revision, signal } from '../../../core/reactive/signals.js';
import { suggest } from '../../../core/spelling.js';
import { boolean, booleanType } from '../../base/attributes/boolean.js';
import { colorType } from '../../base/attributes/color.js';
import { attribute, createDeclaration, type Live } from '../../base/attributes/declaration.js';
import { plainNumber } from '../../base/attributes/formula-text.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import { text } from '../../base/attributes/text.js';
import { vectorType } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { splitList, valueList } from '../internal/attributes.js';
import { ChartNode } from '../internal/chart-node.js';
import { type ChartScope, createRootScope } from '../internal/chart-scope.js';
import type { BuiltScale, Chart } from '../internal/chart.js';
import { DomainInference } from '../internal/domain-inference.js';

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

/**
 * Turns data into positions, sizes or colours. Formulas call it by its `name`, as in
 * `x(datum.year)`, and read `x.bandwidth`, `x.step`, `x.domain` and `x.range`.
 */
@tag('chart-scale')
export class ChartScale extends ChartNode {
  /** Its kind. By default time for dates, band for categories or where its `bandwidth` is read, and otherwise linear. */
  @keyword(SCALE_TYPES) type?: Live<ScaleType | undefined>;
  /** The values that go in: numbers or formulas, dates, or categories. By default, those of the data. */
  @valueList() domain?: Live<List | undefined, readonly unknown[]>;
  /** What comes out: numbers or formulas, or colours. By default it spans the plot, along its axis, or without one upward if its name starts with y. */
  @valueList() range?: Live<List | undefined, readonly unknown[]>;
  /** The columns that give the domain. Without it, the domain is all that formulas call it with. */
  @text() field?: Live<string | undefined>;
  /** Whether a domain from the data reaches 0. By default it does for sqrt, and for the lengths of bars and areas. */
  @attribute(booleanType('zero')) zero?: Live<boolean | undefined>;
  /** Widens the domain to round values. */
  @boolean() nice?: Live<boolean>;
  /** Keeps results within the range. */
  @boolean() clamp?: Live<boolean>;
  /** For band and point: the gaps, as a share of a step. */
  @number({ min: 0 }) padding?: Live<number | undefined>;

  readonly #built = signal<Derived<BuiltScale> | undefined>(undefined);
  readonly #placement = new Revision();
  readonly #animated = {};

  /** The d3 scale, as for its `invert`. */
  get result(): Scale | undefined {
    return this.built?.scale;
  }

  /** @internal */
  get built(): BuiltScale | undefined {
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
      }
    });
  }

  protected override moved(): void {
    this.#placement.bump();
  }

  #build(chart: Chart): BuiltScale {
    const scope = this.#scopeIn(chart);
    const given = this.read('domain', scope) as List | undefined;
    const asked = this.read('type', scope) as ScaleType | undefined;
    const givenRange = this.read('range', scope) as List | undefined;
    const { values, usage } =
      given === undefined
        ? this.#infer(chart, scope)
        : { values: this.#domainFrom(given, asked, scope), usage: undefined };
    // With a domain, a type and a range, nothing need be inferred.
    let inference = usage;
    const used = () => (inference ??= new DomainInference(chart, this.#name, 'type'));
    let type = asked ?? (used().needsBands ? 'band' : typeFor(values));
    const items = typeof givenRange === 'string' ? splitList(givenRange) : givenRange;
    if (!asked && (items?.every(isColor) ?? used().givesColors))
      type = type === 'band' ? 'ordinal' : 'sequential';
    const domain = usage
      ? domainOf(type, values, this.read('zero', scope) ?? (type === 'sqrt' || usage.givesLengths))
      : values;
    const scale = createScale({
      type,
      domain: isDiscrete(type) ? domain : this.#moving('domain', domain, scope),
      range: this.#rangeFor(type, givenRange, scope, () => this.#isUpright(chart, used)),
      nice: this.read('nice', scope),
      clamp: this.read('clamp', scope),
      padding: this.read('padding', scope, this.#animated),
    });
    return { scale, type, call: callable(scale, type), isEmpty: domain.length === 0 };
  }

  /** The chart's scope, with the frame of the plots that the scale is in. */
  #scopeIn(chart: Chart): ChartScope {
    this.#placement.track();
    const around: ChartNode[] = [];
    for (let node = this.enclosingNode; node; node = node.enclosingNode)
      around.unshift(node as ChartNode);
    const root = createRootScope(chart.formulaScope, { ...chart.rootScope.context, isQuiet: true });
    return around
      .reduce((scope, node) => node.framed?.(scope) ?? scope, root)
      .with({}, { isQuiet: false });
  }

  get #name(): string {
    return this.inputs.name ?? '';
  }

  /** The values for the domain: those of `field`, else all that the scale is called with. */
  #infer(chart: Chart, scope: ChartScope): { values: unknown[]; usage: DomainInference } {
    const field = this.read('field', scope)?.trim() as string | undefined;
    const valuesOf = (rows: readonly unknown[]) => {
      const has = (name: unknown) => rows.some((row) => fieldOf(row, String(name)) !== undefined);
      const names = has(field) ? [field!] : splitList(field!).filter(has).map(String);
      return names.flatMap((name) => rows.map((row) => fieldOf(row, name)));
    };
    const rows = Array.isArray(chart.records) ? chart.records : [];
    let values = field ? valuesOf(rows) : [];
    const goal = values.length > 0 ? 'lengths' : field ? 'lists' : 'values';
    const usage = new DomainInference(chart, this.#name, goal);
    if (goal !== 'lengths') values = field ? usage.lists.flatMap(valuesOf) : usage.values;
    const names = [rows, ...usage.lists].flatMap(([row]) =>
      isRecord(row) ? Object.keys(row) : [],
    );
    const isUnknown = field && values.length === 0 && names.length > 0;
    this.attributeStore.report(
      'field',
      isUnknown ? `The data has no such column. ${suggest(field, names)}` : undefined,
    );
    return { values, usage };
  }

  #domainFrom(given: List, type: ScaleType | undefined, scope: ChartScope): readonly unknown[] {
    if (typeof given !== 'string') return given;
    const valueList = splitList(given);
    if (type && isDiscrete(type))
      return valueList.map((word) =>
        String(plainNumber(String(word))) === word ? Number(word) : word,
      );
    const isDate = (word: unknown) =>
      typeof word === 'string' && (readDate(word, 'dmy') ?? readDate(word, 'mdy'));
    if (valueList.some(isDate)) return valueList;
    try {
      return numbersIn(given, scope);
    } catch (error) {
      if (type || !valueList.every((word) => /^[\p{L} -]+$/u.test(String(word)))) throw error;
      return valueList;
    }
  }

  #rangeFor(
    type: ScaleType,
    given: List | undefined,
    scope: ChartScope,
    isUpright: () => boolean,
  ): readonly unknown[] {
    const valueList = typeof given === 'string' ? splitList(given) : given;
    if (type === 'ordinal')
      return valueList?.map((word) => plainNumber(String(word)) ?? word) ?? PALETTE;
    if (type === 'sequential') return (valueList ?? RAMP).map((word) => colorType.convert(word));
    const { x, y, width, height, isInverted } = scope.context.frame;

    // Categories are read from the top down.
    const upright = isInverted && !isDiscrete(type) ? [y + height, y] : [y, y + height];
    const range = typeof given === 'string' ? numbersIn(given, scope) : given;
    return this.#moving('range', range ?? (isUpright() ? upright : [x, x + width]), scope);
  }

  /** An upright axis decides. Otherwise a name that starts with y does, unless its use says no. */
  #isUpright(chart: Chart, used: () => DomainInference): boolean {
    const axes = axesIn(chart.innerNodes).filter(({ name }) => name === this.#name);
    if (axes.some(({ isUpright }) => isUpright)) return true;
    if (!/^y/i.test(this.#name)) return false;
    return axes.length > 0 ? used().isVertical : !used().isOnlyHorizontal;
  }

  #moving(
    property: keyof typeof ENDS,
    values: readonly unknown[],
    scope: ChartScope,
  ): readonly unknown[] {
    if (!values.every(Number.isFinite)) return values;
    return this.reader.animate(ENDS[property], this.#animated, values, scope) as number[];
  }
}

/** What formulas get while the scale is broken: whatever it is asked is missing. */
const PENDING = Object.assign(() => undefined, {
  bandwidth: undefined,
  step: undefined,
  domain: undefined,
  range: undefined,
});

const axesIn = (nodes: readonly ChartNode[]): NonNullable<ChartNode['shownScale']>[] =>
  nodes.flatMap((node) => node.shownScale ?? axesIn(node.innerNodes));

const isColor = (word: unknown) => typeof word === 'string' && CSS.supports('color', word);

function numbersIn(text: string, scope: ChartScope): readonly number[] {
  const formula = numbers.formulaIn!(text);
  return numbers.convert(formula ? formula.evaluate(scope) : text) ?? [];
}
