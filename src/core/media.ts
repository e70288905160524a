import { Revision } from './reactive/signals.js';

const queries = new Map<string, { list: MediaQueryList; revision: Revision }>();

/** Whether a media query matches. None does without a page. A reaction that asks follows the answer. */
export function matchesMedia(query: string): boolean {
  if (!globalThis.matchMedia) return false;
  let entry = queries.get(query);
  if (!entry) {
    const revision = new Revision();
    queries.set(query, (entry = { list: matchMedia(query), revision }));
    entry.list.addEventListener('change', () => revision.bump());
  }
  entry.revision.track();
  return entry.list.matches;
}

export const prefersReducedMotion = (): boolean => matchesMedia('(prefers-reduced-motion: reduce)');

export const hasForcedColors = (): boolean => matchesMedia('(forced-colors: active)');

/** Device pixels to a CSS pixel. A reaction that asks follows zooming and a change of screen. */
export function pixelRatio(): number {
  matchesMedia(`(resolution: ${devicePixelRatio}dppx)`);
  return devicePixelRatio;
}
