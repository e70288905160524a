import type { ChartNode } from './chart-node.js';

/** A survey stops after this many data, as drawing does sooner. */
const MAX_VISITS = 2_000_000;

const hasFormula = (nodes: readonly ChartNode[], property: RegExp, text: RegExp): boolean =>
  nodes.some(
    (node) =>
      [...node.reader.formulas].some(([name, own]) => property.test(name) && text.test(own)) ||
      hasFormula(node.innerNodes, property, text),
  );

/** A walk through a chart's formulas that finds out what they ask of one scale. */
export class Survey {
  /** What the scale was called with. */
  readonly values: unknown[] = [];
  /** The data of the collections and curves that use the scale. */
  readonly lists: (readonly unknown[])[] = [];
  #visits = 0;
  readonly #word: RegExp;
  readonly #concerned = new Map<ChartNode, boolean>();

  constructor(
    readonly name: string,
    /** Only `lists` is wanted, so the formulas of marks are not run. */
    readonly isByField: boolean,
  ) {
    const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    this.#word = new RegExp(`(?<![\\p{L}_])${escaped}(?![\\p{L}\\d_])`, 'u');
  }

  /** Counts data that are about to be walked through. False once there have been too many. */
  admits(count: number): boolean {
    return (this.#visits += count) <= MAX_VISITS;
  }

  /** The properties of a node whose formulas may call the scale. */
  propertiesOf(node: ChartNode): string[] {
    return [...node.reader.formulas]
      .filter(([, text]) => this.#word.test(text))
      .map(([name]) => name);
  }

  /** Whether a node, or one inside it, may call the scale. */
  concerns(node: ChartNode): boolean {
    let isConcerned = this.#concerned.get(node);
    isConcerned ??=
      this.propertiesOf(node).length > 0 || node.innerNodes.some((inner) => this.concerns(inner));
    this.#concerned.set(node, isConcerned);
    return isConcerned;
  }

  /** Whether a formula reads the scale's `bandwidth`, which only bands have. */
  needsBandsIn(nodes: readonly ChartNode[]): boolean {
    return hasFormula(nodes, /./, new RegExp(`${this.#word.source}\\.bandwidth`, 'u'));
  }

  /** Whether a mark is painted with what the scale gives. */
  needsColorsIn(nodes: readonly ChartNode[]): boolean {
    const call = new RegExp(`^\\s*=\\s*${this.#word.source}\\([^()]*\\)\\s*$`, 'u');
    return hasFormula(nodes, /^(fill|stroke|color)$/, call);
  }

  /**
   * Whether the scale gives a bar or an area its length. `y(0) - y(v)` and `height - y(v)` do, and
   * `x(end) - x(start)` does not.
   */
  measuresLengthIn(nodes: readonly ChartNode[]): boolean {
    const call = new RegExp(`${this.#word.source}\\s*\\((?!\\s*0\\s*\\))`, 'gu');
    return nodes.some(
      (node) =>
        node.lengths.some((properties) => {
          const text = properties.map((property) => node.reader.formulas.get(property)).join();
          return text.match(call)?.length === 1;
        }) || this.measuresLengthIn(node.innerNodes),
    );
  }
}
