import { isPrefix, UNIT_WORD, usualKind } from './names.js';
import { depthChange, isSymbol, type Token } from './tokens.js';

/** What an attribute expects of a vector, which tells `0 n` from `2 n`. */
export interface VectorShape {
  readonly length?: number;
  /** One number stands for all of them. */
  readonly broadcast?: boolean;
}

/** A space that may part two formulas. It may instead be a product (`2 n`) or a difference (`n -1`). */
type Gap = 'certain' | 'product' | 'difference';

const KEYWORD = /^(and|or|not|mod)$/i;

const isWord = ({ kind, text }: Token) => kind === 'name' && !KEYWORD.test(text);
const isNumeral = ({ kind }: Token) => kind === 'number' || kind === 'fraction';

function gapBetween(before: Token, after: Token, following: Token): Gap | undefined {
  const ends = isWord(before)
    ? !isPrefix(before.text, usualKind)
    : isNumeral(before) || before.kind === 'power' || isSymbol(before, ')', ']', '}', '°');
  if (!ends || !after.afterSpace) return undefined;
  // Nobody means 0 n or n n as a product.
  const isSenseless =
    isWord(after) && !UNIT_WORD.test(after.text) && [after.text, '0'].includes(before.text);
  if (isNumeral(after) || isSenseless) return 'certain';
  if (isSymbol(after, '-', '+')) return following.afterSpace ? undefined : 'difference';
  const starts = isWord(after) ? !UNIT_WORD.test(after.text) : isSymbol(after, '(', '√');
  return starts ? 'product' : undefined;
}

/** Puts commas for the spaces of a vector such as `-2pi 2pi`, if they can mean nothing else. */
export function withCommas(tokens: readonly Token[], shape: VectorShape): readonly Token[] {
  const gaps = new Map<Token, Gap>();
  let depth = 0;
  let hasFactor = false;
  for (const [index, token] of tokens.slice(0, -1).entries()) {
    if (depth === 0 && isSymbol(token, ',', '|')) return tokens;
    depth += depthChange(token);
    const gap = depth === 0 && gapBetween(token, tokens[index + 1], tokens[index + 2]);
    if (gap) gaps.set(tokens[index + 1], gap);
    hasFactor ||= gap === 'product' && isNumeral(token);
  }
  const { length, broadcast } = shape;
  const has = (gap: Gap) => [...gaps.values()].includes(gap);
  const isClear =
    length === undefined
      ? has('certain') && !hasFactor
      : gaps.size + 1 === length &&
        (!broadcast || has('certain') || (length > 2 && has('product')));
  if (!isClear) return tokens;
  return tokens.flatMap((token): Token[] =>
    gaps.has(token) ? [{ ...token, kind: 'symbol', text: ',' }, token] : [token],
  );
}
