import { type CSSResultGroup, html, type TemplateResult } from 'lit';
import { asError } from '../../../core/guard.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { text } from '../../base/attributes/text.js';
import { htmlElement } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { TexError } from '../../base/tex/errors.js';
import { expandValues, stripDelimiters } from '../../base/tex/source.js';
import { texStyles } from '../../base/tex/styles.js';
import { typeset } from '../../base/tex/typeset.js';
import { ContentController } from '../internal/content-controller.js';
import { formulaToTex } from '../internal/formula-tex.js';
import { mathStyles } from '../internal/math-styles.js';
import { OverflowController } from '../internal/overflow-controller.js';
import { PageElement } from '../internal/page-element.js';

const SOURCES = ['formula', 'tex', 'content'] as const;

/** What editors and frameworks wrap text in. Any other tag comes of a `<` in the TeX. */
const WRAPPERS = ':is(span, br, font, p, div):not([shapley-math])';

/**
 * Typesets TeX as MathML. In it, `\value{formula}` is a live value.
 * @example <shapley-math>\frac{1}{2} x^2</shapley-math>
 * @slot - The TeX, with or without `$…$`, `$$…$$`, `\(…\)` or `\[…\]` around it.
 * @csspart math - The `<math>` element.
 * @csspart value - Each `\value`.
 * @csspart source - The source, which is shown if it cannot be typeset.
 * @cssprop --shapley-math-font - The font. It must have a table for maths. The system's by default.
 * @cssprop --shapley-focus-color - The colour of the focus ring of a formula that scrolls.
 */
@tag('shapley-math')
export class ShapleyMath extends PageElement {
  static override styles: CSSResultGroup = [PageElement.styles, texStyles, mathStyles];

  /** Sets it as a centred block, with full-size fractions and limits. */
  @boolean() display?: Live<boolean>;
  /** The TeX, in place of the content, for a framework in which braces mean something else. */
  @text() tex?: Live<string | undefined>;
  /** One of our formulas, in place of TeX. The name of a function, as `f` or `f'`, gives its body. */
  @text() formula?: Live<string | undefined>;

  readonly #box = htmlElement('span', { class: 'box' });
  readonly #content = new ContentController(this);
  readonly #overflow = new OverflowController(this, this.#box, 'Formula');
  /** What the box shows, so that a change that leaves the TeX as it is costs nothing. */
  #typeset?: { tex: string; display: boolean };

  override connectedCallback(): void {
    this.#typeset = undefined;
    super.connectedCallback();
  }

  protected override render(): TemplateResult {
    return html`${this.#box}`;
  }

  protected override draw(): void {
    const { formula, tex } = this.inputs;
    const texts = { formula, tex, content: this.#content.text };
    const [subject = 'content', ignored] = SOURCES.filter((name) => texts[name]?.trim());
    const source = texts[subject]!;
    const display = this.inputs.display || stripDelimiters(source).display;
    this.toggleAttribute('data-display', display);
    if (subject === 'content' && !this.#content.isComplete) return;

    let problem: Error | undefined;
    try {
      if (subject === 'content') this.#checkContent();
      this.#show(
        subject === 'formula'
          ? formulaToTex(source, this.formulaScope)
          : expandValues(source, this.formulaScope, (error) => (problem ??= error)),
        display,
      );
    } catch (thrown) {
      problem = asError(thrown);
      this.#typeset = undefined;
      this.#replace(htmlElement('span', { part: 'source' }, source.trim()));
    }
    for (const name of SOURCES)
      this.attributeStore.report(name, name === subject ? problem : undefined);
    const advice = `It shows its ${subject}, and not its ${ignored}. Give one, and end the tag with </shapley-math>.`;
    this.attributeStore.warn('sources', ignored && advice);
  }

  #checkContent(): void {
    const stray = this.querySelector(`:not(${WRAPPERS})`);
    if (!stray) return;
    const start = `<${stray.localName.replace(/<$/, '')}`;
    throw new TexError(`HTML takes "${start}" for a tag. Put a space after the <, or write \\lt.`);
  }

  #show(tex: string, display: boolean): void {
    if (tex === this.#typeset?.tex && display === this.#typeset.display) return;
    if (!tex.trim()) {
      this.#typeset = undefined;
      return this.#replace();
    }
    const math = typeset(tex, this, { display, wrap: true });
    if (!math) return;
    math.setAttribute('part', 'math');
    this.#typeset = { tex, display };
    this.#replace(math);
  }

  #replace(...content: Element[]): void {
    this.#box.replaceChildren(...content);
    this.#overflow.observe();
  }
}
