import { css } from 'lit';
import type { Point } from '../../../core/geometry/figures.js';
import { px } from '../../../core/geometry/outline.js';
import { shows, toScreen, type View } from '../../../core/geometry/view.js';
import { Revision } from '../../../core/reactive/signals.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import { computedText } from '../../base/attributes/text.js';
import { setAttributes, setStyles, svgElement } from '../../base/dom/elements.js';
import { addStyles, restoreStyles } from '../../base/dom/shadow-styles.js';
import { tag } from '../../base/element/define.js';
import type { Board } from '../internal/board.js';
import type { FigureInstance } from '../internal/figure-instance.js';
import { GeoNode } from '../internal/geo-node.js';

const SHIFTS = { start: 0, middle: -50, end: -100 };

/** Text whose place is further than this many px outside the board is not drawn. */
const MARGIN = 2000;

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
 * Text at a place on the board: computed by a formula, or any HTML and MathML inside it.
 * @slot - What it shows if it has no `formula`. An export has its plain text.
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
  readonly #content = new Revision();
  readonly #observer = new MutationObserver(() => this.#content.bump());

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
  override isUnder({ clientX, clientY }: MouseEvent, { mark }: FigureInstance): boolean {
    const { left, right, top, bottom } = (
      this.#box.hidden ? mark : this.#box
    ).getBoundingClientRect();
    return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
  }

  protected construct(): Point & { text: string } {
    this.#content.track();
    const { x, y, formula, label = '' } = this.inputs;
    return { x, y, text: formula ?? (this.#slottedText || label) };
  }

  /** @internal */
  override createMark(): SVGGraphicsElement {
    return svgElement('text');
  }

  /** @internal */
  override partFor(): string {
    return 'text';
  }

  protected override hasLabel(): boolean {
    return false;
  }

  protected override attached(board: Board): void {
    super.attached(board);
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true });
    this.react(() => this.#placeContent(board.currentView));
  }

  protected override detached(): void {
    super.detached();
    this.#observer.disconnect();
    this.#box.hidden = true;
  }

  /** @internal */
  override drawFigure(
    figure: Point & { text: string },
    view: View,
    { mark }: FigureInstance,
  ): boolean {
    const place = toScreen(view, figure);
    const { textAnchor, fontSize } = this.inputs;
    if (mark.textContent !== figure.text) mark.textContent = figure.text;
    setAttributes(mark, {
      x: px(place.x),
      y: px(place.y),
      'text-anchor': textAnchor,
      'font-size': fontSize,
    });
    return shows(view, place, MARGIN);
  }

  get #slottedText(): string {
    return this.textContent.trim().replace(/\s+/g, ' ');
  }

  #placeContent(view: View): void {
    this.#content.track();
    const { textAnchor, fontSize, color, fill = color, opacity } = this.inputs;
    // After a self-closed text, this one is in that one's box, where HTML would not be seen.
    const isSlotted =
      !this.attributeStore.isSet('formula') &&
      Boolean(this.firstElementChild || this.#slottedText) &&
      !this.parentElement?.closest('geo-text');
    const place = isSlotted && !this.isHidden && this.figure && toScreen(view, this.figure);
    // The SVG text then takes the content's place in exports only.
    const { mark } = this.instance!;
    mark.classList.toggle('export-only', isSlotted);
    mark.ariaHidden = isSlotted ? 'true' : null;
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
