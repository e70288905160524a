import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { translationMatrix } from '../../../core/matrix.js';
import { printPath } from '../../../core/path/print.js';
import type { Path } from '../../../core/path/segment.js';
import { transformPath } from '../../../core/path/transform.js';
import type { Size } from '../../../core/picture/display-list.js';
import { printSvg } from '../../../core/picture/print-svg.js';
import { signal } from '../../../core/reactive/signals.js';
import { spokenLabel } from '../../base/attributes/label.js';
import { setStyles, svgElement } from '../../base/dom/elements.js';
import { styleHost } from '../../base/dom/style-host.js';
import { HostElement } from '../../base/element/host-element.js';
import type { ExportOptions } from '../../base/export/background.js';
import type { BlobOptions } from '../../base/export/png.js';
import { copySvg } from '../../base/export/svg-copy.js';
import { boxStyles } from './box-styles.js';
import { ContentBox } from './content-box.js';
import { shapeEdges } from './flow.js';
import { focusRing } from './focus-ring.js';
import { shapeStyles } from './shape-styles.js';
import { strokeReach } from './stroke-reach.js';

/** What a shaped box draws. */
export interface BoxShape {
  readonly aspectRatio: number;
  /** The outline in px, for a box of that size. */
  readonly pathIn: (size: Size) => Path;
}

/** An empty path is no valid clip, and would leave everything showing. */
const dataOf = (path: Path) => printPath(path, 2) || 'M0 0';
const clipTo = (data: string) => `var(--_clipped-by-page, path("${data}"))`;

/**
 * A box in four layers: its CSS background, the fill, the content, and the stroke. The first and
 * the third are clipped and the box itself is not, so what follows the outline shows whole.
 */
export abstract class ShapedBox extends HostElement {
  static override styles: CSSResultGroup = [HostElement.styles, boxStyles, shapeStyles];

  protected override readonly isDecoration = true;

  readonly #content = new ContentBox(this, () => this.surfaceResized());
  readonly #ringedStroke = signal<number | undefined>(undefined);

  #ratio?: number;
  #isResizing = false;

  constructor() {
    super();
    for (const type of ['focusin', 'focusout', 'keydown'])
      this.addEventListener(type, this.#followFocus);
  }

  protected abstract get boxShape(): BoxShape;

  /** Whether text wraps inside the outline. */
  protected abstract get isFlowing(): boolean;

  /** The element of class `control` around the content. */
  protected abstract renderControl(content: TemplateResult): TemplateResult;

  /** The element that holds the content. */
  protected get control(): HTMLElement {
    return this.layer('control') as HTMLElement;
  }

  /** The outline with its background colour, fill and whole stroke, as the text of an SVG file. */
  toSVG(options?: ExportOptions): string {
    const size = this.drawForExport('toSVG');
    const background = this.exportBackground('toSVG', options);
    return this.#withLayers((svg) => printSvg(copySvg(svg, size, background), spokenLabel(this)));
  }

  /** The outline with its background colour, fill and whole stroke, as a PNG. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    return this.paintBlob(options, (painter) => this.#withLayers((svg) => painter.paintSvg(svg)));
  }

  protected override get exportSize(): Size {
    const { width, height } = this.surfaceSize;
    const widened = (side: number) => side && side + 2 * this.#margin;
    return { width: widened(width), height: widened(height) };
  }

  protected layer(name: string): HTMLElement | SVGElement {
    return this.renderRoot.querySelector(`.${name}`)!;
  }

  protected override render(): TemplateResult {
    const ringedStroke = this.#ringedStroke.value;
    const edge = this.isFlowing ? html`<span class="edge"></span>` : nothing;
    const content = html`${edge}${edge}<slot name="background"></slot><slot></slot>`;
    return html`
      <div class="backdrop"></div>
      <div class="surface">
        <svg part="svg" aria-hidden="true"><path class="fill" part="path use" /></svg>
      </div>
      ${this.renderControl(content)}
      <svg part="svg" aria-hidden="true">
        <path class="stroke" part="path use" />
        ${ringedStroke === undefined ? nothing : focusRing(ringedStroke)}
      </svg>
    `;
  }

  /** What the template has just made has no outline yet. */
  protected override updated(): void {
    this.drawQueue.redraw();
  }

  protected override draw(): void {
    const { aspectRatio, pathIn } = this.boxShape;
    this.setRatio(aspectRatio);
    const path = pathIn(this.surfaceSize);
    const data = dataOf(path);
    for (const element of this.renderRoot.querySelectorAll('path')) element.setAttribute('d', data);
    this.layer('backdrop').style.clipPath = clipTo(data);
    const { x, y } = this.#content.bounds;
    const moved = x || y ? dataOf(transformPath(path, translationMatrix(-x, -y))) : data;
    this.control.style.clipPath = clipTo(moved);
    const edges = [...this.control.querySelectorAll<HTMLElement>('.edge')];
    if (edges.length > 0) shapeEdges(edges, path, this.surfaceSize, this.#content.bounds);
  }

  protected override surfaceResized(): void {
    this.#isResizing = true;
    super.surfaceResized();
    this.#isResizing = false;
  }

  protected setRatio(ratio: number): void {
    if (ratio === this.#ratio) return;
    // A new size from within a resize observer would be reported as an error.
    if (this.#isResizing) return this.drawQueue.redraw();
    this.#ratio = ratio;
    styleHost(this, { 'aspect-ratio': `var(--shapley-aspect-ratio, ${ratio})` });
  }

  readonly #followFocus = ({ type, target }: Event) => {
    const isOwn = target === this && type !== 'focusout';
    const isVisible = isOwn && [this, this.control].some((part) => part.matches(':focus-visible'));
    const { stroke, strokeWidth } = getComputedStyle(this.layer('stroke'));
    const width = stroke === 'none' ? 0 : parseFloat(strokeWidth) || 0;
    this.#ringedStroke.value = isVisible ? width : undefined;
  };

  /** The room that an export leaves around the box for the stroke. */
  get #margin(): number {
    return Math.ceil(strokeReach(getComputedStyle(this.layer('stroke'))));
  }

  /** Calls `use` with a temporary SVG of the layers. */
  #withLayers<Result>(use: (svg: SVGSVGElement) => Result): Result {
    const [fill, stroke] = ['fill', 'stroke'].map((name) => this.layer(name));
    const margin = this.#margin;
    const { width, height } = this.exportSize;
    const background = svgElement('path', { d: fill.getAttribute('d')! });
    setStyles(background, { fill: getComputedStyle(this).backgroundColor, stroke: 'none' });
    const svg = svgElement('svg', { viewBox: `${-margin} ${-margin} ${width} ${height}` });
    setStyles(svg, { width: `${width}px`, height: `${height}px` });
    this.surface.appendChild(svg).append(background, fill.cloneNode(), stroke.cloneNode());
    try {
      return use(svg);
    } finally {
      svg.remove();
    }
  }
}
