import { type Names, NO_NAMES, type Scope } from '../../../core/formula/scope.js';
import { guard } from '../../../core/guard.js';
import type { Ease } from '../../../core/motion/ease-name.js';
import type { SpringConfig, SpringSettings } from '../../../core/motion/spring-settings.js';
import { Derived } from '../../../core/reactive/derived.js';
import type { Reaction } from '../../../core/reactive/reaction.js';
import { settle, whenSettling } from '../../../core/reactive/settle.js';
import { signal } from '../../../core/reactive/signals.js';
import { type Declaration, type Inputs, type Live, type Plain } from '../attributes/declaration.js';
import { DeclaringElement } from '../attributes/declaring-element.js';
import { AttributeStore } from '../attributes/store.js';
import { identifier } from '../attributes/text.js';
import { duration, easing, springConfig } from '../attributes/timing.js';
import { HIDDEN, isHidden, visibility } from '../attributes/visible.js';
import { BULK, expectBulkAround } from '../markup/mistyped-tags.js';
import type { Problem } from '../events/error-log.js';
import { checkMarkup } from '../markup/check-markup.js';
import { ChildRegistry } from '../tree/child-registry.js';
import { claimName } from '../tree/page-names.js';
import { findContainer } from '../tree/placement.js';
import type { HostElement } from './host-element.js';

const NOTHING = [] as const;

/** The nodes whose place is still to be looked at. */
const displaced: NodeElement[] = [];

/**
 * An element with no box and no shadow root, which describes one thing for a host to draw. Where it
 * is gets looked at once the DOM has settled, so a move is never taken for a removal.
 *
 * @fires shapley-rest - What `spring` or `update-duration` set moving has arrived.
 * @fires shapley-error - An attribute has a bad value. `detail` is `{attribute, value, message}`.
 * @fires shapley-warning - Something is probably a mistake. `detail` is `{attribute, value, message}`.
 */
export abstract class NodeElement<
  Host extends HostElement<Element> = HostElement<Element>,
