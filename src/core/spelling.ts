/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const isSwap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j];
      const changed = isSwap ? rows[i - 1][j - 1] + 1 : rows[i][j] + Number(a[i] !== b[j]);
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, changed));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const wordsOf = (name: string) => name.toLowerCase().split(/[-_ ]/);
const digitsOf = (name: string) => name.replace(/\D/g, '');
const sorted = (name: string) => [...name].sort().join('');

/** Whether a letter is missing, doubled or out of place, and not just another. */
export const keepsLetters = (typed: string, known: string): boolean =>
  known.length > typed.length ||
  sorted(typed) === sorted(known) ||
  typed.replace(/(.)\1/, '$1') === known;

/** Most short words are a letter away from another, as `sech` is from `sec`, and are no slips. */
const isSlipInShortWord = (typed: string, known: string) =>
  typed.length > 2 && (keepsLetters(typed, known) || (typed.length === 4 && known.length === 4));

/** How far `name` is from `candidate` if it can be a slip of the hand for it, else `Infinity`. */
function slipDistance(name: string, candidate: string): number {
  const [ours, theirs] = [wordsOf(name), wordsOf(candidate)];
  if (ours.join('') === theirs.join('')) return 0;
  // What both share, such as `geo-`, makes them no more alike.
  while (ours.length > 0 && ours[0] === theirs[0])
    for (const words of [ours, theirs]) words.shift();
  while (ours.length > 0 && ours.at(-1) === theirs.at(-1))
    for (const words of [ours, theirs]) words.pop();
  const [typed, known] = [ours.join(''), theirs.join('')];
  const limit = Math.min(typed.length, known.length) > 7 ? 2 : 1;
  if (!typed || !known || Math.abs(typed.length - known.length) > limit) return Infinity;
  if (digitsOf(typed) !== digitsOf(known)) return Infinity;
  if (typed.length < 5 && !isSlipInShortWord(typed, known)) return Infinity;
  const distance = editDistance(typed, known);
  return distance <= limit ? distance : Infinity;
}

/** The one candidate that `name` is plainly a misspelling of, if there is one. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of new Set(candidates)) {
    const distance = candidate === name ? Infinity : slipDistance(name.slice(0, 100), candidate);
    if (distance <= least) [best, least] = [distance < least ? candidate : undefined, distance];
  }
  return best;
}

/** What `name` is a misspelling of, else the few candidates that it is short for. */
export function lookAlikes(name: string, candidates: readonly string[]): string[] {
  const close = nearest(name, candidates);
  if (close !== undefined) return [close];
  const words = wordsOf(name);
  const longer = candidates.filter(
    (candidate) => candidate !== name && words.every((word) => wordsOf(candidate).includes(word)),
  );
  return longer.length <= 3 ? longer : [];
}

/** The sentence that tells someone who wrote `word` what they can write. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)].filter((candidate) => candidate !== word);
  const close = nearest(word, all);
  if (close !== undefined) return `Did you mean "${close}"?`;
  if (all.length === 0) return 'There are none to choose from.';
  return `Use one of: ${all.slice(0, 24).join(', ')}${all.length > 24 ? '…' : '.'}`;
}
