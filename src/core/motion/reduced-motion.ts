let query: MediaQueryList | undefined;

/** Whether the person has asked for less motion. False where there is no page. */
export function isMotionReduced(): boolean {
  query ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  return query?.matches ?? false;
}
