/** A number from 0 up to 1 that depends on the keys alone, and is the same everywhere. */
export function seededRandom(...keys: readonly (number | string)[]): number {
  const text = keys.join();
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  // Keys that differ only in their last digit need more stirring to look unrelated.
  hash = Math.imul(hash, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}
