import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { HitIndex } from '../../../core/canvas/hits.js';
import { includeOutlines } from '../../../core/canvas/sprite.js';
import { hasForcedColors, pixelRatio } from '../../../core/media.js';
import { emptyBox } from '../../../core/picture/box.js';
import { writeCanvas } from '../../../core/picture/canvas-writer.js';
import {
  backdropItems,
  type DisplayItem,
  type DisplayList,
  type Size,
} from '../../../core/picture/display-list.js';
import { writeSvgText } from '../../../core/picture/text-writer.js';
import { settle } from '../../../core/reactive/settle.js';
import { signal } from '../../../core/reactive/signals.js';
import type { Live } from '../../base/attributes/declaration.js';
import { spokenLabel } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { ColorResolver } from '../../base/controllers/color-resolver.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { defaultSizeRules, setSizeRules } from '../../base/dom/default-size.js';
import { tag } from '../../base/element/define.js';
import { HostElement } from '../../base/element/host-element.js';
import { darkBackdropOf, type ExportOptions } from '../../base/export/background.js';
import { type BlobOptions, MAX_CANVAS_SIDE } from '../../base/export/png.js';
import { relayPointerEvents } from '../../base/interaction/pointer-relay.js';
import { isPaused } from '../../base/loading/paused.js';
import type { ArtNode } from '../internal/art-node.js';
import { Editor } from '../internal/editor/editor.js';
import { inForcedColors } from '../internal/forced-colors.js';
import { type NodeSprite, withAncestors } from '../internal/node-sprite.js';
import { type ArtHit, pickedAt } from '../internal/picking.js';
import { SpriteTree } from '../internal/sprite-tree.js';

/** What every browser's canvas can hold. A larger one is drawn with coarser pixels. */
const MAX_PIXELS = 2 ** 25;

/**
 * A 2D canvas that paints the `<art-*>` nodes in it, in the order of the page.
 * @slot - The nodes.
 * @csspart handle - Each handle of the selection.
 * @csspart frame - The outline of the selection.
 * @csspart focus-ring - The ring around the node that has the focus.
 * @cssprop --shapley-accent - The colour of the selection's outline and handles.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 * @fires shapley-input - A person is moving, scaling or turning a node, which is the target. `detail` is `{name, value}`.
 * @fires shapley-change - A person has moved, scaled or turned a node, which is the target. `detail` is `{name, value}`.
 * @fires shapley-select - A person has changed the selection. `detail` is `{selection}`, a list of nodes.
 */
@tag('art-canvas')
export class ArtCanvas extends HostElement<ArtNode> {
  static override styles: CSSResultGroup = [
    HostElement.styles,
    css`
      :host {
        /* The one cell is the content box, so padding lies around the picture. */
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
        writing-mode: horizontal-tb;
        position: relative;
      }
      .surface,
      canvas {
        position: absolute;
        grid-area: 1 / 1 / 2 / 2;
        inset: 0;
        width: 100%;
        height: 100%;
        border-radius: inherit;
        /* The context would draw text with these, and it is measured without. */
        letter-spacing: normal;
        word-spacing: normal;
      }
    `,
  ];

  /** Its width in CSS px, unless the page's CSS gives one. 300 by default. */
  @number({ min: 0, max: 1e5 }) width?: Live<number | undefined>;
  /** Its height in CSS px, unless the page's CSS gives one. 150 by default. */
  @number({ min: 0, max: 1e5 }) height?: Live<number | undefined>;

  /** @internal */
  readonly spriteTree: SpriteTree = new SpriteTree(this);
  /** What the latest picture has at each point. @internal */
  hits = new HitIndex<NodeSprite>([], 0, 0);

  readonly #colors = new ColorResolver(this);
  readonly #fontFamily = signal('sans-serif');
  #context?: CanvasRenderingContext2D;
  #editor?: Editor;

  constructor() {
    super();
    new MistypedTags(this, 'art-');
    this.whenMeasuring(() => {
      this.#fontFamily.value = getComputedStyle(this).fontFamily || 'sans-serif';
    });
  }

  /** Its width and height as it is laid out, in CSS px. */
  get size(): Size {
    this.catchUp();
    return this.surfaceSize;
  }

  /** What it paints with, in CSS px. The next draw clears it. It is there once the element is in a page. */
  get context(): CanvasRenderingContext2D | undefined {
    return this.#context;
  }

  /** The nodes that are selected, in the order of the page. */
  get selection(): ArtNode[] {
    return this.#nodesNow().filter(({ ownValues }) => ownValues.select && ownValues.selected);
  }

  set selection(nodes: Iterable<ArtNode> | null | undefined) {
    const chosen = new Set(nodes);
    for (const node of this.selection) if (!chosen.has(node)) node.selected = false;
    for (const node of chosen) node.selected = true;
  }

