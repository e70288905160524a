import { definitionOf } from '../../../core/formula/definition.js';
import type { Scope } from '../../../core/formula/scope.js';
import { toTex, valueToTex } from '../../../core/formula/tex.js';
import { asError } from '../../../core/guard.js';
import { alwaysFormula, memoize } from '../attributes/formula-text.js';
import { excerpt, TexError } from './errors.js';

const compile = alwaysFormula();

const DELIMITERS = [
  ['$$', '$$', true],
  ['\\[', '\\]', true],
  ['$', '$', false],
  ['\\(', '\\)', false],
] as const;

/** TeX without the `$…$`, `$$…$$`, `\(…\)` or `\[…\]` around it, and whether those ask for display. */
export function stripDelimiters(source: string): { tex: string; display: boolean } {
  const text = source.trim();
  for (const [open, close, display] of DELIMITERS) {
    const isEnclosed = text.startsWith(open) && text.slice(open.length).endsWith(close);
    if (isEnclosed) return { tex: text.slice(open.length, -close.length), display };
  }
  return { tex: source, display: false };
}

/** Where the formula that starts at `start` has its closing brace. One in quotes does not count. */
function closingBrace(tex: string, start: number): number {
  // A quote after a name or a bracket is a prime, as in f'(x).
  const marks = /(?<![\p{L}\p{N}_)\]'])'[^']*'|"[^"]*"|[{}]/gu;
  marks.lastIndex = start;
  let depth = 1;
  for (let mark; (mark = marks.exec(tex));) {
    depth += Number(mark[0] === '{') - Number(mark[0] === '}');
    if (depth === 0) return mark.index;
  }
  return -1;
}

/** TeX and the formulas of its `\value`s, by turns. */
const splitAtValues = memoize((tex): string[] => {
  const parts = [''];
  const pieces = /\\value(?![a-zA-Z])\s*\{?|\\[^]?|%.*|[^\\%]+/y;
  for (let piece; (piece = pieces.exec(tex));) {
    let [text] = piece;
    if (text.startsWith('\\value')) {
      const end = text.endsWith('{') ? closingBrace(tex, pieces.lastIndex) : -1;
      if (end < 0) {
        const place = excerpt(tex, piece.index);
        throw new TexError(
          `\\value takes a formula in braces, as in \\value{n} or \\value{round(n, 1)}, in ${place}.`,
        );
      }
      parts.push(tex.slice(pieces.lastIndex, end), '');
      pieces.lastIndex = end + 1;
      continue;
    }
    // TeX would take `50%` for the start of a comment, and silently drop the rest of the line.
    const before = parts.at(-1)!;
    if (
      text[0] === '%' &&
      (before.trim() ? /\d(\\,| )?$/.test(before.slice(-3)) : parts.length > 1)
    ) {
      text = '\\%';
      pieces.lastIndex = piece.index + 1;
    }
    parts[parts.length - 1] += text;
  }
  return parts;
});

/** A function that comes from a formula gives its body. */
function texOf(value: unknown): string {
  const definition = definitionOf(value);
  return definition ? toTex(definition.parsed().tree) : valueToTex(value);
}

/**
 * TeX with the formula of each `\value{…}` worked out, ready for `typeset`. A reaction that asks
 * follows the names. A formula that fails goes to `onError` and shows as missing, or else throws.
 */
export function expandValues(tex: string, scope: Scope, onError?: (error: Error) => void): string {
  const expand = (formula: string) => {
    try {
      return texOf(compile(formula).evaluate(scope));
    } catch (thrown) {
      if (!onError) throw thrown;
      onError(asError(thrown));
      return valueToTex(undefined);
    }
  };
  return splitAtValues(tex)
    .map((part, i) => (i % 2 ? `{\\value{${expand(part)}}}` : part))
    .join('');
}
