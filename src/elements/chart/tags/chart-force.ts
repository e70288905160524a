import {
  type ForceNode,
  MAX_LINKS,
  MAX_NETWORK_NODES,
  Network,
  nodesOfLinks,
} from '../../../core/chart/network.js';
import { fieldOf } from '../../../core/chart/rows.js';
import { sameItems } from '../../../core/lists.js';
import { prefersReducedMotion } from '../../../core/media.js';
import { clock } from '../../../core/motion/clock.js';
import type { Position } from '../../../core/path/segment.js';
import { Revision } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import type { Vector, VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { ShapleyEvent } from '../../base/events/events.js';
import { url } from '../../base/loading/retry.js';
import { data, type DataLike, type Given, measure } from '../internal/attributes.js';
import type { ChartScope } from '../internal/chart-scope.js';
import { CollectionNode, type CollectionState, type Layout } from '../internal/collection-node.js';
import { DataSource, listOf } from '../internal/data-source.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { size, sizeOf } from '../internal/grouping-collection.js';
import type { DragHandle } from '../internal/interaction/targets.js';

const TICKS_A_SECOND = 60;
/** A slow frame does not make the next one slower by more than this many ticks. */
const MAX_TICKS = 3;
/** Out of sight, a network of up to this many nodes is settled at once. A larger one waits. */
const MAX_UNSEEN = 500;

/** The simulation of one instance. */
interface Running {
  readonly network: Network;
  readonly moved: Revision;
  readonly tick: (seconds: number) => void;
  /** All that the simulation was last given. */
  given: readonly unknown[];
}

/**
 * Lays a network out by forces, and stops when it is cool. A datum is a node with `x`, `y` and
 * `degree`. For a child with `per-link`, it has `source` and `target`. People can drag the nodes.
 * @fires shapley-input - A person is moving a node. `detail` is `{name, value}`, where `value` is the node.
 * @fires shapley-change - A person has moved a node. `detail` is `{name, value}`, where `value` is the node.
 */
@tag('chart-force')
export class ChartForce extends CollectionNode {
  /** The links, each with the keys of its `source` and `target`. By default, the data's `links`. */
  @data() links?: Live<Given | undefined, DataLike>;
  /** The address of a CSV, TSV or JSON file of links. */
  @url() linksSrc?: Live<string | undefined>;
  /** The width and height that it is centred in. That of the chart or plot by default. */
  @size() size?: Live<Vector | undefined, VectorLike | number>;
  /** How strongly each node attracts the others. Below 0 it repels them. */
  @measure({ default: -30, min: -1e6, max: 1e6 }) charge?: Live<number>;
  /** The length that each link tends to. `datum` is the link. */
  @measure({ default: 30, min: 0, max: 1e6 }) linkDistance?: Live<number>;
  /** The radius that each node keeps clear. */
  @measure({ default: 0, min: 0, max: 1e6 }) collideRadius?: Live<number>;
  /** The pull to the centre, from 0 to 1, which keeps unlinked parts in view. */
  @number({ default: 0, min: 0, max: 1 }) gravity?: Live<number>;
  /** Keeps people from dragging the nodes. */
  @boolean() fixed?: Live<boolean>;

  readonly #links = new DataSource(this, () => this.hostElement, {
    data: 'links',
    src: 'linksSrc',
  });

  /** @internal */
  override draw(instance: MarkInstance): void {
    super.draw(instance);
    const running = runningOf(instance);
    running?.moved.track();
    if (running?.network.isHot && instance.layer.renderer.chart.isOnScreen)
      clock.request('tick', running.tick);
  }

  /** @internal */
  override erase(instance: MarkInstance): void {
    super.erase(instance);
    const running = runningOf(instance);
    if (running) clock.cancel('tick', running.tick);
  }

  /** @internal */
  override handleOf(instance: MarkInstance, datum: unknown): DragHandle | undefined {
    const running = runningOf(instance);
    const body = datum as ForceNode;
    if (running?.network.bodies[body?.index ?? -1] !== body || !body) return undefined;
    if (this.read('fixed', instance.scope)) return undefined;
    const { network, moved } = running!;
    const tell = (type: 'shapley-input' | 'shapley-change') => {
      if (prefersReducedMotion()) network.advance(type === 'shapley-change' ? Infinity : 0);
      moved.bump();
      this.dispatchEvent(new ShapleyEvent(type, { name: this.inputs.name, value: body }));
    };
    return {
      element: instance.element,
      position: { x: body.x!, y: body.y! },
      move({ x, y }: Position) {
        network.hold(body, x, y);
        tell('shapley-input');
      },
      end() {
        network.release(body);
        tell('shapley-change');
      },
    };
  }

  protected override attached(): void {
    super.attached();
    this.#links.start((work) => this.react(work));
  }

  protected override detached(): void {
    super.detached();
    this.#links.stop();
  }

  protected layOut(scope: ChartScope, instance?: MarkInstance): Layout {
    const { nodes, links } = this.#graphAt(scope);
    if (nodes.length > MAX_NETWORK_NODES || links.length > MAX_LINKS)
      throw new RangeError(
        `A network can have ${MAX_NETWORK_NODES} nodes and ${MAX_LINKS} links. Give fewer.`,
      );
    const keys = this.keysOf(scope.each(nodes));
    const running = instance && (runningOf(instance) ?? this.#run(instance));
    const network = running?.network ?? new Network();
    const [width, height] = this.read('size', scope) ?? sizeOf(scope);
    const graph = network.link(nodes, keys, links);
    const each = (property: string, rows: readonly unknown[]) =>
      this.readEach<number>(property, scope, rows).map(
        (value) => value ?? (this.reader.declarationOf(property).fallback as number),
      );
    const forces = {
      charges: each('charge', graph.bodies),
      radii: each('collideRadius', graph.bodies),
      distances: each('linkDistance', graph.links),
      center: [width / 2, height / 2, this.read('gravity', scope) ?? 0],
    };
    const ends = graph.links.flatMap(({ source, target }) => [source.index, target.index]);
    const pins = graph.bodies.flatMap(({ fx, fy }) => [fx, fy]);
    const given = [keys, ends, pins, ...Object.values(forces)].flat();
    if (running) {
      network.start(graph, forces, !sameItems(given, running.given));
      running.given = given;
      const isUnseen = !instance.layer.renderer.chart.isOnScreen && nodes.length <= MAX_UNSEEN;
      if (prefersReducedMotion() || isUnseen) network.advance(Infinity);
    }
    return {
      data: graph.bodies,
      keys,
      links: graph.links,
      linkKeys: () =>
        graph.links.map(({ source, target }) => `${keys[source.index!]}\n${keys[target.index!]}`),
    };
  }

  /** The data is nodes, or `{nodes, links}`, or links alone. */
  #graphAt(scope: ChartScope): { nodes: readonly unknown[]; links: readonly unknown[] } {
    const data = this.dataAt(scope);
    const own = this.#links.records(this.reader.read('links', scope) as Given | undefined);
    const rows = listOf(this, fieldOf(data, 'nodes') ?? data, scope);
    const areLinks =
      own === undefined && ['source', 'target'].every((end) => fieldOf(rows[0], end) != null);
    if (areLinks) {
      const links = this.filtered(scope, rows);
      return { nodes: nodesOfLinks(links), links };
    }
    const given = own ?? fieldOf(data, 'links') ?? fieldOf(data, 'edges') ?? [];
    if (!Array.isArray(given)) throw new TypeError('The links are not a list. Give one.');
    if (data === undefined) return { nodes: nodesOfLinks(given), links: given };
    const nodes = this.rowsAt(scope, rows);
    // The links of a node that is filtered out go with it, and links wait for nodes that are loading.
    const kept = new Set(nodes);
    const gone = new Set(
      this.keysOf(scope.each(rows))
        .filter((_, at) => !kept.has(rows[at]))
        .map(String),
    );
    const isKept = (link: unknown) =>
      ['source', 'target'].every((end) => !gone.has(String(fieldOf(link, end))));
    return { nodes, links: rows.length > 0 ? given.filter(isKept) : [] };
  }

  #run(instance: MarkInstance): Running {
    const [network, moved] = [new Network(), new Revision()];
    const tick = (seconds: number) => {
      const ticks = Math.max(1, Math.round(seconds * TICKS_A_SECOND));
      network.advance(
        prefersReducedMotion() ? Infinity : clock.manual ? ticks : Math.min(ticks, MAX_TICKS),
      );
      moved.bump();
      if (!network.isHot)
        this.afterDraw(() => this.dispatchEvent(new ShapleyEvent('shapley-rest', null)));
    };
    return ((instance.state as CollectionState).layout = { network, moved, tick, given: [] });
  }
}

const runningOf = ({ state }: MarkInstance) =>
  (state as CollectionState | undefined)?.layout as Running | undefined;
