import { type Lettering, MAX_MESH_LETTERS, TextMesh } from '../../../core/gl/text/text-mesh.js';
import { ALIGNS, ANCHORS_X, ANCHORS_Y } from '../../../core/gl/text/typeset.js';
import { hasForcedColors } from '../../../core/media.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { fontPart } from '../../base/attributes/font.js';
import { keyword } from '../../base/attributes/keyword.js';
import { unseenLabelAdvice } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { computedText, text } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
import { hasMaths, linearText } from '../../base/math/linear-text.js';
import { isElement } from '../../base/math/rendered-tree.js';
import { url } from '../../base/loading/retry.js';
import { GlContainer } from '../internal/nodes/gl-drawable.js';
import { disposable, NO_ARGUMENTS } from '../internal/nodes/gl-node.js';
import { followContent } from '../internal/runtime/content.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { glColorType } from '../internal/runtime/kinds.js';
import type { Footprint } from '../internal/runtime/vertex-budget.js';
import { typefaceFor } from '../internal/typefaces.js';

/** In forced colours, with a border that parts the letters from what is behind. */
const FORCED = { color: 'CanvasText', outlineColor: 'Canvas', outlineWidth: 0.125 };

/**
 * Flat text, sharp at any distance: its `formula`, else its `text`, else what is written inside it.
 * It is unlit, unless it is given a material.
 * @fires shapley-load - The `font` has arrived, and is in the picture. `detail` is `{src}`.
 */
@tag('gl-text')
export class GlText extends GlContainer<TextMesh> {
  /** What it says. A line break starts a new line. */
  @text() text?: Live<string | undefined>;
  /** The formula whose value it shows, as in `'Score ' + n`. */
  @computedText() formula?: Live<string | undefined>;
  /** The address of a WOFF2, WOFF, TTF or OTF file. Without it or `font-family`, the font is Inter. */
  @url() font?: Live<string | undefined>;
  /** A CSS list of the page's or the system's fonts. */
  @fontPart('normal 400 1px/1 *', 'Georgia, serif') fontFamily?: Live<string | undefined>;
  /** `bold`, or a number such as 600. */
  @fontPart('italic small-caps condensed * 1px/1 x', 'bold', { default: 'normal' })
  fontWeight?: Live<string, string | number>;
  /** Whether the letters slant. */
  @keyword(['normal', 'italic'], { default: 'normal' }) fontStyle?: Live<'normal' | 'italic'>;
  /** The size of the letters, in units of the scene. */
  @number({ min: 0, default: 1 }) fontSize?: Live<number>;
  /** The width at which lines wrap, in units of the scene. */
  @number({ min: 0 }) maxWidth?: Live<number | undefined>;
  /** From one line to the next, in font sizes. */
  @number({ min: 0, max: 100, default: 1.2 }) lineHeight?: Live<number>;
  /** Extra room between letters, in font sizes. */
  @number({ min: -1, max: 100, default: 0 }) letterSpacing?: Live<number>;
  /** The side that the lines keep to. That of `anchor-x` if not given. */
  @keyword(ALIGNS) textAlign?: Live<Lettering['textAlign'] | undefined>;
  /** The part of the text that is at its x. */
  @keyword(ANCHORS_X, { default: 'center' }) anchorX?: Live<Lettering['anchorX']>;
  /** The part of the text that is at its y. `baseline` is that of the first line. */
  @keyword(ANCHORS_Y, { default: 'middle' }) anchorY?: Live<Lettering['anchorY']>;
  /** The colour of the letters, unless it has a material. */
  @attribute(glColorType, { default: 'currentColor' }) color?: Live<string, string | number>;
  /** How solid the letters are, from 0 to 1, unless it has a material. */
  @number({ min: 0, max: 1, default: 1 }) opacity?: Live<number>;
  /** The width of a border around the letters, in font sizes. */
  @number({ min: 0, max: 0.125, default: 0 }) outlineWidth?: Live<number>;
  /** The colour of that border. */
  @attribute(glColorType, { default: 'black' }) outlineColor?: Live<string, string | number>;

  /** A letter is a square. @internal */
  override footprintOf(): Footprint {
    const { length } = this.inputs.formula ?? this.inputs.text ?? this.textContent;
    // Too long a text has an error of its own.
    return { vertices: 4 * Math.min(length, MAX_MESH_LETTERS) };
  }

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override make(): Made {
    return disposable(new TextMesh());
  }

  #hasRoot = false;

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const { runtime } = instance;
    const mesh = instance.object as TextMesh;
    const { opacity } = this.inputs;
    const { color, outlineColor } = hasForcedColors() ? FORCED : this.inputs;
    mesh.plainMaterial.color.copy(runtime.resolveColor(color));
    mesh.plainMaterial.opacity = opacity;
    mesh.outlineColor.copy(runtime.resolveColor(outlineColor));

    const words = this.inputs.formula ?? this.inputs.text ?? this.#writtenInside(instance);
    this.attributeStore.warn('content', words ? undefined : unseenLabelAdvice(this.attributeStore));
    const typeface = typefaceFor(instance, this.inputs, words);
    const lettering = this.#lettering;
    // The former text stays until a new font has arrived.
    instance.keep('letters', typeface && [words, typeface, ...Object.values(lettering)], () => {
      const write = () => (mesh.write(words, typeface!, lettering), true);
      if (!instance.attempt('letters', write)) mesh.erase();
    });
  }

  get #lettering(): Lettering {
    const { fontSize, lineHeight, letterSpacing, anchorX, anchorY } = this.inputs;
    const { outlineWidth } = hasForcedColors() ? FORCED : this.inputs;
    const { maxWidth: width, textAlign = anchorX } = this.inputs;
    const maxWidth = width === undefined || fontSize === 0 ? Infinity : width / fontSize;
    return {
      fontSize,
      maxWidth,
      lineHeight,
      letterSpacing,
      textAlign,
      anchorX,
      anchorY,
      outlineWidth,
    };
  }

  /** As in HTML, runs of space close up and `<br>` starts a line. */
  #writtenInside(instance: Instance): string {
    followContent(instance);
    // A scene with pinned HTML shows its children, and these words are no part of that.
    if (!this.#hasRoot && !this.querySelector('gl-html')) {
      this.attachShadow({ mode: 'closed' });
      this.#hasRoot = true;
    }
    const parts = [...this.childNodes].map((node) => {
      if (node.nodeName === 'BR') return '\n';
      if (isElement(node) && hasMaths(node) && !node.localName.startsWith('gl-'))
        return linearText([node]);
      const isWords =
        node.nodeType === Node.TEXT_NODE ||
        (node.nodeType === Node.ELEMENT_NODE && !/^(gl-|script|style)/i.test(node.nodeName));
      return isWords ? node.textContent!.replace(/[\t\r\n]/g, ' ') : '';
    });
    return parts.join('').replace(/ +/g, ' ').replace(/^ | $/gm, '');
  }
}