> extends DeclaringElement {
  /** The tag of the host that draws this kind of node. @internal */
  static hostTag: string;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** The name by which formulas and other nodes of the same host refer to this one. */
  @identifier() name?: Live<string | undefined>;
  /** False hides it, and what is built on it still computes. A formula needs no `=`. */
  @visibility visible?: Live<boolean | undefined>;
  /** Moves changing values on a spring: bare, a preset, or `"mass tension friction"`. */
  @springConfig() spring?: Live<SpringSettings | undefined, boolean | SpringConfig>;
  /** How long a changed value takes to arrive, in ms or with a unit. */
  @duration() updateDuration?: Live<number | undefined>;
  /** The easing for `update-duration`: a d3 name, or as a property a function. */
  @easing({ default: 'cubic-in-out' }) updateEase?: Plain<string | Ease>;

  /** @internal */
  readonly attributeStore: AttributeStore = new AttributeStore(this);

  readonly #host = signal<Host | undefined>(undefined);
  #parent?: NodeElement<Host>;
  #childRegistry?: ChildRegistry<NodeElement<Host>>;
  #isDisplaced = false;
  #flushesBefore = 0;
  #claim?: { names: Names; name: string; release: () => void };
  #owned: readonly { dispose(): void }[] = NOTHING;

  /** The host that draws this node. A reaction that asks follows it. @internal */
  get hostElement(): Host | undefined {
    settle();
    return this.#host.value;
  }

  /** The node that this one is nested in, if any. @internal */
  get enclosingNode(): NodeElement<Host> | undefined {
    return this.#parent;
  }

  /** The nodes directly inside. @internal */
  get childRegistry(): ChildRegistry<NodeElement<Host>> {
    return (this.#childRegistry ??= new ChildRegistry(this));
  }

  /** @internal */
  get formulaScope(): Scope {
    return this.#host.peek()?.formulaScope ?? NO_NAMES;
  }

  /** @internal */
  get motionHost(): Host | undefined {
    const host = this.#host.peek();
    return host && host.drawQueue.flushes > this.#flushesBefore ? host : undefined;
  }

  /** What formulas get for this node's `name`: plain data, or `undefined`. @internal */
  get formulaValue(): unknown {
    return undefined;
  }

  /** By `hidden`, or by `visible` for the item being read. A reaction follows it. @internal */
  get isHidden(): boolean {
    return isHidden(this.attributeStore);
  }

  /** Resolves once the pending changes of its host are drawn. */
  get updateComplete(): Promise<boolean> {
    return Promise.resolve().then(
      () => this.hostElement?.updateComplete ?? new Promise((done) => setTimeout(done, 0, true)),
    );
  }

  /** The attributes' values now. */
  protected get inputs(): Inputs<this> {
    return this.attributeStore.inputs();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    NodeElement.#displace(this);
  }

  disconnectedCallback(): void {
    NodeElement.#displace(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'hidden') this.attributeStore.write(HIDDEN, value);
    else super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  afterDraw(job: () => void): void {
    const host = this.#host.peek();
    if (host) host.afterDraw(job);
    // A node that is about to be placed resumes its errors then.
    else if (this.isConnected && !this.#isDisplaced) setTimeout(job);
  }

  /** @internal */
  attributeWritten({ property }: Declaration): void {
    if (property === 'name' && this.#host.peek()) NodeElement.#displace(this);
  }

  /** Whether a node belongs inside. If not, this tag was self-closed, and the two are siblings. @internal */
  holds(_node: Element): boolean {
    return false;
  }

  /** The node has come into a host: set up its reactions here. */
  protected abstract attached(host: Host): void;

  /** The node has left that host, and its reactions have stopped. It may be entering another. */
  protected detached?(host: Host): void;

  /** The node has a new place, or a new enclosing node, within the same host. */
  protected moved?(): void;

  /** The node is in no host any more: free all that it holds. It may be attached again later. */
  protected released?(): void;

  /** Runs `work` before each of the host's draws for which it is stale, until the node is detached. */
  protected react(work: () => void): Reaction {
    return this.#own(this.#host.peek()!.drawQueue.react(work));
  }

  /** A value for other nodes to depend on, kept up to date until the node is detached. */
  protected derive<T>(compute: () => T | undefined, equals?: (a: T, b: T) => boolean): Derived<T> {
    return this.#own(new Derived(() => String(this.name ?? this.localName), compute, equals));
  }

  #own<Part extends { dispose(): void }>(part: Part): Part {
    // Unlike `push`, this leaves no spare room.
    this.#owned = this.#owned.concat(part);
    return part;
  }

  static #displace(node: NodeElement): void {
    if (node.#isDisplaced) return;
    node.#isDisplaced = true;
    const count = displaced.push(node);
    if (count === 1) whenSettling(NodeElement.#placeAll);
    else if (count === BULK) expectBulkAround(node);
  }

  static #placeAll(): void {
    const place = (node: NodeElement) => node.#isDisplaced && node.#place();
    for (const node of displaced.splice(0)) guard(place, node);
  }

  #place(): void {
    this.#isDisplaced = false;
    const { hostTag } = this.constructor as typeof NodeElement;
    const { container, isPending } = findContainer(this, hostTag, NodeElement.#displace);
    const parent = container instanceof NodeElement ? (container as NodeElement<Host>) : undefined;
    if (parent && parent.#isDisplaced) parent.#place();
    const host = parent ? parent.#host.peek() : (container as Host | undefined);
    const formerHost = this.#host.peek();

    (this.#parent ?? formerHost)?.childRegistry.delete(this);
    if (formerHost && host !== formerHost) this.#leave(formerHost, !host);
    this.#parent = parent;
    this.#host.value = host;
    (parent ?? host)?.childRegistry.add(this);
    this.#claimName(host?.nodeNames);

    const isLost = this.isConnected && !container && !isPending;
    this.attributeStore.report('place', isLost ? `Put it inside <${hostTag}>.` : undefined);
    this.attributeStore.resumeErrors();

    if (host !== formerHost) {
      this.#flushesBefore = host?.drawQueue.flushes ?? 0;
      if (host) this.attached(host);
      if (this.isConnected) checkMarkup(this);
      // Nodes inside follow this one, also where a slot and not a move brought the change.
      for (const node of this.#childRegistry?.members ?? []) NodeElement.#displace(node);
    } else if (host) this.moved?.();
  }

  #claimName(names: Names | undefined): void {
    if (!this.#claim && !this.attributeStore.isSet('name')) return;
    const { name } = this.inputs;
    if (this.#claim?.names === names && this.#claim?.name === name) return;
    this.#claim?.release();
    const report = (problem?: Problem) => this.attributeStore.report('name', problem);
    this.#claim =
      names && name ? { names, name, release: claimName(names, name, this, report) } : undefined;
  }

  #leave(host: Host, isForGood: boolean): void {
    for (const part of this.#owned) part.dispose();
    this.#owned = NOTHING;
    this.detached?.(host);
    if (isForGood) this.released?.();
    host.drawQueue.redraw();
  }
}
