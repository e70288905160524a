import { html, type ReactiveController, type TemplateResult } from 'lit';
import { prefersReducedMotion } from '../../../core/media.js';
import { Loop } from '../../../core/motion/loop.js';
import { signal } from '../../../core/reactive/signals.js';
import { VisibilityController } from '../../base/controllers/visibility-controller.js';
import type { InputHost, Settings } from './input-host.js';
import { Sweep } from './sweep.js';

/** What a play button moves. */
export interface Playable {
  /** The steps from one end to the other. */
  readonly stepCount: number;
  /** The step that it is on. */
  readonly stepIndex: number;
  readonly labelled: Element;
  /** Goes to a step, with the events of a drag. */
  moveTo(stepIndex: number): void;
  /** Ends that drag. */
  release(): void;
}

const PLAY = 'M8.5 5.5v13l10-6.5z';
const PAUSE = 'M7.5 6.5h2.5v11H7.5zM14 6.5h2.5v11H14z';

/** The toggle button that sweeps a slider. It asks for frames only while it plays on screen. */
export class PlayButton implements ReactiveController {
  readonly #loop = signal<Loop | undefined>(undefined);
  readonly #visibility: VisibilityController;
  #hasMoved = false;

  constructor(
    private readonly host: InputHost,
    private readonly slider: Playable,
  ) {
    host.addController(this);
    this.#visibility = new VisibilityController(host, () => host, this.#sleepOffScreen);
  }

  render(): TemplateResult {
    const isPlaying = this.#loop.value !== undefined;
    return html`<button
      type="button"
      part="play"
      aria-pressed=${isPlaying}
      ?disabled=${this.host.isDisabled}
      @click=${this.#toggle}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${isPlaying ? PAUSE : PLAY} /></svg>
    </button>`;
  }

  hostUpdated(): void {
    const button = this.host.renderRoot.querySelector<HTMLButtonElement>('[part=play]');
    if (button) button.ariaLabel = `Play ${this.slider.labelled.ariaLabel ?? ''}`.trim();
    // Afterwards, since the page's listeners must not run within an update.
    if (this.#loop.peek() && (!button || button.disabled)) this.host.afterDraw(this.stop);
  }

  hostDisconnected(): void {
    this.cancel();
  }

  /** Stops without an event. */
  cancel(): void {
    this.#loop.peek()?.dispose();
    this.#loop.value = undefined;
    this.#hasMoved = false;
  }

  readonly stop = (): void => {
    const hasMoved = this.#hasMoved;
    this.cancel();
    if (hasMoved) this.slider.release();
  };

  get #settings(): Settings {
    return this.host.attributeStore.inputs() as Settings;
  }

  get #isOver(): boolean {
    const { stepIndex, stepCount } = this.slider;
    return stepCount === 0 || (this.#settings.playMode === 'once' && stepIndex >= stepCount);
  }

  readonly #toggle = () => {
    if (this.#loop.peek()) return this.stop();
    const sweep = new Sweep();
    this.#loop.value = new Loop({ onUpdate: (delta) => this.#advance(sweep, delta) });
    this.#sleepOffScreen();
    if (this.#isOver) this.#moveTo(0);
  };

  #advance(sweep: Sweep, delta: number): void {
    const { stepIndex, stepCount: count } = this.slider;
    const { playDuration, playMode: mode } = this.#settings;
    const isMotionReduced = prefersReducedMotion();
    const course = { count, seconds: Math.max(playDuration, 1) / 1000, mode, isMotionReduced };
    if (count > 0) this.#moveTo(sweep.advance(stepIndex, delta, course));
    if (this.#isOver) this.stop();
  }

  #moveTo(stepIndex: number): void {
    if (stepIndex === this.slider.stepIndex) return;
    this.#hasMoved = true;
    this.slider.moveTo(stepIndex);
  }

  readonly #sleepOffScreen = () => {
    const loop = this.#loop.peek();
    if (loop) loop.isAsleep = !this.#visibility.isOnScreen.peek();
  };
}
