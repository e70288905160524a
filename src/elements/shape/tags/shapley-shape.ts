import { nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { MAX_SIDES, polygonPath } from '../../../core/path/polygon.js';
import { Revision } from '../../../core/reactive/signals.js';
import { placeOutline, rotateOutline } from '../../../core/shapes/fit.js';
import { type Outline, outlineOf, type ShapeSource } from '../../../core/shapes/outline.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { spokenLabel } from '../../base/attributes/label.js';
import { degrees, number } from '../../base/attributes/number.js';
import { paintAttributes } from '../../base/attributes/paint.js';
import { pathData, type PathValue, shapeName } from '../../base/attributes/shape.js';
import { text } from '../../base/attributes/text.js';
import { setStyles } from '../../base/dom/elements.js';
import { styleHost } from '../../base/dom/style-host.js';
import { tag } from '../../base/element/define.js';
import { address, CONTROLS, type ControlTag, defaultStylesOf } from '../internal/control.js';
import { type BoxShape, ShapedBox } from '../internal/shaped-box.js';

/**
 * A box of any shape. Its content, its CSS background and pointer hits are clipped to the outline.
 * @slot - The content, centred.
 * @slot background - An image, a video or a pattern that covers the shape behind the content.
 * @csspart content - The div, button, link or heading around the content.
 * @csspart path - The outline, with its fill and its stroke.
 * @csspart use - Another name for `path`.
 * @csspart svg - The SVG layers of the fill and the stroke.
 * @csspart focus-ring - The ring around the outline while it has the keyboard's focus.
 * @cssprop --shapley-aspect-ratio - Replaces the shape's own ratio. `auto` fits the content.
 * @cssprop --shapley-bg-color - The fill, painted over the CSS background.
 * @cssprop --shapley-stroke-color - The colour of the stroke.
 * @cssprop --shapley-stroke-width - The width of the stroke, in px.
 * @cssprop --shapley-stroke-linejoin - The corners of the stroke. Round by default.
 * @cssprop --shapley-stroke-linecap - The ends of the stroke. Round by default.
 * @cssprop --shapley-shadow - A shadow that follows the outline, as in `0 4px 8px #0005`.
 * @cssprop --shapley-filter - A CSS filter for the whole shape.
 * @cssprop --shapley-clip - A `clip-path` to clip by in place of the outline.
 * @cssprop --shapley-flow-margin - The room between flowing text and the outline.
 * @cssprop --shapley-accent - Tints a shape that has no background and no fill.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 */
@tag('shapley-shape')
@paintAttributes({ only: ['fill', 'stroke', 'strokeWidth'] })
export class ShapleyShape extends ShapedBox {
  /** The name of a shape, built in or defined. */
  @shapeName({ default: 'rectangle' }) shape?: Live<Outline, ShapeSource>;
  /** Another name for `shape`. */
  @shapeName() sref?: Live<Outline | undefined, ShapeSource>;
  /** SVG path data in any units, or a `D`. It comes before `sides` and `shape`. */
  @pathData() d?: Live<PathValue | undefined, ShapeSource>;
  /** Makes a regular polygon whose first vertex points right. It comes before `shape`. */
  @number({ min: 2, max: MAX_SIDES }) sides?: Live<number | undefined>;
  /** Turns the outline clockwise, in degrees, and fits it to the box again. Content stays level. */
  @degrees({ default: 0 }) rotate?: Live<number>;
  /** How far from each corner its rounding starts, in px. */
  @number({ min: 0, default: 0 }) cornerRadius?: Live<number>;
  /** A colour over the CSS background. */
  declare fill?: Live<string | undefined>;
  /** The colour of a line along the outline. */
  declare stroke?: Live<string | undefined>;
  /** The width of that line in px, however the shape is stretched. */
  declare strokeWidth?: Live<number | undefined>;
  /** Wraps text inside the outline. */
  @boolean() flow?: Live<boolean>;
  /** What it is to the keyboard and to a screen reader. A link if it has `href`, else a div. */
  @keyword(CONTROLS) as?: Live<ControlTag | undefined>;
  /** Where the link leads. */
  @address href?: Live<string | undefined>;
  /** Where the link opens, as `_blank`. */
  @text() target?: Live<string | undefined>;
  /** What the button does to the form that it is in. */
  @keyword(['button', 'submit', 'reset'], { default: 'button' })
  type?: Live<'button' | 'submit' | 'reset'>;
  /** Turns the button or the link off. */
  @boolean() disabled?: Live<boolean>;

  readonly #slotted = new Revision();

  /** The outline that the attributes name, before it is turned. */
  protected get outline(): Outline {
    const { d, sides, shape, sref } = this.#own;
    const isOverruled = !d && sides !== undefined && this.attributeStore.isSet('shape');
    const advice = 'It makes a regular polygon, and shape is ignored. Keep one of the two.';
    this.attributeStore.warn('sides', isOverruled ? advice : undefined);
    if (d) return d.outline;
    if (sides !== undefined) return outlineOf(polygonPath(sides));
    return this.attributeStore.isSet('shape') ? shape : (sref ?? shape);
  }

  protected get boxShape(): BoxShape {
    const { rotate, cornerRadius } = this.#own;
    const outline = rotateOutline(this.outline, rotate);
    return {
      aspectRatio: outline.aspectRatio,
      pathIn: ({ width, height }) =>
        placeOutline(outline, { x: width / 2, y: height / 2, width, height, cornerRadius }),
    };
  }

  protected get isFlowing(): boolean {
    return this.#own.flow;
  }

  get #tag(): ControlTag {
    const { href, as } = this.#own;
    return as ?? (href === undefined ? 'div' : 'a');
  }

  get #own() {
    return this.attributeStore.inputs<ShapleyShape>();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.renderRoot.addEventListener('slotchange', this.#onSlotChange);
    this.renderRoot.addEventListener('click', this.#onClick);
    this.react(() => styleHost(this, defaultStylesOf(this.#tag, this.#own.disabled))).run();
    this.react(() => this.#updatePaint());
  }

  /** Focuses the button or the link. */
  override focus(options?: FocusOptions): void {
    if (this.#isInteractive) this.control.focus(options);
    else super.focus(options);
  }

  /** Presses the button, or follows the link. */
  override click(): void {
    if (this.#isInteractive) this.control.click();
    else super.click();
  }

  protected renderControl(content: TemplateResult): TemplateResult {
    const { href, target, disabled } = this.#own;
    const label = spokenLabel(this);
    const name = this.#tag;
    this.#slotted.track();
    const hasContent = this.textContent?.trim() || this.querySelector(':scope > :not([slot])');
    const isLink = name === 'a' && !disabled;
    // The name is one of CONTROLS. White space around the content would show under `pre`.
    return staticHtml`<${unsafeStatic(name)}
      class="control"
      part="content"
      href=${ifDefined(isLink ? href : undefined)}
      target=${ifDefined(isLink ? target : undefined)}
      ?disabled=${name === 'button' && disabled}
      role=${name === 'div' && label ? (hasContent ? 'group' : 'img') : nothing}
      aria-label=${ifDefined(label)}
    >${content}</${unsafeStatic(name)}>`;
  }

  get #isInteractive(): boolean {
    return this.isConnected && this.control.matches('a, button');
  }

  #updatePaint(): void {
    const { fill, stroke, strokeWidth } = this.#own;
    setStyles(this.layer('fill'), { fill });
    setStyles(this.layer('stroke'), { stroke, 'stroke-width': strokeWidth });
    styleHost(this, { '--_fill': fill && 'transparent' });
  }

  readonly #onSlotChange = () => this.#slotted.bump();

  /** A button in a shadow root belongs to no form, so the form is told by hand. */
  readonly #onClick = (event: Event) => {
    const { as, type, disabled } = this.#own;
    const form = this.closest('form');
    if (as !== 'button' || type === 'button' || disabled || !form) return;
    // After the event, so that a listener can prevent it.
    setTimeout(() => {
      if (!event.defaultPrevented) form[type === 'submit' ? 'requestSubmit' : 'reset']();
    });
  };
}
