import { css } from 'lit';
import type { Point } from '../../../core/geometry/figures.js';
import { px } from '../../../core/geometry/outline.js';
import { shows, toScreen, type View } from '../../../core/geometry/view.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { type Label, spokenLabel } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { computedText } from '../../base/attributes/text.js';
import { setAttributes, setStyles, svgElement } from '../../base/dom/elements.js';
import { addStyles, restoreStyles } from '../../base/dom/shadow-styles.js';
import { tag } from '../../base/element/define.js';
import { ContentObserver } from '../../base/math/content-observer.js';
import { createDrawingGroup, showDrawing } from '../../base/math/drawing.js';
import { readLayout } from '../../base/math/layout-reader.js';
import { isElement, renderedNodes } from '../../base/math/rendered-tree.js';
import type { Board } from '../internal/board.js';
import type { FigureInstance } from '../internal/figure-instance.js';
import { type Caption, GeoNode } from '../internal/geo-node.js';

const SHIFTS = { start: 0, middle: -50, end: -100 };

/** Text whose place is further than this many px outside the board is not drawn. */
const MARGIN = 2000;

const BRACES = `Its content is literal. To compute text, write formula="'Length ' + a", or use label-tex.`;

/** One line of text cannot look like these. */
const isTypeset = (node: Node) =>
  isElement(node) &&
  node.matches('sup, sub, math :not(mi, mn, mo, mtext, mspace, mrow, semantics)');

const styles = css`
  div {
    position: absolute;
    width: max-content;
    unicode-bidi: plaintext;
    pointer-events: none;
  }
  ::slotted(:is(a, button, input, label, select, shapley-input)) {
    pointer-events: auto;
  }
`;

/**
 * Text at a place on the board: computed by a formula, or any HTML and MathML inside it. With
 * neither, it shows its label, which can be TeX.
 * @slot - What it shows if it has no `formula`. An export has its text and its maths.
 */
@tag('geo-text')
export class GeoText extends GeoNode<Point & { text: string }> {
  /** The x coordinate. */
  @number({ default: 0, mayNotExist: true }) x?: Live<number>;
  /** The y coordinate of the middle of the text. */
  @number({ default: 0, mayNotExist: true }) y?: Live<number>;
  /** The formula whose value it shows, as in `'Area ' + round(area(P), 1)`. */
  @computedText() formula?: Live<string | undefined>;
  /** The part of the text that is at x. */
  @keyword(Object.keys(SHIFTS), { default: 'start' }) textAnchor?: Live<keyof typeof SHIFTS>;
  /** The size of the letters in px. */
  @number({ min: 0, max: 1000 }) fontSize?: Live<number | undefined>;

  readonly #box = Object.assign(document.createElement('div'), { hidden: true });
  readonly #content = new ContentObserver(this);

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    addStyles(root, styles);
    root.appendChild(this.#box).append(document.createElement('slot'));
  }

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this);
  }

  /** @internal */
  override isUnder(
    { clientX, clientY }: MouseEvent,
    { mark, labelMark = mark }: FigureInstance,
  ): boolean {
    const { left, right, top, bottom } = (
      this.#box.hidden ? labelMark : this.#box
    ).getBoundingClientRect();
    return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
  }

  protected construct(): Point & { text: string } {
    const { x, y, formula } = this.inputs;
    return { x, y, text: formula ?? (this.#content.text || (spokenLabel(this) ?? '')) };
  }

  /** @internal */
  override createMark(): SVGGraphicsElement {
    return svgElement('text');
  }

  /** @internal */
  override partFor(): string {
    return 'text';
  }

  protected override showsLabel(label: Label | undefined): boolean {
    return Boolean(label?.tex) && !this.attributeStore.isSet('formula') && !this.#content.text;
  }

  /** @internal */
  override applyStyle(instance: FigureInstance): void {
    super.applyStyle(instance);
    const { label, labelMark } = instance;
    const isUnseen = label?.tex && !this.showsLabel(label);
    const advice = 'It shows its formula or its content, and not this. Keep one of them.';
    this.attributeStore.warn('labelTex', isUnseen ? advice : undefined);
    if (!labelMark) return;
    const { fontSize, color, fill = color } = this.inputs;
    labelMark.setAttribute('part', 'text');
    setStyles(labelMark, {
      fill,
      'font-size': fontSize === undefined ? undefined : `${fontSize}px`,
    });
  }

  /** @internal */
  override caption(
    figure: Point & { text: string },
    view: View,
    instance: FigureInstance,
  ): Caption {
    const math = this.measureLabel(instance.label!.tex!, instance);
    const { x, y } = toScreen(view, figure);
    const shift = (math.width * (SHIFTS[this.inputs.textAnchor] + 50)) / 100;
    return { text: figure.text, math, anchor: { x: x + shift, y }, isPinned: true };
  }

  /** @internal */
  override prepareExport(): (() => void) | undefined {
    if (this.#box.hidden) return undefined;
    const { mark, board } = this.instance!;
    if (![...renderedNodes(this.childNodes)].some(isTypeset)) {
      mark.classList.remove('export-only');
      return () => mark.classList.add('export-only');
    }
    const { x, y, width } = mark.ownerSVGElement!.getBoundingClientRect();
    const { drawing } = readLayout(this.childNodes, {
      x,
      y,
      scale: width / board.surfaceSize.width,
    });
    const group = createDrawingGroup();
    showDrawing(group, drawing, this.#content.text);
    group.style.opacity = this.#box.style.opacity;
    mark.replaceWith(group);
    return () => group.replaceWith(mark);
  }

  protected override attached(board: Board): void {
    this.#content.start();
    super.attached(board);
    this.react(() => this.#placeContent(board.currentView));
  }

  protected override detached(): void {
    super.detached();
    this.#content.stop();
    this.#box.hidden = true;
  }

  /** @internal */
  override drawFigure(
    figure: Point & { text: string },
    view: View,
    { mark, labelMark }: FigureInstance,
  ): boolean {
    const place = toScreen(view, figure);
    const { textAnchor, fontSize } = this.inputs;
    const text = labelMark ? '' : figure.text;
    if (mark.textContent !== text) mark.textContent = text;
    setAttributes(mark, {
      x: px(place.x),
      y: px(place.y),
      'text-anchor': textAnchor,
      'font-size': fontSize,
    });
    return shows(view, place, MARGIN);
  }

  #placeContent(view: View): void {
    const { text } = this.#content;
    const { textAnchor, fontSize, color, fill = color, opacity } = this.inputs;
    const isTemplate = !this.firstElementChild && /\{[^{},:]*\p{L}[^{},:]*\}/u.test(text);
    this.attributeStore.warn('content', isTemplate ? BRACES : undefined);
    // After a self-closed text, this one is in that one's box, where HTML would not be seen.
    const isSlotted =
      !this.attributeStore.isSet('formula') &&
      Boolean(this.firstElementChild || text) &&
      !this.parentElement?.closest('geo-text');
    const place = isSlotted && !this.isHidden && this.figure && toScreen(view, this.figure);
    // The SVG text then takes the content's place in exports only.
    const { mark } = this.instance!;
    mark.classList.toggle('export-only', isSlotted);
    this.#box.hidden = !(place && shows(view, place, MARGIN));
    if (!place) return;
    setStyles(this.#box, {
      left: `${px(place.x)}px`,
      top: `${px(place.y)}px`,
      translate: `${SHIFTS[textAnchor]}% -50%`,
      'font-size': fontSize === undefined ? undefined : `${fontSize}px`,
      color: fill,
      opacity,
    });
  }
}
