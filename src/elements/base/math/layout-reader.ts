import type { Position } from '../../../core/path/segment.js';
import { type Box, emptyBox, includeBox } from '../../../core/picture/box.js';
import type { Drawing, Font, Rule, Run } from './drawing.js';
import { fontOf, glyphsOf, measure, plainBoxOf } from './glyphs.js';
import { isElement, renderedNodes } from './rendered-tree.js';
import { withScratch } from './scratch.js';
import { arrow, enclosure, fence, hat, lyingBrace, radical, stroke } from './signs.js';

const TOKENS = 'mi, mn, mo, ms, mtext';
/** These have the baseline of each of their children, and those that of their first. */
const ROWS = 'math, mrow, mstyle, mpadded, msqrt, menclose, semantics, mtd';
const BASED = 'msub, msup, msubsup, munder, mover, munderover, mmultiscripts, mroot';
const ACCENTS = /^[\u20d7→←↔⏞⏟¯‾ˉ_^ˆ~˜˙¨ˇ˘´`]$/;
const PRIMES = /^[′″‴]+$/;

/** The thickness of a rule, in em. */
const RULE = 0.055;
/** The width of a root sign, in em, where an index hides how wide it is. */
const RADICAL = 0.7;

/** Where a drawing is on the screen, and the colour that is to follow its group's `fill`. */
export interface Frame extends Position {
  /** Screen px to one of its units. */
  readonly scale: number;
  readonly color?: string;
}

/** Turns what the browser has laid out into a drawing. */
class LayoutReader {
  readonly items: (Run | Rule)[] = [];
  /** What each element of MathML has painted. */
  readonly #inks: [Element, Box][] = [];

  constructor(private readonly frame: Frame) {}

  get bounds(): Box {
    return this.#inks.reduce((all, [, ink]) => includeBox(all, ink), emptyBox());
  }

  read(node: Node): void {
    const element = isElement(node) ? node : ((node as Text).assignedSlot ?? parentOf(node));
    const isMath = element.namespaceURI!.endsWith('MathML');
    // MathML's text is read with its token, and HTML's without its element.
    if (isMath !== isElement(node)) return;
    if (isMath && element.getClientRects().length === 0) return;
    const style = getComputedStyle(element);
    if (style.visibility !== 'visible') return;
    const font = fontOf(style);
    const color = style.color === this.frame.color ? undefined : style.color;
    const token = element.matches(TOKENS) && this.#token(element, font, style);
    const items = isMath
      ? [token, this.#lines(element, font, style)]
      : this.#words(node as Text, font);
    for (const item of items) if (item) this.items.push({ ...item, color });
  }

  #boxOf(laidOut: Element | Range): Box {
    const { left, top, right, bottom } = laidOut.getBoundingClientRect();
    const { x, y, scale } = this.frame;
    const [minX, maxX] = [(left - x) / scale, (right - x) / scale];
    return { minX, maxX, minY: (top - y) / scale, maxY: (bottom - y) / scale };
  }

  /** A run for each line of a text of HTML. */
  #words(node: Text, font: Font): Run[] {
    const range = node.ownerDocument.createRange();
    const lines: { text: string; box: Box }[] = [];
    for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const [box, line] = [this.#boxOf(range), lines.at(-1)];
      if (box.maxX === box.minX) continue;
      if (line && Math.abs(line.box.minY - box.minY) < font.size / 2) {
        line.text += ` ${word}`;
        includeBox(line.box, box);
      } else lines.push({ text: word, box });
    }
    return lines.map(({ text, box }) => {
      const { fontAscent, fontDescent } = measure(text, font);
      const y = (box.minY + box.maxY + fontAscent - fontDescent) / 2;
      return { text, font, x: (box.minX + box.maxX) / 2, y };
    });
  }

  #token(token: Element, font: Font, style: CSSStyleDeclaration): Run | Rule | undefined {
    const text = glyphsOf(token);
    if (!text.trim()) return undefined;
    const [box, plain, ink] = [this.#boxOf(token), plainBoxOf(token, font), measure(text, font)];
    box.minX += parseFloat(style.paddingLeft) || 0;
    box.maxX -= parseFloat(style.paddingRight) || 0;
    // WebKit has the space after a comma in its box.
    const x = /^[,;]$/.test(text) ? box.minX + ink.width / 2 : (box.minX + box.maxX) / 2;
    const run = { text, font, x, y: box.minY + plain.baseline };
    if (token.localName !== 'mo') return this.#run(token, run);
    if (PRIMES.test(text)) return this.#run(token, this.#prime(token, run));
    const isAccent = token.matches(':is(mover, munder) > :nth-child(2)') && ACCENTS.test(text);
    if (isAccent) return this.#accent(token, run, box);

    const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
    const isTall = height > plain.height + Math.max(font.size * 0.12, 1.5);
    const rule = font.size * RULE;
    if (/^[→←↔]$/.test(text) && width > ink.width * 1.7) {
      const y = run.y - (ink.ascent - ink.descent) / 2;
      const shaft = { ...box, minY: y - font.size * 0.2, maxY: y + font.size * 0.2 };
      if (!token.parentElement!.matches(ROWS))
        return this.#rule(token, arrow(text, shaft, rule), shaft);
    }
    if (!isTall) return this.#run(token, run);
    const down = height / (ink.ascent + ink.descent);
    const d = down > 1.3 && fence(text, box, rule);
    if (d) return this.#rule(token, d, box);
    const stretch = [Math.min(width / ink.width, down), down] as const;
    return this.#run(token, { ...run, y: box.minY + ink.ascent * down, stretch });
  }

  /** In text a prime is raised already, so it goes on the baseline of what it marks. */
  #prime(token: Element, run: Run): Run {
    const scripted = token.closest('msup, msubsup');
    const base = scripted?.firstElementChild;
    const y = base?.matches(TOKENS) && !base.contains(token) ? this.#baselineOf(base) : undefined;
    return y === undefined ? run : { ...run, y, font: fontOf(getComputedStyle(base!)) };
  }

  /** Browsers disagree on the box of an accent, so it is fitted to the ink that it marks. */
  #accent(token: Element, run: Run, box: Box): Run | Rule {
    const { text, font } = run;
    const base = token.previousElementSibling!;
    const inner = this.#inks.slice(this.#inks.findLastIndex(([one]) => !base.contains(one)) + 1);
    const marked = inner.reduce((all, [, ink]) => includeBox(all, ink), emptyBox());
    if (inner.length === 0) includeBox(marked, this.#boxOf(base));
    const isOver = token.parentElement!.localName === 'mover';
    const gap = font.size * 0.1;
    const band = (height: number): Box => {
      const minY = isOver ? marked.minY - gap - height : marked.maxY + gap;
      const short = Math.max(0, font.size * 0.55 - marked.maxX + marked.minX) / 2;
      return { minX: marked.minX - short, maxX: marked.maxX + short, minY, maxY: minY + height };
    };
    const rule = font.size * RULE;
    if (/[\u20d7→←↔]/.test(text)) {
      const shaft = band(font.size * 0.3);
      return this.#rule(token, arrow(text.replace('\u20d7', '→'), shaft, rule), shaft);
    }
    if (/[⏞⏟]/.test(text)) {
      const brace = band(font.size * 0.4);
      return this.#rule(token, lyingBrace(text === '⏞', brace, rule), brace);
    }
    if (/[¯‾ˉ_]/.test(text))
      return this.#rule(token, enclosure(['top'], band(rule), rule), band(rule));
    if (/[\^ˆ]/.test(text)) {
      const roof = band(font.size * 0.2);
      return this.#rule(token, hat(roof, rule), roof);
    }
    const ink = measure(text, font);
    const y = band(ink.ascent + ink.descent).minY + ink.ascent;
    const isWide = inner.length > 1 && /[~˜]/.test(text);
    const across = isWide ? (marked.maxX - marked.minX) / (ink.left + ink.right) : 1;
    const middle = isWide ? (marked.minX + marked.maxX) / 2 : (box.minX + box.maxX) / 2;
    const x = middle + (across * (ink.left - ink.right)) / 2;
    return this.#run(token, { ...run, x, y, stretch: isWide ? [across, 1] : undefined });
  }

  #run(element: Element, run: Run): Run {
    const { text, font, x, y, stretch: [across, down] = [1, 1] } = run;
    const { left, right, ascent, descent } = measure(text, font);
    const [minX, maxX] = [x - left * across, x + right * across];
    this.#inks.push([element, { minX, maxX, minY: y - ascent * down, maxY: y + descent * down }]);
    return run;
  }

  #rule(element: Element, d: string, box: Box): Rule {
    this.#inks.push([element, box]);
    return { d };
  }

  /** The bar of a fraction, the sign of a root, or the lines of a border. */
  #lines(element: Element, font: Font, style: CSSStyleDeclaration): Rule | undefined {
    const { localName, children } = element;
    const [box, width] = [this.#boxOf(element), font.size * RULE];
    const inner = [...children].map((child) => this.#boxOf(child));
    let d: string;
    if (localName === 'mfrac' && inner.length === 2) {
      if (parseFloat(element.getAttribute('linethickness') ?? '') === 0) return undefined;
      const [over, under] = inner;
      const y = this.#axisBeside(element, font) ?? NaN;
      const at = y > over.maxY && y < under.minY ? y : (over.maxY + under.minY) / 2;
      const { minX, maxX } = includeBox(over, under);
      d = stroke([minX, at], [maxX, at], width);
    } else if (/^m(sqrt|root)$/.test(localName) && inner.length > 0) {
      const base = localName === 'mroot' ? inner[0] : inner.reduce(includeBox, emptyBox());
      const minX = localName === 'mroot' ? base.minX - font.size * RADICAL : box.minX;
      const minY = Math.max(
        box.minY + (localName === 'mroot' ? 0 : width),
        base.minY - font.size / 3,
      );
      d = radical({ ...box, minX, minY }, base.minX, width);
    } else {
      const borders = ['top', 'right', 'bottom', 'left'].filter(
        (side) => parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0,
      );
      const notation = localName === 'menclose' ? element.getAttribute('notation') : undefined;
      d = enclosure([...borders, notation ?? ''], box, width);
    }
    return d ? this.#rule(element, d, box) : undefined;
  }

  /** The height of a minus sign in the row that an element stands in, if a token there tells it. */
  #axisBeside(element: Element, font: Font): number | undefined {
    for (let row = element.parentElement; row?.matches(ROWS); row = row.parentElement) {
      const baseline = this.#baselineOf(row);
      const { ascent, descent } = measure('−', font);
      if (baseline !== undefined) return baseline - (ascent - descent) / 2;
    }
    return undefined;
  }

  #baselineOf(element: Element): number | undefined {
    if (element.matches(TOKENS)) {
      const [box, font] = [this.#boxOf(element), fontOf(getComputedStyle(element))];
      const { height, baseline } = plainBoxOf(element, font);
      const isPlain = glyphsOf(element).trim() && Math.abs(box.maxY - box.minY - height) < 1;
      return isPlain ? box.minY + baseline : undefined;
    }
    const count = element.matches(ROWS) ? Infinity : Number(element.matches(BASED));
    for (const child of [...element.children].slice(0, count)) {
      const baseline = this.#baselineOf(child);
      if (baseline !== undefined) return baseline;
    }
    return undefined;
  }
}

const parentOf = (text: Node): Element =>
  text.parentElement ?? (text.parentNode as ShadowRoot).host;

/** The text and the MathML among these nodes as they are laid out, and the box around the MathML's ink. */
export function readLayout(nodes: Iterable<Node>, frame: Frame): { drawing: Drawing; bounds: Box } {
  const reader = new LayoutReader(frame);
  withScratch(() => {
    for (const node of renderedNodes(nodes)) reader.read(node);
  });
  return { drawing: reader.items, bounds: reader.bounds };
}
