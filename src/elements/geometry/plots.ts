import { toNumber } from '../../core/formula/values.js';
import { Curve, Graph } from '../../core/geometry/curves.js';
import type { Interval } from '../../core/geometry/figures.js';
import { TURN } from '../../core/geometry/vectors.js';
import type { Live } from '../base/attributes/declaration.js';
import { number } from '../base/attributes/number.js';
import { declareRule, type Rule, type RuleOf, toRule } from '../base/attributes/rule.js';
import { GeoNode } from './geo-node.js';
import { isTrial } from './trial.js';

/** What a property takes that is a formula in one variable. */
export type FunctionOfOne = RuleOf<(input: number) => number | null | undefined>;

/** `y =` or `f(x) =` at the start. The second also names the variable. */
const HEAD = /^\s*\p{L}[\p{L}\d'′]*\s*(?:\(\s*(\p{L}+)\s*\)\s*)?=(?!=)/u;

const functionOf = (usualVariable: string) =>
  declareRule((value) => {
    if (typeof value !== 'string') return toRule(value, [usualVariable]);
    const [head = '', variable = usualVariable] = HEAD.exec(value) ?? [];
    // Spaces stand in for the head, so that an error points at the right place.
    return toRule(value.slice(head.length).padStart(value.length), [variable]);
  });

const bound = () => number({ mayNotExist: true });
const inOrder = (a: number, b: number): Interval => (a < b ? [a, b] : [b, a]);

/** A curve that formulas in one variable describe. */
export abstract class GeoPlot extends GeoNode<Curve> {
  /** Builds the curve from the rules in these properties, and reports a rule that fails. */
  protected plot(
    rules: Record<string, Rule | undefined>,
    build: (...functions: ((input: number) => number)[]) => Curve,
  ): Curve | undefined {
    const properties = Object.keys(rules);
    const failures = new Map<string, Error>();
    const functions = properties.map((property) => {
      const work = this.insistOn(property) ? rules[property]?.(this.formulaScope) : undefined;
      return (input: number) => {
        try {
          return failures.size > 0 ? NaN : toNumber(work?.(input) ?? NaN);
        } catch (error) {
          failures.set(property, error instanceof Error ? error : new Error(String(error)));
          return NaN;
        }
      };
    });
    if (Object.values(rules).includes(undefined)) return undefined;
    const built = build(...functions);
    if (isTrial()) return built;
    // Sampling now makes the curve follow all that its formulas read.
    built.runs();
    for (const property of properties) this.attributeStore.report(property, failures.get(property));
    return failures.size > 0 ? undefined : built;
  }
}

/**
 * The graph of a function. Formulas can call it by its name, as in `f(2)`.
 * @tag geo-function-graph
 */
export class GeoFunctionGraph extends GeoPlot {
  /** A formula in x, with or without `y =` or `f(x) =`; or a function of x. */
  @functionOf('x') fn?: FunctionOfOne;
  /** The x where it starts. The board's edge by default. */
  @bound() a?: Live<number | undefined>;
  /** The x where it ends. The board's edge by default. */
  @bound() b?: Live<number | undefined>;

  /** @internal */
  override get formulaValue(): unknown {
    const { figure } = this;
    if (!figure) return undefined;
    const [from, to] = figure.domain;
    const valueAt = (x: number) => (x >= from && x <= to ? figure.trace(x)?.y : undefined);
    return Object.assign((x: unknown) => valueAt(toNumber(x)), { figure });
  }

  protected construct(): Curve | undefined {
    const { fn, a = -Infinity, b = Infinity } = this.inputs;
    return this.plot({ fn }, (valueAt) => new Graph(valueAt, inOrder(a, b), this.view));
  }
}

/**
 * A parametric curve.
 * @tag geo-curve
 */
export class GeoCurve extends GeoPlot {
  /** The x coordinate: a formula in t, or a function of t. */
  @functionOf('t') x?: FunctionOfOne;
  /** The y coordinate: a formula in t, or a function of t. */
  @functionOf('t') y?: FunctionOfOne;
  /** The t where it starts. 0 by default. */
  @bound() a?: Live<number | undefined>;
  /** The t where it ends. 2π by default. */
  @bound() b?: Live<number | undefined>;

  protected construct(): Curve | undefined {
    const { x, y, a = 0, b = TURN } = this.inputs;
    return this.plot({ x, y }, (xAt, yAt) => {
      const trace = (t: number) => {
        const point = { x: xAt(t), y: yAt(t) };
        return Number.isFinite(point.x + point.y) ? point : undefined;
      };
      return new Curve(trace, inOrder(a, b), { view: this.view });
    });
  }
}
