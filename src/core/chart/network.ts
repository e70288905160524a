import {
  forceCenter,
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type Simulation,
} from 'd3-force';
import { describe } from '../text.js';
import { fieldOf, isRecord, laidOut } from './rows.js';

export const MAX_NETWORK_NODES = 5000;
export const MAX_LINKS = 50_000;

/** How warm a network is kept while a node is held, or gets when its data changes. */
const WARM = 0.3;

export interface ForceNode {
  index?: number;
  /** How many links it has. */
  degree: number;
  x?: number;
  y?: number;
  vx?: number;
  vy?: number;
  fx?: number;
  fy?: number;
}

export interface Link {
  source: ForceNode;
  target: ForceNode;
}

export interface NetworkGraph {
  readonly bodies: ForceNode[];
  readonly links: Link[];
  readonly byKey: ReadonlyMap<string, ForceNode>;
}

export interface Forces {
  readonly charges: readonly number[];
  readonly radii: readonly number[];
  readonly distances: readonly number[];
  /** Its x and y, and the strength of the pull toward it. */
  readonly center: readonly number[];
}

const finite = (value: unknown) => (Number.isFinite(value) ? (value as number) : undefined);

/** The nodes that a list of links speaks of. */
export function nodesOfLinks(links: readonly unknown[]): { id: unknown }[] {
  const ends = links.flatMap((link) => [fieldOf(link, 'source'), fieldOf(link, 'target')]);
  return [...new Set(ends)].filter((id) => id != null).map((id) => ({ id }));
}

/** One force simulation over copies of the data, stepped by its owner. */
export class Network {
  #graph: NetworkGraph = { bodies: [], links: [], byKey: new Map() };
  readonly #simulation: Simulation<ForceNode, Link> = forceSimulation<ForceNode>().stop();

  get bodies(): readonly ForceNode[] {
    return this.#graph.bodies;
  }

  get isHot(): boolean {
    const simulation = this.#simulation;
    return this.bodies.length > 0 && simulation.alpha() >= simulation.alphaMin();
  }

  /** Copies nodes and links, and joins them. A node whose key was there before is where it was. */
  link(
    nodes: readonly unknown[],
    keys: readonly unknown[],
    links: readonly unknown[],
  ): NetworkGraph {
    const bodies = nodes.map((row, index): ForceNode => {
      const [x, y, fx, fy] = ['x', 'y', 'fx', 'fy'].map((name) => finite(fieldOf(row, name)));
      const was = this.#graph.byKey.get(String(keys[index]));
      const motion = { x: was?.x ?? x, y: was?.y ?? y, vx: was?.vx, vy: was?.vy };
      return laidOut(row, { ...motion, index, fx, fy, degree: 0 });
    });
    const byKey = new Map(bodies.map((body, index) => [String(keys[index]), body]));
    const byRow = new Map(bodies.map((body, index) => [nodes[index], body]));
    const bodyAt = (link: unknown, end: string) => {
      const id = fieldOf(link, end);
      const body = isRecord(id)
        ? byRow.get(id)
        : (byKey.get(String(id)) ?? (typeof id === 'number' ? bodies[id] : undefined));
      if (!body) {
        throw new RangeError(
          `A link's ${end} is ${describe(id)}, and no node has that key. Add the node, or fix key-by.`,
        );
      }
      body.degree++;
      return body;
    };
    const joined = links.map((link) =>
      laidOut(link, { source: bodyAt(link, 'source'), target: bodyAt(link, 'target') }),
    );
    return { bodies, links: joined, byKey };
  }

  /** Simulates this graph from now on. Only if it `isChanged` does a cool network move again. */
  start(
    graph: NetworkGraph,
    { charges, radii, distances, center }: Forces,
    isChanged: boolean,
  ): void {
    const { bodies, links } = (this.#graph = graph);
    const [x, y, gravity] = center;
    const unplaced = bodies.filter((body) => body.x === undefined && body.fx === undefined);
    const simulation = this.#simulation;
    for (const name of ['link', 'charge', 'center', 'collide', 'x', 'y'])
      simulation.force(name, null);
    simulation.nodes(bodies);
    // d3 starts new nodes around the origin, from where they would fly in.
    for (const body of unplaced) [body.x, body.y] = [body.x! + x, body.y! + y];
    const from = (list: readonly number[]) => (_: unknown, index: number) => list[index];
    simulation
      .force('link', forceLink<ForceNode, Link>(links).distance(from(distances)))
      .force('charge', forceManyBody<ForceNode>().strength(from(charges)))
      .force('center', forceCenter(x, y))
      .force('collide', radii.some(Boolean) ? forceCollide<ForceNode>(from(radii)) : null)
      .force('x', gravity ? forceX(x).strength(gravity) : null)
      .force('y', gravity ? forceY(y).strength(gravity) : null);
    if (isChanged)
      simulation.alpha(
        unplaced.length > bodies.length / 2 ? 1 : Math.max(simulation.alpha(), WARM),
      );
  }

  /** Moves on by that many ticks, or until it is cool. */
  advance(ticks: number): void {
    for (let tick = 0; tick < ticks && this.isHot; tick++) this.#simulation.tick();
  }

  /** Holds a node at a place, and wakes the others. */
  hold(body: ForceNode, x: number, y: number): void {
    Object.assign(body, { x, y, fx: x, fy: y });
    this.#simulation.alpha(Math.max(this.#simulation.alpha(), WARM));
  }

  /** Lets a node go, unless its data pins it. */
  release(body: ForceNode): void {
    const row = fieldOf(body, 'data');
    if (finite(fieldOf(row, 'fx')) === undefined) body.fx = undefined;
    if (finite(fieldOf(row, 'fy')) === undefined) body.fy = undefined;
  }
}
