import { html, nothing, type TemplateResult } from 'lit';
import { setAttributes } from '../../../base/dom/elements.js';
import { isDecimal } from '../exact-steps.js';
import { clampAdvice, endsOf, fitNumber, stepOf, stepsBetween } from '../limits.js';
import { type Playable, PlayButton } from '../play-button.js';
import { formatNumber, readoutLength } from '../readout.js';
import { NumericControl } from './numeric.js';

const MOVING_KEY = /^(Arrow|Page|Home|End)/;

export class Slider extends NumericControl implements Playable {
  override readonly takes = ['play'] as const;
  protected readonly type = 'range';
  #playButton?: PlayButton;

  get stepCount(): number {
    const { min, max, step } = this.#track;
    return Math.min(stepsBetween(min, max, step), Number.MAX_SAFE_INTEGER);
  }

  get stepIndex(): number {
    return this.#indexOf(this.host.result as number);
  }

  moveTo(stepIndex: number): void {
    this.host.enter(this.#valueAt(stepIndex));
    this.host.refresh();
    this.announce('input');
    this.host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  release(): void {
    this.announce('change');
  }

  render(): TemplateResult {
    const button = this.settings.play && (this.#playButton ??= new PlayButton(this.host, this));
    return html`<input
        id="control"
        part="control"
        form="form"
        type="range"
        @input=${this.listener}
        @change=${this.listener}
        @pointerdown=${this.#stop}
        @keydown=${(event: KeyboardEvent) => MOVING_KEY.test(event.key) && this.#stop()}
      />${button ? button.render() : nothing}<span part="value" aria-hidden="true"></span>`;
  }

  draw(result: number | undefined): void {
    this.drawState();
    if (result === undefined) return;
    const [{ limits }, native, text] = [this, this.native!, formatNumber(result, this.limits)];
    if (this.#countsSteps) {
      setAttributes(native, { min: 0, max: this.stepCount, step: 1, 'aria-valuetext': text });
      native.value = String(this.#indexOf(result));
    } else {
      const step = stepOf(limits) ?? 'any';
      setAttributes(native, { ...endsOf(limits), step, 'aria-valuetext': undefined });
      native.value = String(result);
    }
    const readout = this.host.renderRoot.querySelector<HTMLElement>('[part=value]')!;
    readout.textContent = text;
    // Room for the longest number, so that the slider does not shift under the pointer.
    readout.style.minWidth = `${readoutLength(limits)}ch`;
  }

  override reset(): void {
    this.#playButton?.cancel();
  }

  protected override adviceOn(wanted: unknown): string | undefined {
    return clampAdvice(wanted, this.limits) ?? super.adviceOn(wanted);
  }

  protected override read(): number {
    const position = this.native!.valueAsNumber;
    return this.#countsSteps ? this.#valueAt(position) : fitNumber(position, this.limits);
  }

  protected override onInput(event: Event): void {
    // A screen reader moves it with no pointer and no key.
    this.#playButton?.cancel();
    super.onInput(event);
  }

  /** The browser adds steps up in decimals, and with a step such as π/12 would fall short of the end. */
  get #countsSteps(): boolean {
    return !isDecimal(this.settings.step ?? 1);
  }

  get #track(): { min: number; max: number; step: number } {
    const { limits } = this;
    const { min = 0, max = 0 } = endsOf(limits);
    return { min, max, step: stepOf(limits) || 1 };
  }

  #indexOf(value: number): number {
    const { min, step } = this.#track;
    return Math.min(Math.round((value - min) / step), this.stepCount);
  }

  #valueAt(index: number): number {
    const { min, step } = this.#track;
    return fitNumber(min + index * step, { ...this.limits, step });
  }

  readonly #stop = () => this.#playButton?.stop();
}
