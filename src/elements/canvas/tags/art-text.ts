import type { DrawnOutline } from '../../../core/picture/outline.js';
import { fontOf, type TextAnchor, TextOutline } from '../../../core/picture/text-outline.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { fontPart } from '../../base/attributes/font.js';
import { keyword } from '../../base/attributes/keyword.js';
import { unseenLabelAdvice } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { computedText, text } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
import { hasMaths, linearText } from '../../base/math/linear-text.js';
import { ArtFigure } from '../internal/art-figure.js';
import type { ArtHost } from '../internal/art-host.js';
import { length } from '../internal/attributes.js';
import { followFont } from '../internal/fonts.js';
import { OUTLINE, ROLE } from '../internal/node-sprite.js';

export const MAX_LETTERS = 20_000;
/** The points that a letter counts as in a text that wraps. */
const WRAPPED_LETTER = 5;

/** Text: its `formula`, else its `text`, else what is written inside it. */
@tag('art-text')
export class ArtText extends ArtFigure {
  /** What it says. A line break starts a new line. */
  @text() text?: Live<string | undefined>;
  /** The formula whose value it shows, as in `'Score ' + n`. */
  @computedText() formula?: Live<string | undefined>;
  /** The size of the letters in px. */
  @number({ min: 0, max: 5000, default: 16 }) fontSize?: Live<number>;
  /** A CSS list of fonts. That of the canvas element by default. */
  @fontPart('normal 400 1px/1 *', 'Georgia, serif') fontFamily?: Live<string | undefined>;
  /** `bold`, or a number such as 600. */
  @fontPart('italic small-caps condensed * 1px/1 x', 'bold', { default: 'normal' })
  fontWeight?: Live<string, string | number>;
  /** Whether the letters slant. */
  @keyword(['normal', 'italic'], { default: 'normal' }) fontStyle?: Live<'normal' | 'italic'>;
  /** From one line to the next, in font sizes. */
  @number({ min: 0, max: 100, default: 1.2 }) lineHeight?: Live<number>;
  /** The part of each line that is at x. With a `width`, the side that the lines keep to. */
  @keyword(['start', 'middle', 'end'], { default: 'middle' }) textAnchor?: Live<TextAnchor>;
  /** The width of a box, centred on x, in which the lines wrap. */
  @length() width?: Live<number | undefined>;

  #observer?: MutationObserver;
  /** Kept, since each copy of a repeat asks for it. */
  #content = { raw: '', collapsed: '' };

  protected override get liveAspects(): number {
    return OUTLINE | ROLE;
  }

  protected override attached(host: ArtHost): void {
    super.attached(host);
    this.#observer ??= new MutationObserver(() => this.touch(OUTLINE | ROLE));
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true });
  }

  protected override detached(host: ArtHost): void {
    super.detached(host);
    this.#observer!.disconnect();
  }

  protected override spokenText({ formula, text }: Inputs<this>): string {
    return formula ?? text ?? this.#writtenInside;
  }

  protected override pointCount(inputs: Inputs<this>): number {
    const { length } = this.spokenText(inputs);
    // Too long a text has an error of its own.
    return length > MAX_LETTERS ? 0 : length * (inputs.width === undefined ? 1 : WRAPPED_LETTER);
  }

  protected override createOutline(inputs: Inputs<this>): DrawnOutline | undefined {
    const text = this.spokenText(inputs);
    const isTooLong = text.length > MAX_LETTERS;
    this.report('length', isTooLong ? `Give at most ${MAX_LETTERS} letters.` : undefined);
    this.attributeStore.warn('content', text ? undefined : unseenLabelAdvice(this.attributeStore));
    const { fontSize, fontWeight, fontStyle, lineHeight, textAnchor, width } = inputs;
    if (!text || !fontSize || isTooLong) return undefined;
    const fontFamily = inputs.fontFamily ?? this.canvas.fontFamily;
    const font = { fontSize, fontFamily, fontWeight, fontStyle };
    const lettering = { ...font, text, lineHeight, textAnchor, width };
    followFont(this.canvas, fontOf(lettering), text);
    return new TextOutline(lettering);
  }

  get #writtenInside(): string {
    const raw =
      this.firstElementChild && hasMaths(this) ? linearText(this.childNodes) : this.textContent;
    if (raw !== this.#content.raw)
      this.#content = { raw, collapsed: raw.trim().replace(/[ \t\r\n]+/g, ' ') };
    return this.#content.collapsed;
  }
}
