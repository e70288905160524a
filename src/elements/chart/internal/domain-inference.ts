import type { Scope } from '../../../core/formula/scope.js';
import { type Expression, nodesOf, resultsOf } from '../../../core/formula/tree.js';
import type { AttributeState } from '../../base/attributes/attribute-state.js';
import type { ChartNode } from './chart-node.js';
import { type ChartScope, createRootScope } from './chart-scope.js';
import { type Chart, scaleNamed } from './chart.js';

/** Inference stops after this many data, as drawing does sooner. */
const MAX_VISITS = 2_000_000;
/** Unless every value is wanted, this many data are enough to show how a node uses a scale. */
const SAMPLE_SIZE = 200;
/** What the scale gives meanwhile: 0 in arithmetic, but known again if it comes out unchanged. */
const PROBE = Number.MIN_VALUE;
const COLORS = ['fill', 'stroke', 'color'];
const HORIZONTAL = ['x', 'cx', 'x1', 'x2', 'dx', 'width'];
const VERTICAL = ['y', 'cy', 'y0', 'y1', 'y2', 'dy', 'height'];

/**
 * What is wanted besides the scale's type. Each takes more work than the one before: whether it
 * gives lengths, the data of the nodes that use it, or all that it is called with.
 */
export type InferenceGoal = 'type' | 'lengths' | 'lists' | 'values';

interface NodeEntry {
  /** The attributes to evaluate. */
  readonly states: readonly AttributeState[];
  /** For each of its lengths, the most calls with anything but 0 that one datum has made. */
  readonly mostCalls: number[];
  count: number;
}

const liveStatesOf = (node: ChartNode) =>
  node.attributeStore.statesInUse().filter(({ evaluate }) => evaluate);

/** Finds out how a chart uses one scale, by evaluating its attributes with a probe in the scale's place. */
export class DomainInference {
  /** What the scale was called with. */
  readonly values: unknown[] = [];
  /** The data of the collections and curves that use the scale. */
  readonly lists: (readonly unknown[])[] = [];
  /** Its `bandwidth` is read, which only bands have. */
  needsBands = false;
  /** A mark is painted with what it gives. */
  givesColors = false;
  readonly #usedIn = new Set<string>();
  readonly #evaluated = new Map<ChartNode, NodeEntry>();
  readonly #concerned = new Map<ChartNode, boolean>();
  /** The nodes that use the scale, or that hold one that does. */
  readonly #users = new Set<ChartNode>();
  #visits = 0;
  #lookups = 0;
  #calls = 0;

