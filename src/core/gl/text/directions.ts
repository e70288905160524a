const RIGHT_TO_LEFT = /[\u0590-\u065f\u066a-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const BRACKETS = '()[]{}<>«»';

type Kind = 'left' | 'right' | 'digit' | 'neutral';

function kindOf(text: string): Kind {
  if (RIGHT_TO_LEFT.test(text)) return 'right';
  if (/\p{L}/u.test(text)) return 'left';
  return /\p{Nd}/u.test(text) ? 'digit' : 'neutral';
}

/** Whether a paragraph's first letter is of a script that is written from the right. */
export const startsAtRight = (text: string): boolean =>
  RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '');

/** Gives both brackets of a pair one direction: the other one only amid text that has it. */
function pairBrackets(texts: string[], kinds: Kind[], base: Kind): void {
  const other = base === 'left' ? 'right' : 'left';
  const open: { at: number; before: Kind; holds: Set<Kind> }[] = [];
  let side = base;
  for (const [at, text] of texts.entries()) {
    if (kinds[at] === 'left' || kinds[at] === 'right') {
      side = kinds[at];
      open.at(-1)?.holds.add(side);
    } else if (/^[([{]$/.test(text)) open.push({ at, before: side, holds: new Set() });
    else if (/^[)\]}]$/.test(text) && open.length > 0) {
      const { at: start, before, holds } = open.pop()!;
      for (const kind of holds) open.at(-1)?.holds.add(kind);
      if (holds.size > 0)
        side = kinds[start] = kinds[at] = before === other && !holds.has(base) ? other : base;
    }
  }
}

/** Even levels read from the left and odd ones from the right, as in Unicode's algorithm. */
function levelsOf(texts: string[], isFromRight: boolean): number[] {
  const base = isFromRight ? 'right' : 'left';
  const kinds = texts.map(kindOf).map((kind, at, all) => {
    const isInNumber = all[at - 1] === 'digit' && all[at + 1] === 'digit' && texts[at] !== ' ';
    return kind === 'neutral' && isInNumber ? 'digit' : kind;
  });
  pairBrackets(texts, kinds, base);
  let side: Kind = base;
  const before = kinds.map((kind) => (side = kind === 'left' || kind === 'right' ? kind : side));
  const levels = [];
  let after: Kind = base;
  for (let at = kinds.length; at-- > 0;) {
    if (kinds[at] !== 'neutral') after = before[at];
    if ((before[at] === after ? after : base) === 'left') levels[at] = isFromRight ? 2 : 0;
    else levels[at] = kinds[at] === 'digit' ? 2 : 1;
  }
  return levels;
}

/** The pieces of a line in the order in which they are seen, from the left. */
export function inVisualOrder<Piece extends { readonly text: string }>(
  pieces: readonly Piece[],
  isFromRight: boolean,
): readonly Piece[] {
  const texts = pieces.map(({ text }) => text);
  if (!isFromRight && !RIGHT_TO_LEFT.test(texts.join(''))) return pieces;
  const items = levelsOf(texts, isFromRight).map((level, at) => {
    const bracket = level === 1 ? BRACKETS.indexOf(texts[at]) : -1;
    const piece = bracket < 0 ? pieces[at] : { ...pieces[at], text: BRACKETS[bracket ^ 1] };
    return { level, piece };
  });
  for (const level of [2, 1]) {
    for (let start = 0, end = 0; start < items.length; start = ++end) {
      while (items[end]?.level >= level) end++;
      items.splice(start, end - start, ...items.slice(start, end).reverse());
    }
  }
  return items.map(({ piece }) => piece);
}
