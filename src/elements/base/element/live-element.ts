import { css, type CSSResultGroup, LitElement, type PropertyValues } from 'lit';
import { chainScopes, Names, NO_NAMES, type Scope } from '../../../core/formula/scope.js';
import type { Reaction } from '../../../core/reactive/reaction.js';
import { settle } from '../../../core/reactive/settle.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import type { Declaration, Inputs, Live } from '../attributes/declaration.js';
import { AttributeStore } from '../attributes/store.js';
import { SignalController } from '../controllers/signal-controller.js';
import { createStyledRoot, restoreStyles } from '../dom/shadow-styles.js';
import type { Problem } from '../events/error-log.js';
import { claimName, pageNamesOf } from '../tree/page-names.js';
import { boolean } from '../attributes/boolean.js';
import { HIDDEN, isHidden, isVisible, visibility } from '../attributes/visible.js';
import { MessageBox } from '../events/message-box.js';
import { watchMarkup } from '../markup/check-markup.js';
import { releaseContent, whenParsed } from '../markup/self-closed.js';
import { DrawQueue } from './draw-queue.js';

/** @internal */
export type FigureText = Element & {
  readonly hostElement?: Pick<LiveElement, 'formulaScope' | 'waitFor'>;
};

/** A draw can change the layout and so call for another. This many are waited for. */
const MAX_ROUNDS = 6;

/**
 * A Lit element whose attributes can be formulas. `render` and `draw` each run again when something
 * that they read has changed: the first for structure, the second for what moves.
 *
 * @fires shapley-error - An attribute has a bad value. `detail` is `{attribute, value, message}`.
 * @fires shapley-warning - Something is probably a mistake. `detail` is `{attribute, value, message}`.
 * @csspart error - The errors and warnings that stand. With warnings alone, it is part `warning` too.
 */
export abstract class LiveElement extends LitElement {
  static override styles: CSSResultGroup = css`
    :host([hidden]),
    :host([data-invisible]) {
      display: none !important;
    }
  `;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** False takes it off the page, and what is built on it still computes. A formula needs no `=`. */
  @visibility visible?: Live<boolean>;
  /** Keeps errors and warnings off the figure. Their events still fire. */
  @boolean() quiet?: Live<boolean>;

  /** Shows the messages of the element, and of those inside that have no box. @internal */
  readonly messageBox?: MessageBox = new MessageBox(this);
  /** @internal */
  readonly attributeStore: AttributeStore = new AttributeStore(this);
  /** @internal */
  readonly drawQueue = new DrawQueue(
    () => this.draw(),
    (flush) => this.scheduleFlush(flush),
    () => this.performUpdate(),
  );
  /** @internal */
  readonly formulaScope: Scope = chainScopes(() => [
    ...this.ownScopes,
    this.#pageNames.value,
    this.#figureNames,
  ]);
  /** The text of a figure, such as a `<geo-text>`, that has found it in its content. @internal */
  readonly enclosingText = signal<FigureText | undefined>(undefined);

  /** Scopes that formulas try before the names of the page. */
  protected ownScopes: readonly Scope[] = [];

  /** Whether the `name` attribute makes the element known to the page's formulas. */
  protected readonly isNamedOnPage: boolean = false;

  /** If not, what is inside comes of a self-closed tag, and is put back behind it. */
  protected readonly takesContent: boolean = true;

  readonly #signals = new SignalController(this);
  readonly #pageNames = signal(new Names());
  readonly #loads = new Set<Promise<unknown>>();
  readonly #reactions: Reaction[] = [];
  #isStarted = false;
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
  get motionHost(): this | undefined {
    return this.drawQueue.flushes > 0 && this.isConnected ? this : undefined;
  }

  /** By `hidden` or by `visible`. A reaction that asks follows it. @internal */
  get isHidden(): boolean {
    return isHidden(this.attributeStore);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'hidden') this.attributeStore.write(HIDDEN, value);
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    untracked(() => {
      this.#pageNames.value = pageNamesOf(this);
      // At once, to apply properties that were set before the upgrade, and to have a surface.
      this.performUpdate();
      if (this.#isStarted || !this.isConnected) return;
      this.#isStarted = true;
      this.drawQueue.start();
      this.#claimName();
      this.react(() => this.#applyVisibility()).run();
      this.attributeStore.resumeErrors();
      if (!this.takesContent) queueMicrotask(() => whenParsed(() => releaseContent(this)));
      watchMarkup(this);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#isStarted = false;
    for (const reaction of this.#reactions.splice(0)) reaction.dispose();
    this.drawQueue.stop();
    this.#claimName();
    this.attributeStore.resumeErrors();
  }

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this);
  }

  /** @internal */
  holds(): boolean {
    return this.takesContent;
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

  protected override createRenderRoot(): ShadowRoot {
    return createStyledRoot(this);
  }

  protected override scheduleUpdate(): void {
    // A template must not show a derived value that is about to change.
    settle();
    super.scheduleUpdate();
  }

  protected override update(changed: PropertyValues): void {
    this.#signals.track(() => super.update(changed));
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
  protected scheduleFlush(flush: () => void): () => void {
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
      while (this.#loads.size > 0) await Promise.all(this.#loads);
      this.catchUp();
      if (!this.drawQueue.isPending) return true;
      await this.drawQueue.flushed();
    }
    return false;
  }

  /** These come after the page's, which a figure's names must not hide. */
  get #figureNames(): Scope {
    const text = this.enclosingText.value;
    return (text?.contains(this) && text.hostElement?.formulaScope) || NO_NAMES;
  }

  #applyVisibility(): void {
    // An attribute, since `style` may be a framework's, and a state needs the element's internals.
    this.toggleAttribute('data-invisible', !isVisible(this.attributeStore));
    if (this.messageBox) this.messageBox.isQuiet = this.attributeStore.inputs<LiveElement>().quiet;
  }

  #claimName(): void {
    this.#releaseName?.();
    const { name } = this.attributeStore.inputs<{ name: Live<string | undefined> }>();
    const report = (problem?: Problem) => this.attributeStore.report('name', problem);
    this.#releaseName =
      name && this.#isStarted && this.isNamedOnPage
        ? claimName(this.#pageNames.peek(), name, this, report)
        : undefined;
  }
}
