const SAMPLES = 32;
/** Samples that are this far apart fall in step with no period in the data. */
const STRIDE = (Math.sqrt(5) - 1) / 2;

/**
 * The sum of the items' work, for a budget of `limit`. Where samples put it well below that, it is
 * their estimate, so that ordinary repeats are not evaluated twice. Counting stops past the limit.
 */
export function totalWork<Item>(
  items: readonly Item[],
  workOf: (item: Item) => number,
  limit: number,
): number {
  if (items.length > SAMPLES) {
    let sampled = 0;
    for (let at = 0; at < SAMPLES; at++)
      sampled += workOf(items[Math.floor(((at * STRIDE) % 1) * items.length)]);
    const estimate = Math.round((sampled / SAMPLES) * items.length);
    if (estimate < limit / 2) return estimate;
  }
  let total = 0;
  for (let at = 0; at < items.length && total <= limit; at++) total += workOf(items[at]);
  return total;
}
