import type { Palette } from '../../../core/picture/paint.js';
import { type Signal, signal } from '../../../core/reactive/signals.js';
import { memoize } from '../attributes/formula-text.js';
import type { HostElement } from '../element/host-element.js';

/** sRGB red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** True for variables, `currentColor` and system colours. */
export const dependsOnPage = (color: string): boolean =>
  /var\(|currentcolor|light-dark|canvas|accent|field|button|highlight|text|mark|selected/i.test(
    color,
  );

/** This many probes are kept even if nothing reads them. */
const SPARE_PROBES = 32;

let context: OffscreenCanvasRenderingContext2D | undefined;

/** The numbers of a colour that does not depend on the page. */
export const toRgba = memoize((color): Rgba => {
  context ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = 'transparent';
  context.fillStyle = color;
  const plain = context.fillStyle;
  if (plain.startsWith('#')) {
    const hex = parseInt(plain.slice(1), 16);
    return [hex >> 16, (hex >> 8) & 255, hex & 255, 1];
  }
  if (plain.startsWith('rgba(')) return plain.match(/[\d.]+/g)!.map(Number) as unknown as Rgba;
  // Other colour spaces are converted by painting them.
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
});

/** For colours that no longer depend on the page. */
export const FIXED_COLORS: Palette = { css: (color) => color, rgba: toRgba };

/** Makes `currentColor` and `var(--x)` work on surfaces that CSS does not paint. */
export class ColorResolver {
  readonly #probes = new Map<string, { probe: HTMLElement; computed: Signal<string> }>();
  #mostProbes = SPARE_PROBES;

  constructor(private readonly host: HostElement<Element>) {
    host.whenMeasuring(() =>
      this.#probes.forEach((entry) => this.#read(entry.probe, entry.computed)),
    );
  }

  /** The colour as a canvas takes it. A reaction that asks follows the page's styles. */
  css(color: string): string {
    if (color === 'none') return 'transparent';
    if (!dependsOnPage(color)) return color;
    return (this.#probes.get(color) ?? this.#addProbe(color)).computed.value;
  }

  rgba(color: string): Rgba {
    return toRgba(this.css(color));
  }

  /** A formula can give a new colour on every frame. */
  #dropUnread(): void {
    for (const [color, { probe, computed }] of this.#probes) {
      if (computed.hasReaders) continue;
      probe.remove();
      this.#probes.delete(color);
    }
    this.#mostProbes = 2 * this.#probes.size + SPARE_PROBES;
  }

  #addProbe(color: string) {
    if (this.#probes.size >= this.#mostProbes) this.#dropUnread();
    const probe = this.host.renderRoot.appendChild(document.createElement('i'));
    // A transition is the one way to hear of a style change without polling for it.
    Object.assign(probe.style, {
      position: 'absolute',
      color,
      transition: 'color 1ms step-start',
      forcedColorAdjust: 'none',
    });
    // Where this is known, `currentColor` is then the forced colour, as it is in SVG.
    probe.style.forcedColorAdjust = 'preserve-parent-color';
    const computed = signal(getComputedStyle(probe).color);
    for (const type of ['transitionrun', 'transitionstart', 'transitionend', 'transitioncancel']) {
      probe.addEventListener(type, (event) => {
        event.stopPropagation();
        this.#read(probe, computed);
      });
    }
    const entry = { probe, computed };
    this.#probes.set(color, entry);
    return entry;
  }

  #read(probe: HTMLElement, computed: Signal<string>): void {
    computed.value = getComputedStyle(probe).color || computed.peek();
  }
}