  constructor(
    chart: Chart,
    private readonly name: string,
    private readonly goal: InferenceGoal,
  ) {
    for (const node of chart.innerNodes) this.#readTrees(node);
    const context = { ...chart.rootScope.context, isQuiet: true };
    this.visit(chart.innerNodes, [createRootScope(this.#probingScope(chart), context)]);
  }

  /** It gives a bar or an area its length. `y(0) - y(v)` and `height - y(v)` do, and `x(end) - x(start)` does not. */
  get givesLengths(): boolean {
    return [...this.#evaluated.values()].some(({ mostCalls }) => mostCalls.includes(1));
  }

  /** It is used, and only for positions and lengths across. */
  get isOnlyHorizontal(): boolean {
    return this.#usedIn.size > 0 && [...this.#usedIn].every((name) => HORIZONTAL.includes(name));
  }

  /** Some mark takes a vertical position or length from it. */
  get isVertical(): boolean {
    return VERTICAL.some((name) => this.#usedIn.has(name));
  }

  /** Looks into each of the nodes, in each of the scopes. */
  visit(nodes: readonly ChartNode[], scopes: readonly ChartScope[]): void {
    for (const node of nodes)
      if (this.#concerns(node)) for (const scope of scopes) node.infer(this, scope);
  }

  /** Runs `work` on a node's data, unless there have been too many, and keeps them if the scale is used there. */
  visitData(node: ChartNode, scopes: readonly ChartScope[], work: () => void): void {
    if ((this.#visits += scopes.length) > MAX_VISITS) return;
    work();
    if (this.goal === 'lists' && this.#users.has(node))
      this.lists.push(scopes.map(({ datum }) => datum));
  }

  /** Evaluates a node's own attributes, as drawing it in this scope would, apart from the `unread` ones. */
  evaluate(node: ChartNode, scope: ChartScope, unread?: readonly string[]): void {
    const entry = this.#entryOf(node);
    if (this.goal !== 'values' && entry.count++ >= SAMPLE_SIZE) return;
    const calls: Record<string, number> = {};
    for (const state of entry.states)
      if (!unread?.includes(state.property))
        calls[state.property] = this.#probe(node, state, scope);

    node.lengths.forEach((properties, at) => {
      const count = properties.reduce((sum, property) => sum + (calls[property] ?? 0), 0);
      if (count > entry.mostCalls[at]) entry.mostCalls[at] = count;
    });
  }

  /** How often the attribute calls the scale with anything but 0, or NaN if it has no value here. */
  #probe(node: ChartNode, { property, evaluate }: AttributeState, scope: ChartScope): number {
    const [lookups, calls] = [this.#lookups, this.#calls];
    let result;
    try {
      result = evaluate!(scope);
    } catch {
      // Drawing reports it.
    }
    if (this.#lookups > lookups) this.#noteUse(node, property);
    this.givesColors ||= result === PROBE && COLORS.includes(property);
    return result == null ? NaN : this.#calls - calls;
  }

  /** A formula's tree also tells of the branches, and of the marks without data, that are not evaluated. */
  #readTrees(node: ChartNode): void {
    const { name } = this;
    const isBandwidth = (part: Expression) =>
      part.kind === 'member' &&
      part.of.kind === 'name' &&
      part.of.name === name &&
      part.key.kind === 'literal' &&
      part.key.value === 'bandwidth';
    const isCall = (part: Expression) => part.kind === 'call' && part.name === name;
    for (const { property, formula } of liveStatesOf(node)) {
      if (!formula?.names.has(name)) continue;
      this.#noteUse(node, property);
      this.needsBands ||= nodesOf(formula.tree).some(isBandwidth);
      this.givesColors ||= COLORS.includes(property) && resultsOf(formula.tree).some(isCall);
    }
    for (const inner of node.innerNodes) this.#readTrees(inner);
  }

  #noteUse(node: ChartNode | undefined, property: string): void {
    this.#usedIn.add(property);
    for (; node && !this.#users.has(node); node = node.enclosingNode as ChartNode | undefined)
      this.#users.add(node);
  }

  /** A function may use any scale. A formula is evaluated only where its tree does not say enough. */
  #entryOf(node: ChartNode): NodeEntry {
    let entry = this.#evaluated.get(node);
    if (entry) return entry;
    const { name, goal } = this;
    const states = liveStatesOf(node).filter(({ property, formula, written }) => {
      if (!formula) return typeof written === 'function';
      const isWanted =
        goal === 'values' || (goal !== 'type' && node.lengths.flat().includes(property));
      return isWanted && formula.names.has(name);
    });
    entry = { states, mostCalls: node.lengths.map(() => 0), count: 0 };
    this.#evaluated.set(node, entry);
    return entry;
  }

  #concerns(node: ChartNode): boolean {
    let isConcerned = this.#concerned.get(node);
    isConcerned ??=
      this.#entryOf(node).states.length > 0 ||
      (this.goal === 'lists' && this.#users.has(node)) ||
      node.innerNodes.some((inner) => this.#concerns(inner));
    this.#concerned.set(node, isConcerned);
    return isConcerned;
  }

  /** No scale can be built while the domains are being found, so each has a placeholder. */
  #probingScope(chart: Chart): Scope {
    // Its ends count as 0 only where they also go into the domain.
    const parts = { step: 0, domain: this.goal === 'values' ? [0, 0] : [1, 1], range: [0, 0] };
    const call = (value: unknown) => {
      if (value !== 0) this.#calls++;
      if (this.goal === 'values') this.values.push(value);
      return PROBE;
    };
    const bandwidth = { enumerable: true, get: () => ((this.needsBands = true), 0) };
    const probe = Object.defineProperties(Object.assign(call, parts), { bandwidth });
    const placeholder = Object.assign(() => 0, parts, { bandwidth: 0 });
    const known = new Map<string, unknown>();
    const find = (name: string) =>
      scaleNamed(chart, name) ? placeholder : chart.formulaScope.lookup(name);
    return {
      names: () => chart.formulaScope.names(),
      lookup: (name) => {
        if (name !== this.name) return known.get(name) ?? known.set(name, find(name)).get(name);
        this.#lookups++;
        return probe;
      },
    };
  }
}
