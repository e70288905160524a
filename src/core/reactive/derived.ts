import { shared } from '../shared.js';
import { Reaction } from './reaction.js';
import { settle, whenSettling } from './settle.js';
import { Revision, signal } from './signals.js';

/** A derived value's place in the graph. Plain data, so that a second copy can read it. */
interface Vertex {
  label: () => string;
  sources: Set<Vertex>;
  formerSources: Set<Vertex>;
  rank: number;
  hasReaders: boolean;
}

const graph = shared('derived', () => ({
  computing: undefined as Vertex | undefined,
  unlinked: new Revision(),
}));

/** True while some derived value is being computed. Only then can a cycle be seen. */
export const isDeriving = (): boolean => graph.computing !== undefined;

/** Known by its name, since it may come from a second copy of the library. */
export const isCycle = (error?: Error): boolean => error?.name === 'CycleError';

/** The chain of sources that leads from `start` to `goal`, if there is one. */
function pathBetween(start: Vertex, goal: Vertex): Vertex[] | undefined {
  const reachedFrom = new Map<Vertex, Vertex | undefined>([[start, undefined]]);
  for (const vertex of reachedFrom.keys()) {
    for (const source of vertex.sources) {
      if (!reachedFrom.has(source)) reachedFrom.set(source, vertex);
    }
  }
  if (!reachedFrom.has(goal)) return undefined;
  const route = [];
  for (let step: Vertex | undefined = goal; step; step = reachedFrom.get(step)) route.push(step);
  return route.reverse();
}

function link(reader: Vertex, source: Vertex): void {
  const mayLoop = reader === source || (reader.hasReaders && !reader.formerSources.has(source));
  const route = mayLoop && pathBetween(source, reader);
  if (route) {
    // The cycle can be broken at any of its links, and the reader must then try again.
    graph.unlinked.track();
    const labels = [reader, ...route].map((vertex) => vertex.label());
    if (labels.length > 12) labels.splice(6, labels.length - 11, '…');
    const message = `It is a cycle: ${labels.join(' → ')}. Give one of them a plain value.`;
    throw Object.assign(new Error(message), { name: 'CycleError' });
  }
  source.hasReaders = true;
  reader.sources.add(source);
  reader.rank = Math.max(reader.rank, source.rank + 1);
}

/**
 * A value that others can depend on by name. It is computed from a queue, sources first, and not by
 * recursion as a `computed` signal is, so a chain can be of any length. Reading it from something
 * that it depends on throws an error that names the cycle.
 */
export class Derived<T> {
  readonly #value = signal<T | undefined>(undefined);
  readonly #vertex: Vertex;
  readonly #reaction: Reaction;

  constructor(
    label: () => string,
    private readonly compute: () => T | undefined,
    private readonly equals: (a: T, b: T) => boolean = Object.is,
  ) {
    this.#vertex = {
      label,
      sources: new Set(),
      formerSources: new Set(),
      rank: 1,
      hasReaders: false,
    };
    const run = () => this.#reaction.run();
    this.#reaction = new Reaction(
      () => this.#recompute(),
      () => whenSettling(run, this.#vertex.rank),
    );
    this.#reaction.invalidate();
  }

  get value(): T | undefined {
    if (graph.computing) link(graph.computing, this.#vertex);
    else settle();
    return this.#value.value;
  }

  dispose(): void {
    this.#reaction.dispose();
    this.#vertex.sources.clear();
    this.#value.value = undefined;
    graph.unlinked.bump();
  }

  #recompute(): void {
    const vertex = this.#vertex;
    [vertex.sources, vertex.formerSources] = [vertex.formerSources, vertex.sources];
    vertex.sources.clear();
    vertex.rank = 1;
    graph.computing = vertex;
    try {
      const next = this.compute();
      const last = this.#value.peek();
      if (next === undefined || last === undefined || !this.equals(last, next))
        this.#value.value = next;
    } finally {
      graph.computing = undefined;
    }
    for (const source of vertex.formerSources) {
      if (!vertex.sources.has(source)) return graph.unlinked.bump();
    }
  }
}
