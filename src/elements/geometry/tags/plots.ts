import { withFormula } from '../../../core/formula/defined-function.js';
import { CALL_STEPS } from '../../../core/formula/definition.js';
import type { Formula } from '../../../core/formula/formula.js';
import { RecordScope, type Scope } from '../../../core/formula/scope.js';
import { isStepLimit, StepCounter, takeSteps } from '../../../core/formula/steps.js';
import { toNumber, toText } from '../../../core/formula/values.js';
import { Curve, Graph } from '../../../core/geometry/curves.js';
import type { Interval } from '../../../core/geometry/figures.js';
import { TURN } from '../../../core/geometry/vectors.js';
import { asError } from '../../../core/guard.js';
import { untracked } from '../../../core/reactive/signals.js';
import { attribute, type Live, type ResolvesTo } from '../../base/attributes/declaration.js';
import { alwaysFormula } from '../../base/attributes/formula-text.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GeoNode } from '../internal/geo-node.js';
import type { IsRequired } from '../internal/references.js';
import { SamplingScope } from '../internal/sampling-scope.js';
import { isSpeculating } from '../internal/speculation.js';

/** A function of one number, once it is told the other names that it may read. */
interface Rule {
  (scope: Scope): (input: number) => unknown;
  /** Set unless it is a script's function. */
  readonly written?: { readonly formula: Formula; readonly variable: string };
}

/** What a property takes that is a formula in one variable. */
export type FunctionOfOne =
  | string
  | ((input: number) => number | null | undefined)
  | ResolvesTo<Rule | undefined>
  | IsRequired
  | null;

const compile = alwaysFormula();

/** `y =` or `f(x) =` at the start. The second also names the variable. */
const HEAD = /^\s*\p{L}[\p{L}\d'′]*\s*(?:\(\s*(\p{L}+)\s*\)\s*)?=(?!=)/u;

function functionOf(usualVariable: string) {
  function convert(value: unknown): Rule {
    if (typeof value === 'function') return () => value as (input: number) => unknown;
    const text = toText(value);
    const [head = '', variable = usualVariable] = HEAD.exec(text) ?? [];
    // Spaces stand in for the head, so that an error points at the right place.
    const formula = compile(text.slice(head.length).padStart(text.length));
    const rule: Rule = (outer) => {
      const scope = new RecordScope({ [variable]: 0 }, outer);
      return (input) => {
        scope.values[variable] = input;
        return formula.evaluate(scope);
      };
    };
    return Object.assign(rule, { written: { formula, variable } });
  }
  return attribute({ kind: 'formula', convert, keepsFunctions: true });
}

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
    const scope = new SamplingScope(this.attributeStore.scope);
    const functions = properties.map((property) => {
      const work = this.requireOneOf(property) ? rules[property]?.(scope) : undefined;
      return (input: number) => {
        try {
          const isStopped = failures.size > 0 || !takeSteps(CALL_STEPS);
          return isStopped ? NaN : toNumber(work?.(input) ?? NaN);
        } catch (error) {
          // Too many steps are the caller's error, and the curve must go on serving others.
          if (!isStepLimit(error)) failures.set(property, asError(error));
          return NaN;
        }
      };
    });
    if (Object.values(rules).includes(undefined)) return undefined;
    const built = build(...functions);
    if (isSpeculating()) return built;
    // Sampling now makes the curve follow all that its formulas read.
    scope.whileSampling(() => built.runs());
    for (const property of properties) this.attributeStore.report(property, failures.get(property));
    return failures.size > 0 ? undefined : built;
  }
}

/** A graph as a function. It counts its own steps for a script, which has no count open. */
function callableOf(figure: Curve, { written }: Rule, scope: Scope) {
  const [from, to] = figure.domain;
  const counter = new StepCounter();
  const valueAt = (x: number) => (x >= from && x <= to ? figure.trace(x)?.y : undefined);
  const callable = Object.assign((x: unknown) => counter.count(0, valueAt, toNumber(x)), {
    figure,
  });
  return written ? withFormula(callable, written.formula, [written.variable], scope) : callable;
}

/** The graph of a function. Formulas can call it by its name, as in `f(2)` and `f'(2)`. */
@tag('geo-function-graph')
export class GeoFunctionGraph extends GeoPlot {
  /** A formula in x, with or without `y =` or `f(x) =`; or a function of x. */
  @functionOf('x') fn?: FunctionOfOne;
  /** The x where it starts. The board's edge by default. */
  @bound() a?: Live<number | undefined>;
  /** The x where it ends. The board's edge by default. */
  @bound() b?: Live<number | undefined>;

  #callable?: ReturnType<typeof callableOf>;

  /** @internal */
  override get formulaValue(): unknown {
    const { figure } = this;
    if (figure && figure !== this.#callable?.figure)
      this.#callable = callableOf(
        figure,
        untracked(() => this.inputs.fn)!,
        this.formulaScope,
      );
    return figure && this.#callable;
  }

  protected construct(): Curve | undefined {
    const { fn, a = -Infinity, b = Infinity } = this.inputs;
    return this.plot({ fn }, (valueAt) => new Graph(valueAt, inOrder(a, b), this.view));
  }
}

/** A parametric curve. */
@tag('geo-curve')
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
