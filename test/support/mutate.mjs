/** Returns a seeded `{pick, damage}`. `damage` cuts, repeats and splices a text with `fragments`. */
export function createMutator(seed, fragments) {
  let state = seed >>> 0;
  function below(count) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32) * count);
  }
  const pick = (items) => items[below(items.length)];

  function damage(text) {
    for (let edits = 1 + below(4); edits > 0; edits--) {
      const from = below(text.length + 1);
      const to = from + below(6);
      const middle = pick([
        () => '',
        () => pick(fragments),
        () => pick(fragments) + text.slice(from, to),
        () => text.slice(from, to).repeat(pick([2, 3, 3, 50, 3000])),
      ])();
      text = text.slice(0, from) + middle + text.slice(to);
    }
    return text;
  }
  return { pick, damage };
}
