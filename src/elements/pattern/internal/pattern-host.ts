import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { chainScopes, getterScope, type Scope } from '../../../core/formula/scope.js';
import { pixelRatio } from '../../../core/media.js';
import type { Size } from '../../../core/picture/display-list.js';
import { writeDom } from '../../../core/picture/dom-writer.js';
import { writeSvgText } from '../../../core/picture/text-writer.js';
import { Reaction } from '../../../core/reactive/reaction.js';
import { whenSettling } from '../../../core/reactive/settle.js';
import { Revision } from '../../../core/reactive/signals.js';
import type { Area } from '../../../core/tiling/lattice.js';
import type { Live } from '../../base/attributes/declaration.js';
import { spokenLabel } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { ColorResolver, FIXED_COLORS } from '../../base/controllers/color-resolver.js';
import { defaultSizeRules, setSizeRules } from '../../base/dom/default-size.js';
import { HostElement } from '../../base/element/host-element.js';
import type { ExportOptions } from '../../base/export/background.js';
import type { BlobOptions } from '../../base/export/png.js';
import { ancestorsOf } from '../../base/tree/traversal.js';
import { cssTile } from './css-tile.js';
import { displayListOf } from './display-items.js';
import type { PatternLayer, PatternPicture } from './picture.js';

/** What a background holds. */
export interface LayerElement extends Element {
  /** What it draws now. A reaction that asks follows it. */
  readonly layer: PatternLayer | undefined;
}

/** What layers know of the `<pattern-background>` that they are in. */
export type LayerStack = PatternHost & { readonly extent: Area; drawNow(): void };

/**
 * An element that shows layers behind its content.
 * @slot - Content, which lies in front of the pattern.
 * @csspart surface - The box that holds the picture, for a mask, a filter or an opacity.
 */
export abstract class PatternHost extends HostElement<LayerElement> {
  static override styles: CSSResultGroup = [
    HostElement.styles,
    css`
      :host {
        display: block;
        position: relative;
        isolation: isolate;
      }
      .surface,
      .surface > svg {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
      .surface {
        z-index: -1;
        overflow: hidden;
        border-radius: inherit;
      }
      /* The surface of a layer lies over that of its background. */
      .surface:has(> :empty:only-child) {
        pointer-events: none;
      }
    `,
  ];

  /** Picks the numbers that `random(…)` gives. The same seed gives the same picture. */
  @number({ still: true }) seed?: Live<number | undefined>;

  /** @internal */
  readonly colors = new ColorResolver(this);

  protected override readonly isDecoration = true;

  /** The host's own `time`, `width`, `height` and `pointer`. */
  protected readonly hostScopes = this.ownScopes;

  readonly #content = new Revision();
  readonly #seedScope = getterScope({ seed: () => this.reading([], () => this.inputs.seed) });
  #scopesInUse?: readonly Scope[];
  #sizing?: Reaction;

  constructor() {
    super();
    this.ownScopes = [chainScopes(() => this.#scopesInUse ?? this.scopes)];
  }

  /** The picture as the text of an SVG file that stands alone. */
  toSVG(options?: ExportOptions): string {
    const list = displayListOf(this.#pictureFor('toSVG'));
    const background = this.exportBackground('toSVG', options);
    return writeSvgText(list, FIXED_COLORS, { label: spokenLabel(this), background });
  }

  /** A seamless tile, as a value for the CSS `background` property. Throws if nothing repeats. */
  toCSS(): string {
    return cssTile(this.#pictureFor('toCSS'), this.extent);
  }

  /** The picture as a PNG. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    return this.paintBlob(options, (painter) =>
      painter.paintList(
        displayListOf(this.#pictureFor('toBlob'), { pixelRatio: painter.pixelRatio }),
      ),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    // Not part of a draw, which may itself be the answer to a resize.
    const run = () => this.#sizing?.run();
    this.#sizing ??= new Reaction(
      () => setSizeRules(this, this.boxRules),
      () => whenSettling(run),
    );
    run();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizing?.dispose();
    this.#sizing = undefined;
  }

  protected abstract get picture(): PatternPicture;

  protected override get exportSize(): Size {
    return this.picture.size;
  }

  /** The CSS that gives the element its size, unless the page's CSS does. */
  protected abstract get boxRules(): string;

  /** The names that its formulas read before those of the page. */
  protected get scopes(): readonly Scope[] {
    return [...this.seedScopes, ...this.hostScopes];
  }

  protected get seedScopes(): Scope[] {
    return this.attributeStore.isSet('seed') ? [this.#seedScope] : [];
  }

  /** Runs `work` with formulas reading these scopes and the page, so none can read its own result. */
  protected reading<Result>(scopes: readonly Scope[], work: () => Result): Result {
    const outer = this.#scopesInUse;
    this.#scopesInUse = scopes;
    try {
      return work();
    } finally {
      this.#scopesInUse = outer;
    }
  }

  /** The rules for a box of that size. With no content to give it one, it is 300 by 150. */
  protected sizeRules(width?: number, height?: number): string {
    const own = height ? `:host{height:${height}px}` : '';
    if (!this.hasContent)
      return defaultSizeRules({ width: width || 300, height: 150, fills: !width }) + own;
    return width ? defaultSizeRules({ width, hasContent: true }) + own : own;
  }

  /** Whether it holds more than layers. A reaction that asks follows it. */
  protected get hasContent(): boolean {
    this.#content.track();
    const layers = new Set(
      this.childRegistry.inOrder.flatMap((node) => [node, ...ancestorsOf(node)]),
    );
    return (
      Boolean(this.textContent?.trim()) || [...this.children].some((child) => !layers.has(child))
    );
  }

  protected override render(): TemplateResult {
    const surface = this.renderSurface('img', html`<svg aria-hidden="true"></svg>`, 'surface');
    return html`${surface}<slot @slotchange=${() => this.#content.bump()}></slot>`;
  }

  protected override draw(): void {
    this.show(this.picture);
  }

  protected show(picture?: PatternPicture): void {
    const list = picture
      ? displayListOf(picture, { pixelRatio: pixelRatio(), isScreen: true })
      : { size: { width: 0, height: 0 }, items: [] };
    writeDom(this.surface.querySelector('svg')!, list, FIXED_COLORS);
  }

  #pictureFor(method: string): PatternPicture {
    this.drawForExport(method);
    return { ...this.picture, backdrop: getComputedStyle(this).backgroundColor };
  }
}
