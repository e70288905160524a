function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length];
}

/** The candidate that is spelled most like `word`, if one is within `limit` edits. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  limit = Math.floor((word.length + 1) / 3),
): string | undefined {
  const wanted = word.slice(0, 100).toLowerCase();
  let best: string | undefined;
  for (const candidate of candidates) {
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}

/** The sentence that tells someone who wrote `word` what they can write. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)];
  const close = nearest(word, all);
  if (close !== undefined) return `Did you mean "${close}"?`;
  if (all.length === 0) return 'There are none to choose from.';
  return `Use one of: ${all.slice(0, 24).join(', ')}${all.length > 24 ? '…' : '.'}`;
}

export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The trimmed parts of a text between the separators that stand outside all brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    depth = Math.max(0, depth + Number('(['.includes(letter)) - Number(')]'.includes(letter)));
    if (depth === 0 && separator.test(letter)) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim());
}

/** Any value in a few words, for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = String(value);
  if (typeof value !== 'string') return text;
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}
