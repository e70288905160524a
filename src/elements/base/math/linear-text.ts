// MathML and HTML as one line of text that means the same: ½x² is "(1/2)x²", and never "12x2".
import { contentOf, isElement, renderedChildren } from './rendered-tree.js';

/** A part of a row. Its kind decides what must stand between it and its neighbours. */
interface Piece {
  readonly text: string;
  readonly kind: 'atom' | 'operator' | 'space' | 'scripted' | 'fraction' | 'root' | 'table';
  /** It ends in a script or a name that a letter straight after it would seem to continue. */
  readonly isOpenEnded?: boolean;
}

const tableOf = (from: string, to: string) =>
  new Map([...from].map((letter, index) => [letter, to[index]]));

const RAISED = tableOf('0123456789+−-n', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ⁿ');
const ROOTS = tableOf('234', '√∛∜');
const LOWERED = tableOf('0123456789', '₀₁₂₃₄₅₆₇₈₉');

/** The signs of each accent, its combining form, and its name for over several letters. */
const ACCENTS = [
  ['^ˆ\u0302', '\u0302', 'hat'],
  ['~˜\u0303', '\u0303', 'tilde'],
  ['¯‾ˉ_―\u0304\u0305', '\u0304', 'bar'],
  ['→\u20d7', '\u20d7', 'vec'],
  ['˙.\u0307', '\u0307', 'dot'],
  ['¨\u0308', '\u0308', 'ddot'],
];

const ENCLOSURES: Record<string, string> = {
  top: 'bar',
  updiagonalstrike: 'cancel',
  downdiagonalstrike: 'cancel',
  horizontalstrike: 'cancel',
  radical: '√',
};

const OPENING = /^[([{⟨⌊⌈]$/;
const CLOSING = /^[)\]}⟩⌋⌉]$/;
const BAR = /^[|‖∥]$/;
const RELATION = /^[=<>≤≥≠≈≡∼≃≅∝∈∉⊂⊃⊆⊇→←↔⇒⇐⇔⟹⟺↦⟂⊥∣≔]$/;
const SIGN = /^[+−\-±∓]$/;
const INFIX = /^[×÷⋅·∘∪∩∧∨]$/;
const SEPARATOR = /^[,;]$/;
const LARGE = /^[∑∏∐∫∬∭∮⋃⋂]/;
const APPLICATION = '\u2061';

const SPACE: Piece = { text: ' ', kind: 'space' };
const atom = (text: string): Piece => ({ text, kind: 'atom' });
const call = (name: string, inside: string) => [SPACE, atom(`${name}(${inside})`)];

const solid = (pieces: Piece[]) => pieces.filter(({ kind }) => kind !== 'space');

/** Whether one pair of brackets holds all of them. */
function isBracketed(pieces: Piece[]): boolean {
  if (pieces.length < 2) return false;
  const bars = pieces.filter(({ text }) => BAR.test(text));
  if (bars.length === 2 && bars[0] === pieces[0] && bars[1] === pieces.at(-1)) return true;
  let depth = 0;
  const closesAt = pieces.findIndex(({ text }) => {
    depth += Number(OPENING.test(text)) - Number(CLOSING.test(text[0]));
    return depth <= 0;
  });
  return closesAt === pieces.length - 1 && CLOSING.test(pieces[closesAt].text);
}

/** The pieces as an operand, in brackets unless they are one thing already. */
function operand(all: Piece[], { mayHaveScripts = false, isTight = false } = {}): string {
  const pieces = solid(all);
  const [{ kind, isOpenEnded, text } = atom('')] = pieces;
  const isOne =
    kind === 'scripted'
      ? mayHaveScripts && !isOpenEnded
      : kind !== 'fraction' && kind !== 'root' && !text.trim().includes(' ');
  const line = lineOf(all, isTight);
  return (pieces.length <= 1 && isOne) || isBracketed(pieces) ? line : `(${line})`;
}

const isPunctuation = ({ text }: Piece) =>
  [RELATION, SIGN, SEPARATOR].some((pattern) => pattern.test(text));

function spell(piece: Piece, before: Piece | undefined, after: Piece | undefined, gap: string) {
  const { text, kind } = piece;
  const follows = before && !isPunctuation(before) && !OPENING.test(before.text);
  const precedes = after && !isPunctuation(after) && !CLOSING.test(after.text[0]);
  const isFenced = BAR.test(before?.text ?? '') && BAR.test(after?.text ?? '');
  if (kind === 'table') {
    if (before?.text === '{' && after?.text !== '}') return `${text}}`;
    return isFenced || OPENING.test(before?.text ?? '') ? text : `[${text}]`;
  }
  if (isFenced && (kind === 'fraction' || kind === 'root')) return text;
  if (kind === 'fraction') {
    const isMixedNumber = /^\d+ \d+\/\d+$/.test(`${before?.text} ${text}`) && !precedes;
    if (isMixedNumber) return ` ${text}`;
    return follows || precedes ? `(${text})` : text;
  }
  if (kind === 'root') return precedes ? `(${text})` : text;
  if (piece.isOpenEnded && precedes)
    return after.text === '(' && /^\p{L}+$/u.test(text) ? text : `${text} `;
  if (kind !== 'operator') return text;
  if (SEPARATOR.test(text)) return text + gap;
  const isSpaced = RELATION.test(text) || (follows && (SIGN.test(text) || INFIX.test(text)));
  return isSpaced ? gap + text + gap : text;
}

/** `isTight` leaves out the spaces around operators, as a script does. */
function lineOf(pieces: Piece[], isTight = false): string {
  const things = solid(pieces);
  let line = '';
  let index = -1;
  for (const piece of pieces) {
    if (piece.kind !== 'space') index++;
    const after = things[index + 1];
    if (piece.kind !== 'space') line += spell(piece, things[index - 1], after, isTight ? '' : ' ');
    else if (!(things[index]?.isOpenEnded && after?.text === '(')) line += ' ';
  }
  return line.replace(/\s+/g, ' ').trim();
}

/** A subscript or a superscript: in small figures where there are some, else after `_` or `^`. */
function script(pieces: Piece[], sign: '_' | '^', mayBeSmall = true): string {
  const line = lineOf(pieces, true);
  if (sign === '^' && /^[′″‴'*∗†°∘]+$/.test(line)) return line.replace('∘', '°');
  const small = [...line].map((letter) => (sign === '^' ? RAISED : LOWERED).get(letter));
  if (!line || (mayBeSmall && small.every(Boolean))) return small.join('');
  return sign + operand(pieces, { isTight: true });
}

function scripts(below: Piece[], above: Piece[]): string {
  const lower = script(below, '_');
  const upper = script(above, '^', !lower.startsWith('_'));
  // A prime belongs to the letter, and not to its index.
  return /^[′″‴]/.test(upper) ? upper + lower : lower + upper;
}

function scripted(base: Piece[], after: string, before = ''): Piece[] {
  const text = before + operand(base, { mayHaveScripts: !/^[_^⁰¹²³⁴-ⁿ]/.test(after) }) + after;
  const isOpenEnded = /[_^]/.test(after) || LARGE.test(text);
  // Scripts in front would seem to belong to what stands before them.
  return [{ text, kind: before || !solid(base).length ? 'root' : 'scripted', isOpenEnded }];
}

function accented(base: Piece[], above: Piece[]): Piece[] | undefined {
  const [line, sign] = [lineOf(base), lineOf(above)];
  const [, mark, name] = ACCENTS.find(([signs]) => sign.length === 1 && signs.includes(sign)) ?? [];
  if (name) return [...line].length === 1 ? [atom(line + mark)] : call(name, line);
  return sign === '⏞' ? base : undefined;
}

function fraction(element: Element, top: Piece[], bottom: Piece[]): Piece {
  const options = { mayHaveScripts: true };
  const isStack = parseFloat(element.getAttribute('linethickness') ?? '') === 0;
  const text = [operand(top, options), operand(bottom, options)].join(isStack ? ' choose ' : '/');
  return { text, kind: 'fraction' };
}

function root(base: Piece[], index: Piece[] = []): Piece[] {
  const degree = lineOf(index);
  const sign = ROOTS.get(degree || '2');
  if (sign) return [{ text: sign + operand(base), kind: 'root' }];
  return call('root', `${degree}, ${lineOf(base)}`);
}

function table(element: Element): Piece {
  const rows = [...element.children].map((row) =>
    [...row.children]
      .map((cell) => lineOf(piecesOf(cell)))
      .filter(Boolean)
      // The columns of aligned equations part each at its sign.
      .reduce(
        (line, cell) =>
          (line && line.replace(/,$/, '') + (RELATION.test(cell[0]) ? ' ' : ', ')) + cell,
        '',
      ),
  );
  return { text: rows.join('; '), kind: 'table' };
}

function multiscripts(element: Element, [base, ...rest]: Piece[][]): Piece[] {
  const split = [...element.children].findIndex(({ localName }) => localName === 'mprescripts');
  const pairs = (list: Piece[][]) =>
    list.map((one, index) => (index % 2 ? '' : scripts(one, list[index + 1] ?? []))).join('');
  if (split < 0) return scripted(base, pairs(rest));
  return scripted(base, pairs(rest.slice(0, split - 1)), pairs(rest.slice(split)));
}

function token({ localName, textContent }: Element): Piece[] {
  if (localName === 'mtext') return textContent.trim() ? [atom(textContent)] : [SPACE];
  const text = textContent.trim();
  if (text === APPLICATION) return [SPACE];
  if (/^[\u2062-\u2064\u200b]?$/.test(text)) return [];
  if (/^\p{L}{2,}$/u.test(text)) return [SPACE, { text, kind: 'atom', isOpenEnded: true }];
  return [{ text, kind: localName === 'mo' ? 'operator' : 'atom', isOpenEnded: LARGE.test(text) }];
}

function piecesOf(element: Element): Piece[] {
  const { localName } = element;
  if (/^m(i|n|o|s|text)$/.test(localName)) return token(element);
  if (localName === 'mtable') return [table(element)];
  if (contentOf([element]).length === 0) return [];
  const parts = [...element.children].map(piecesOf);
  const [first = [], second = [], third = []] = parts;
  switch (localName) {
    case 'mspace':
      return parseFloat(element.getAttribute('width') ?? '') > 0 ? [SPACE] : [];
    case 'mfrac':
      return [fraction(element, first, second)];
    case 'msqrt':
      return root(parts.flat());
    case 'mroot':
      return root(first, second);
    case 'msub':
      return scripted(first, scripts(second, []));
    case 'munder':
      return /^[⏟_‾]$/.test(lineOf(second)) ? first : scripted(first, scripts(second, []));
    case 'msup':
      return scripted(first, scripts([], second));
    case 'mover':
      return accented(first, second) ?? scripted(first, scripts([], second));
    case 'msubsup':
    case 'munderover':
      return scripted(first, scripts(second, third));
    case 'mmultiscripts':
      return multiscripts(element, parts);
    case 'menclose': {
      const notation = element.getAttribute('notation')?.split(' ')[0] ?? '';
      if (!Object.hasOwn(ENCLOSURES, notation)) return parts.flat();
      const bar = notation === 'top' ? accented(parts.flat(), [atom('‾')]) : undefined;
      return bar ?? call(ENCLOSURES[notation], lineOf(parts.flat()));
    }
    case 'mfenced': {
      const [open, close] = [element.getAttribute('open'), element.getAttribute('close')];
      return [atom((open ?? '(') + parts.map((part) => lineOf(part)).join(', ') + (close ?? ')'))];
    }
    case 'semantics':
    case 'maction':
      return first;
    default:
      return parts.flat();
  }
}

function proseOf(node: Node): string {
  if (!isElement(node)) return node.nodeValue!;
  const { localName } = node;
  if (localName === 'math') return lineOf(piecesOf(node));
  const text = renderedChildren(node).map(proseOf).join('');
  if (localName === 'sup' || localName === 'sub') {
    const isOrdinal = /^(st|nd|rd|th)$/.test(text);
    const pieces = (text.match(/[\d.]+|\p{L}+|\S/gu) ?? []).map(atom);
    return isOrdinal ? text : script(pieces, localName === 'sup' ? '^' : '_');
  }
  return /^(br|p|div|li|td|th)$/.test(localName) ? ` ${text} ` : text;
}

/** What these nodes say, with what their shadow roots show. */
export const linearText = (nodes: Iterable<Node>): string =>
  contentOf(nodes).map(proseOf).join('').replace(/\s+/g, ' ').trim();

const MATHS = 'math, sup, sub';

/** Whether an element's `textContent` would lose its meaning. */
export const hasMaths = (element: Element): boolean =>
  element.matches(MATHS) || element.querySelector(MATHS) !== null;
