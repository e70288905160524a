import { RecordScope, type Scope } from '../../../core/formula/scope.js';
import type { Reaction } from '../../../core/reactive/reaction.js';
import { whenSettling } from '../../../core/reactive/settle.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import type { Area } from '../../../core/tiling/lattice.js';
import { isPaused } from '../../base/loading/paused.js';
import { findContainer } from '../../base/tree/placement.js';
import { type LayerStack, PatternHost } from './pattern-host.js';
import type { PatternLayer, PatternPicture } from './picture.js';

/** A host of one layer, which is drawn by the `<pattern-background>` that it is in, if any. */
export abstract class LayerHost extends PatternHost {
  readonly #background = signal<LayerStack | undefined>(undefined);
  readonly #layer = signal<PatternLayer | undefined>(undefined);

  #computing?: Reaction;
  #heldTime?: Scope;

  /** @internal */
  get layer(): PatternLayer | undefined {
    return this.#layer.value;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    untracked(this.#place);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    untracked(this.#place);
  }

  /** @internal */
  override afterDraw(job: () => void): void {
    const background = this.#background.peek();
    if (background) background.afterDraw(job);
    else super.afterDraw(job);
  }

  /** The `width` and `height` attributes. */
  protected abstract get givenSize(): Partial<Area>;

  protected abstract computeLayer(area: Area): PatternLayer | undefined;

  protected override get extent(): Area {
    const background = this.#background.value;
    if (!background) return this.surfaceSize;
    const { extent } = background;
    const { width = extent.width, height = extent.height } = this.givenSize;
    return { width, height };
  }

  protected override get scopes(): readonly Scope[] {
    const background = this.#background.value;
    if (!background) return super.scopes;
    const { formulaScope } = background;
    this.#heldTime = this.reading([], () => isPaused(this))
      ? (this.#heldTime ?? new RecordScope({ time: untracked(() => formulaScope.lookup('time')) }))
      : undefined;
    return [...this.seedScopes, ...(this.#heldTime ? [this.#heldTime] : []), formulaScope];
  }

  protected get picture(): PatternPicture {
    const layer = this.#layer.value;
    return { size: this.extent, view: { scale: 1, x: 0, y: 0 }, layers: layer ? [layer] : [] };
  }

  protected get boxRules(): string {
    if (this.#background.value) return ':host{display:contents!important}';
    const { width, height } = this.reading([], () => this.givenSize);
    return this.sizeRules(width, height);
  }

  protected override draw(): void {
    this.show(this.#background.value ? undefined : this.picture);
  }

  protected override drawNow(): void {
    super.drawNow();
    this.#background.peek()?.drawNow();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    return this.#background.peek()?.updateComplete ?? isDone;
  }

  readonly #lookAgain = () => whenSettling(this.#place);

  /** The layer is worked out in the frame of whoever draws it. */
  readonly #place = () => {
    const { container } = findContainer(this, 'pattern-background', this.#lookAgain);
    const background = container instanceof PatternHost ? (container as LayerStack) : undefined;
    const former = this.#background.peek();
    former?.childRegistry.delete(this);
    background?.childRegistry.add(this);
    if (this.#computing && this.isConnected && background === former) return;
    this.#computing?.dispose();
    this.#background.value = background;
    this.#computing = this.isConnected
      ? (background ?? this).drawQueue.react(() => {
          const isSkipped = background && this.reading([], () => this.isHidden);
          this.#layer.value = isSkipped ? undefined : this.computeLayer(this.extent);
        })
      : undefined;
    this.attributeStore.resumeErrors();
  };
}
