import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { asError } from '../../../core/guard.js';
import { sameItems } from '../../../core/lists.js';
import { Loop, type LoopHandlers } from '../../../core/motion/loop.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live, Plain } from '../../base/attributes/declaration.js';
import { callback, property } from '../../base/attributes/property.js';
import { VisibilityController } from '../../base/controllers/visibility-controller.js';
import { tag } from '../../base/element/define.js';
import { LiveElement } from '../../base/element/live-element.js';
import { isPausedPending } from '../../base/loading/paused.js';

type Setup = (this: RenderLoop, ...context: never[]) => LoopHandlers;

/**
 * Runs a loop of your own, on the shared clock, for as long as it is in the page.
 * @slot - Anything, such as a `<canvas>`. While it is off screen, the loop waits.
 * @fires shapley-error - `setup` or a callback has thrown, or an attribute has a bad value. `detail` is `{attribute, value, message}`.
 */
@tag('render-loop')
export class RenderLoop extends LiveElement {
  static override styles: CSSResultGroup = [
    LiveElement.styles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  /** Returns `{onUpdate, onRender, onUnmount, autorun, fixedStep}`. A new one starts a new loop. */
  @callback() setup?: Plain<Setup>;
  /** What `setup` is called with; an array is spread. New items start a new loop. */
  @property('anything', () => true) context?: Plain<unknown>;
  /** Pauses the loop, which runs again when this is taken off. */
  @boolean() paused?: Live<boolean>;

  readonly #visibility = new VisibilityController(this, () => this);
  readonly #hasContent = signal(false);
  #loop?: Loop;
  #key: unknown[] = [];
  #wasPaused = false;

  /** Whether the loop is running. Waiting off screen counts as running. */
  get isRunning(): boolean {
    return this.#loopNow()?.isRunning ?? false;
  }

  /** Starts the loop. */
  run(): void {
    this.setRunning(true);
  }

  /** Pauses the loop. */
  pause(): void {
    this.setRunning(false);
  }

  /** Starts or pauses the loop. */
  setRunning(isRunning: boolean): void {
    const loop = this.#loopNow();
    if (isRunning) this.attributeStore.report('setup');
    loop?.setRunning(isRunning);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;

    this.react(() => this.#follow());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();

    // A move is over by then, and keeps the loop.
    queueMicrotask(() => this.isConnected || this.#restart([]));
  }

  protected override render(): TemplateResult {
    const onSlotChange = () => (this.#hasContent.value = this.childElementCount > 0);
    return html`<slot @slotchange=${onSlotChange}></slot>`;
  }

  #loopNow(): Loop | undefined {
    if (this.drawQueue.isPending) this.drawQueue.flush();
    return this.#loop;
  }

  #follow(): void {
    const { setup, paused } = this.inputs;
    const { context = [] } = this.inputs as { context?: unknown };
    const key = [setup, ...(Array.isArray(context) ? context : [context])];
    const isNew = !sameItems(key, this.#key);
    if (isNew) untracked(() => this.#restart(key));
    if (isNew ? paused : paused !== this.#wasPaused) this.#loop?.setRunning(!paused);
    this.#wasPaused = paused;
    // With nothing inside, it draws somewhere else, and its own place says nothing.
    const isUnseen = this.#hasContent.value && !this.#visibility.isOnScreen.value;
    if (this.#loop) this.#loop.isAsleep = isUnseen || isPausedPending(this);
  }

  #restart(key: unknown[]): void {
    const [setup, ...context] = (this.#key = key) as [Setup?, ...never[]];
    const report = (error: unknown) => {
      if (!this.isConnected) return reportError(error);
      this.attributeStore.report('setup', asError(error));
    };
    this.attributeStore.report('setup');
    this.#loop?.dispose();
    this.#loop = undefined;
    try {
      if (setup) this.#loop = new Loop(setup.apply(this, context), report);
    } catch (error) {
      report(error);
    }
  }
}
