import { css, type CSSResultGroup, LitElement } from 'lit';
import { chainScopes, Names, type Scope } from '../../core/formula/scope.js';
import type { Reaction } from '../../core/reactive/reaction.js';
import { settle } from '../../core/reactive/settle.js';
import { signal, untracked } from '../../core/reactive/signals.js';
import type { Declaration, Inputs, Live } from './attributes/declaration.js';
import { AttributeStore } from './attributes/store.js';
import { DrawQueue } from './draw-queue.js';
import type { Problem } from './faults.js';
import { motion } from './motion/load.js';
import { claimName, pageNamesOf } from './page-names.js';

/** A draw can change the layout and so call for another. This many are waited for. */
const MAX_ROUNDS = 6;

/**
 * An element with a shadow root whose attributes can be formulas. `render` and `draw` each run
 * again when something that they read has changed: `render` for structure, `draw` for what moves.
 */
export abstract class LiveElement extends LitElement {
  static override styles: CSSResultGroup = css`
    :host([hidden]) {
      display: none !important;
    }
  `;

  /** @internal */
  readonly attributeStore: AttributeStore = new AttributeStore(this);
  /** @internal */
  readonly drawQueue = new DrawQueue(
    () => this.draw(),
    (flush) => this.bookFlush(flush),
  );
  /** @internal */
  readonly formulaScope: Scope = chainScopes(() => [...this.ownScopes, this.#pageNames.value]);

  /** Scopes that formulas try before the names of the page. */
  protected ownScopes: readonly Scope[] = [];

  /** Whether the `name` attribute makes the element known to the page's formulas. */
  protected readonly isNamedOnPage: boolean = false;

  readonly #pageNames = signal(new Names());
  readonly #loads = new Set<Promise<unknown>>();
  readonly #reactions: Reaction[] = [];
  #releaseName?: () => void;

  /** The attributes' values now. */
  protected get inputs(): Inputs<this> {
    return this.attributeStore.inputs();
  }

  /** What the page's formulas get for this element's `name`. @internal */
  get formulaValue(): unknown {
    return undefined;
  }

  /** @internal */
  get motionStage(): this | undefined {
    return this.drawQueue.flushes > 0 && this.isConnected ? this : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    untracked(() => {
      this.#pageNames.value = pageNamesOf(this);
      // Rendering at once applies properties that were set before the upgrade.
      this.performUpdate();
      if (this.#reactions.length > 0 || !this.isConnected) return;
      this.drawQueue.start();
      this.react(() => {
        this.requestUpdate();
        this.performUpdate();
      });
      this.#claimName();
      this.attributeStore.resumeFaults();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const reaction of this.#reactions.splice(0)) reaction.dispose();
    this.drawQueue.stop();
    this.#claimName();
  }

  /** @internal */
  afterDraw(job: () => void): void {
    this.drawQueue.afterDraw(job);
  }

  /** @internal */
  attributeWritten({ property }: Declaration): void {
    if (property === 'name') untracked(() => this.#claimName());
  }

  /** Holds `updateComplete` back until something that is loading has arrived or failed. @internal */
  waitFor(load: Promise<unknown>): void {
    const done = () => this.#loads.delete(settled);
    const settled: Promise<unknown> = load.then(done, done);
    this.#loads.add(settled);
  }

  /** Brings the surface up to date, after the template and the nodes. */
  protected draw(): void {}

  /** Runs `work` before each draw for which it is stale, until the element is disconnected. */
  protected react(work: () => void): Reaction {
    const reaction = this.drawQueue.react(work);
    this.#reactions.push(reaction);
    return reaction;
  }

  /** Picks the moment of the next flush. Returns how to call it off. */
  protected bookFlush(flush: () => void): () => void {
    let isWanted = true;
    queueMicrotask(() => isWanted && flush());
    return () => (isWanted = false);
  }

  /** Looks for changes that no signal has told of yet. */
  protected catchUp(): void {
    settle();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (motion.loading) this.waitFor(motion.loading);
      while (this.#loads.size > 0) await Promise.all(this.#loads);
      this.catchUp();
      if (!this.drawQueue.isPending) return true;
      await this.drawQueue.flushed();
    }
    return false;
  }

  #claimName(): void {
    this.#releaseName?.();
    const { name } = this.attributeStore.inputs<{ name: Live<string | undefined> }>();
    const report = (problem?: Problem) => this.attributeStore.report('name', problem);
    this.#releaseName =
      name && this.#reactions.length > 0 && this.isNamedOnPage
        ? claimName(this.#pageNames.peek(), name, this, report)
        : undefined;
  }
}