  /** The page's font for the canvas. A reaction that asks follows it. @internal */
  get fontFamily(): string {
    return this.#fontFamily.value;
  }

  /** Whether time is passing here. A reaction that asks follows it. @internal */
  get isPlaying(): boolean {
    return this.isOnScreen && !isPaused(this);
  }

  /** What is on top at that point, in CSS px from the top left. */
  hitTest(x: number, y: number): ArtHit | undefined {
    this.#nodesNow();
    const sprite = this.hits.at({ x, y });
    return sprite && pickedAt(sprite, { x, y }).hit;
  }

  /** The picture as the text of an SVG file that stands alone. */
  toSVG(options?: ExportOptions): string {
    const picture = this.#pictureToExport(this.drawForExport('toSVG'), options);
    const background = this.exportBackground('toSVG', options);
    return writeSvgText(picture, this.#colors, { label: spokenLabel(this), background });
  }

  /** The picture as a PNG, once its images and fonts have arrived. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    await this.updateComplete;
    return this.paintBlob(options, (painter) =>
      painter.paintList(this.#pictureToExport(painter.size, options), this.#colors),
    ).catch((cause: Error) => {
      if (cause.name !== 'SecurityError') throw cause;
      throw new Error('toBlob: an image is from another site. Give it crossorigin="anonymous".', {
        cause,
      });
    });
  }

  /** @internal */
  boundsOf(node: ArtNode): DOMRect | undefined {
    this.#nodesNow();
    const box = emptyBox();
    for (const sprite of node.sprites)
      if (!withAncestors(sprite).some(({ isHidden }) => isHidden))
        includeOutlines(box, sprite, sprite.matrix);
    const { minX, minY, maxX, maxY } = box;
    return minX <= maxX ? new DOMRect(minX, minY, maxX - minX, maxY - minY) : undefined;
  }

  /** @internal */
  focusNode(node: ArtNode, options?: FocusOptions): void {
    this.#nodesNow();
    this.#editor?.focus(node, options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.spriteTree.start();
    this.react(() => this.#applySize()).run();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.spriteTree.stop();
  }

  protected override render(): TemplateResult {
    // A canvas stops working for good when the document that it is in closes, so each has its own.
    const canvas = html`<canvas
      aria-hidden="true"
      @contextrestored=${() => this.drawQueue.redraw()}
    ></canvas>`;
    return html`${this.renderSurface('group', html`${keyed(this.ownerDocument, canvas)}`)}<slot
        hidden
      ></slot>`;
  }

  protected override updated(): void {
    this.#context = this.surface.querySelector('canvas')!.getContext('2d')!;
  }

  protected override firstUpdated(): void {
    const { surface } = this;
    relayPointerEvents(this, surface, (event) => {
      const position = this.localPosition(event);
      const isOnPicture = event.target === this.#context!.canvas || event.target === surface;
      const sprite = isOnPicture ? this.hits.at(position) : undefined;
      this.#editor?.hover(sprite);
      return sprite && pickedAt(sprite, position);
    });
  }

  protected override draw(): void {
    const { root, hasRoles } = this.spriteTree;
    const size = this.surfaceSize;
    const shown: NodeSprite[] = [];
    root.layOut(shown);
    this.hits = new HitIndex(shown, size.width, size.height);
    this.#paint(size);
    if (hasRoles) this.#editor ??= new Editor(this, this.surface);
    this.#editor?.update();
  }

  get #picture(): DisplayItem {
    const root = this.spriteTree.root as DisplayItem;
    return hasForcedColors() ? inForcedColors(root, this.#colors) : root;
  }

  #nodesNow(): ArtNode[] {
    settle();
    if (this.drawQueue.isPending) this.drawNow();
    return this.spriteTree.nodes;
  }

  #pictureToExport(size: Size, options?: ExportOptions): DisplayList {
    // A dark backdrop has the element's own background in it already.
    const isInBackdrop = options?.background == null && darkBackdropOf(this);
    const backdrop = isInBackdrop
      ? []
      : backdropItems(size, getComputedStyle(this).backgroundColor);
    return { size, items: [...backdrop, this.#picture] };
  }

  #applySize(): void {
    const { width = 300, height } = this.inputs;
    const own = height === undefined ? '' : `:host{height:${height}px}`;
    setSizeRules(this, defaultSizeRules({ width, height: 150 }) + own);
  }

  #paint(size: Size): void {
    const context = this.#context!;
    const { canvas } = context;
    const { width, height } = size;
    const ratio = Math.min(
      pixelRatio(),
      MAX_CANVAS_SIDE / Math.max(width, height),
      Math.sqrt(MAX_PIXELS / (width * height)),
    );
    const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width !== across) canvas.width = across;
    if (canvas.height !== down) canvas.height = down;
    if (!(across * down)) return;
    context.reset();
    context.scale(across / width, down / height);
    writeCanvas(context, { size, items: [this.#picture] }, this.#colors);
  }
}
