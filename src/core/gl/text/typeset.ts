import { inVisualOrder, startsAtRight } from './directions.js';

export const ALIGNS = ['left', 'center', 'right', 'justify'] as const;
export const ANCHORS_X = ['left', 'center', 'right'] as const;
export const ANCHORS_Y = ['top', 'baseline', 'middle', 'bottom'] as const;

/** How a text is set. Lengths are in font sizes. */
export interface TextSettings {
  readonly maxWidth: number;
  readonly lineHeight: number;
  readonly letterSpacing: number;
  readonly textAlign: (typeof ALIGNS)[number];
  readonly anchorX: (typeof ANCHORS_X)[number];
  readonly anchorY: (typeof ANCHORS_Y)[number];
}

export interface Metrics {
  readonly ascent: number;
  readonly descent: number;
  widthOf(text: string): number;
}

/** The letters with their pen positions, and the box around the lines. y is up. */
export interface Block {
  readonly letters: { text: string; x: number; y: number }[];
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** What is drawn as one: a letter, or a word of a script whose letters change each other's form. */
interface Piece {
  readonly text: string;
  readonly mayStartLine: boolean;
}

/** From Hebrew and Arabic over the scripts of India to Thai, Burmese and Khmer. */
const JOINED =
  /([\u0590-\u065f\u066e-\u06ef\u06fa-\u109f\u1780-\u17ff][\u0590-\u065f\u066e-\u06ef\u06fa-\u109f\u1780-\u17ff\p{Join_Control}]*)/u;
const SIMPLE = /^[ -\u02ff]*$/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u;
const SHARES = { left: 0, justify: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 };

function split(text: string, granularity: 'word' | 'grapheme'): string[] {
  if (SIMPLE.test(text)) return [...text];
  if (!Intl.Segmenter) return granularity === 'word' ? [text] : (text.match(/\P{M}\p{M}*/gu) ?? []);
  const segments = new Intl.Segmenter(undefined, { granularity }).segment(text);
  return Array.from(segments, ({ segment }) => segment);
}

function piecesOf(paragraph: string): Piece[] {
  const texts = paragraph
    .split(JOINED)
    .flatMap((run, at) => split(run, at % 2 ? 'word' : 'grapheme'));
  return texts.map((text, at) => {
    const former = texts[at - 1] ?? '';
    const followsHyphen = /[-–—]/.test(former) && /\p{L}/u.test(texts[at - 2] ?? '');
    const followsBreak = /[ \u200b、。，]/.test(former) || followsHyphen;
    return { text, mayStartLine: text !== ' ' && (followsBreak || UNSPACED.test(text)) };
  });
}

const trimmed = (pieces: Piece[]) =>
  pieces.slice(0, pieces.findLastIndex(({ text }) => text !== ' ') + 1);

/** Breaks a text into lines and places its letters. A word that is too long keeps a line to itself. */
export function typeset(source: string, metrics: Metrics, setting: TextSettings): Block {
  const { maxWidth, lineHeight, letterSpacing, textAlign, anchorX, anchorY } = setting;

  /** From one pen position to the next. Measuring the two together takes in their kerning. */
  function advance({ text }: Piece, next?: Piece): number {
    if (!next) return metrics.widthOf(text);
    const isKerned = !JOINED.test(text + next.text);
    const pair = isKerned && metrics.widthOf(text + next.text) - metrics.widthOf(next.text);
    const own = metrics.widthOf(text);
    // More than this is no kerning: the font has made one sign of the two.
    return (pair !== false && Math.abs(pair - own) < 0.2 ? pair : own) + letterSpacing;
  }

  function wrap(pieces: Piece[]): Piece[][] {
    const lines = [];
    let [start, lastBreak, pen] = [0, 0, 0];
    for (let at = 0; at < pieces.length; at++) {
      if (pieces[at].mayStartLine) lastBreak = at;
      const isOver = pieces[at].text !== ' ' && pen + advance(pieces[at]) > maxWidth + 1e-9;
      if (isOver && lastBreak > start) {
        lines.push(pieces.slice(start, lastBreak));
        [start, at, pen] = [lastBreak, lastBreak - 1, 0];
      } else pen += advance(pieces[at], pieces[at + 1]);
    }
    return [...lines, pieces.slice(start)];
  }

  const paragraphs = source.replaceAll('\t', '    ').split(/\r\n?|\n/);
  const lines = paragraphs.flatMap((paragraph) => {
    const isFromRight = startsAtRight(paragraph);
    return wrap(piecesOf(paragraph)).map((line, index, all) => {
      const pieces = inVisualOrder(trimmed(line), isFromRight);
      const advances = pieces.map((piece, at) => advance(piece, pieces[at + 1]));
      const width = advances.reduce((sum, part) => sum + part, 0);
      return {
        pieces,
        advances,
        width,
        isStretched: textAlign === 'justify' && index < all.length - 1,
      };
    });
  });

  const width = lines.reduce(
    (most, line) => Math.max(most, line.isStretched ? maxWidth : 0, line.width),
    0,
  );
  const height = lines.length * lineHeight;
  const firstBaseline = (lineHeight + metrics.ascent - metrics.descent) / 2;
  const left = -SHARES[anchorX] * width;
  const top = anchorY === 'baseline' ? firstBaseline : SHARES[anchorY] * height;
  const letters: Block['letters'] = [];
  for (const [row, line] of lines.entries()) {
    const spare = width - line.width;
    const gap = line.isStretched
      ? spare / line.pieces.filter(({ text }) => text === ' ').length
      : 0;
    let x = left + SHARES[textAlign] * spare;
    for (const [at, { text }] of line.pieces.entries()) {
      if (text.trim()) letters.push({ text, x, y: top - firstBaseline - row * lineHeight });
      x += line.advances[at] + (text === ' ' ? gap : 0);
    }
  }
  return { letters, left, top, width, height };
}
